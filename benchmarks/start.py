"""Measures how quickly holdgym starts, against an older build. Let nothing else run meanwhile.

Every start is a new process. The two builds take turns, and each figure is a median over the pairs.
Both use this interpreter and its libraries. See docs/speed.md.
"""

from __future__ import annotations

import argparse
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from pages import ROOT, publish

# It waits for its JVM, whose CPU time would not be counted otherwise.
FIRST_RESET = """
import gymnasium, holdgym
gymnasium.make("holdgym/Holding-v0").reset(seed=1)
jvm = holdgym._jvm.current().process
jvm.kill()
jvm.wait()
"""
STARTS: dict[str, Callable[[Path], list[str]]] = {
    "`run grid`": lambda checkout: [str(checkout / "holdgym"), "run", "grid"],
    "A first `reset` from Python": lambda _: [sys.executable, "-c", FIRST_RESET],
}
ARCHIVE_WAIT_S = 60


def timed(command: list[str], checkout: Path, scratch: Path) -> tuple[float, float]:
    """The wall time and the CPU time, in seconds."""
    settings = {"PYTHONPATH": str(checkout / "src"), "XDG_CACHE_HOME": str(scratch)}
    before, began = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
    subprocess.run(
        command, cwd=scratch, env=os.environ | settings, stdout=subprocess.DEVNULL, check=True
    )
    wall, after = time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN)
    return wall, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def wait_for_archives(scratch: Path) -> None:
    """Python has its class archive made in the background; it is empty until then."""
    deadline = time.monotonic() + ARCHIVE_WAIT_S
    while any(file.stat().st_size == 0 for file in scratch.glob("holdgym/*.jsa")):
        if time.monotonic() > deadline:
            sys.exit("this JVM has made no class archive")
        time.sleep(0.2)


def start(older: Path, pairs: int = 10) -> None:
    builds = (older.resolve(), ROOT)
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        for name, command in STARTS.items():
            for build in builds:
                timed(command(build), build, scratch)
            wait_for_archives(scratch)
            times = [[timed(command(b), b, scratch) for b in builds] for _ in range(pairs)]
            for kind, clock in enumerate(("wall", "CPU")):
                old, new = (statistics.median(pair[i][kind] for pair in times) for i in (0, 1))
                ratios = [pair[1][kind] / pair[0][kind] for pair in times]
                spread = f"{statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f})"
                rows.append([name, clock, f"{old:.2f}", f"{new:.2f}", spread])
    publish("start", ["Start", "Clock", "Older build (s)", "This one (s)", "Ratio"], rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("older", type=Path, help="a checkout of the release to compare with")
    parser.add_argument("--pairs", type=int, default=10)
    arguments = parser.parse_args()
    start(arguments.older, arguments.pairs)
