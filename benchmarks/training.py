"""Times the default train against an older build, and tuning on the jammed city.

Let nothing else run meanwhile. Each time is that of the whole command, with its closing comparison.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import tempfile
import time
from pathlib import Path

from pages import ROOT, publish
from run import JAMMED
from tables import estimate


def row(label: str, checkout: Path, *arguments: str) -> list[str]:
    launcher = str(checkout / "holdgym")
    subprocess.run([launcher, "--version"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as out:
        began = time.perf_counter()
        command = [launcher, *arguments, "--json", f"--out={out}"]
        done = subprocess.run(command, check=True, stdout=subprocess.PIPE)
        seconds = time.perf_counter() - began
    first, *_, last = json.loads(done.stdout)["results"]
    baseline = f"{estimate(last['difference_percent'])} against `{first['policy']}`"
    return [label, f"{seconds:.0f}", estimate(last["mean_trip_time_s"]), baseline]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("older", type=Path, help="a checkout of the release to compare with")
    older = parser.parse_args().older.resolve()
    jammed = [JAMMED[0], *(f"--set={setting}" for setting in JAMMED[1:])]
    rows = [
        row("`train`, the older build", older, "train"),
        row("`train`", ROOT, "train"),
        row("`tune` on the jammed `city`", ROOT, "tune", *jammed, "--policy=spillback-mp+route"),
    ]
    publish("training", ["Command", "Time (s)", "Its policy's trip time (s)", "Change (%)"], rows)


if __name__ == "__main__":
    main()
