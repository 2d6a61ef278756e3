"""Measures speed, as ratios within one run, and writes the tables of docs/speed.md.

Let nothing else run meanwhile. Needs the package with its 'bench' extra.
"""

from __future__ import annotations

import argparse
import json
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

import gymnasium
import large_import
import numpy as np
import own_reward
import peers
from networks import real
from pages import ROOT, publish
from tables import DATA, command

import holdgym
from _holdgym_java import java_options

TARGET = ROOT / "benchmarks/target"
JAVA = [
    "java",
    *java_options(),
    "-cp",
    f"{TARGET}/holdgym-benchmarks.jar{os.pathsep}{TARGET}/lib/*",
]

CONFIG = "scenario.sumocfg"
# The same grid with SUMO's own junctions and plans, among the outside test data.
STUDY_GRID = DATA / "sumo/study-grid/grid.sumocfg"

# About as many links and trips as a real city centre, and more than its signals can carry.
JAMMED = ["city", "network.size=24", "demand.scale=1.5"]


def java(*arguments: object, heap: str = "128m") -> Any:
    words = [*JAVA, f"-Xmx{heap}", "org.holdgym.benchmarks.Timings", *map(str, arguments)]
    return json.loads(subprocess.run(words, stdout=subprocess.PIPE, check=True).stdout)


def episodes(count: int, *cases: list[str], heap: str = "1g") -> Any:
    """Times cases side by side; each is a policy, a scenario and its settings."""
    return java("episodes", count, *("\t".join(case) for case in cases), heap=heap)


def peer_rows(label: str, case: list[str], count: int, horizon_s: int, *, uxsim: bool) -> Any:
    ours = episodes(count, case)[0]
    with tempfile.TemporaryDirectory() as folder:
        export = Path(folder)
        command("export", case[1], *(f"--set={s}" for s in case[2:]), "--out", export)
        runs = {"SUMO, on our export": peers.mesoscopic_sumo(export / CONFIG)}
        if case[1] == "grid" and STUDY_GRID.exists():
            best = min(peers.mesoscopic_sumo(STUDY_GRID) for _ in range(2))
            runs = {"SUMO, on netconvert's grid": best} | runs
        if uxsim:
            runs["UXsim, single vehicles"] = peers.uxsim(export, 1, horizon_s)
            runs["UXsim, platoons of five"] = peers.uxsim(export, 5, horizon_s)
    score = ours["score"]
    yield [
        f"{label}, {score['trips']:,} trips",
        f"holdgym, `{case[0]}`",
        f"{ours['seconds']:.3f}",
        f"{score['finished']:,}",
        "",
    ]
    for name, (seconds, finished) in runs.items():
        ratio = f"{seconds / ours['seconds']:.1f} ×"
        if finished is None:
            yield ["", name, f"over {seconds:.0f}", "cut off", f"over {ratio}"]
        else:
            yield ["", name, f"{seconds:.2f}", f"{finished:,}", ratio]


def against_peers() -> None:
    rows = [*peer_rows("`grid`", ["qmp-h", "grid"], 60, 7200, uxsim=True)]
    rows += peer_rows("Jammed `city`", ["fixed", *JAMMED], 6, 10_800, uxsim=True)
    if DATA.exists():
        rows += peer_rows("Anaheim", ["fixed", str(real("Anaheim"))], 6, 10_800, uxsim=True)
        bologna = ["fixed", str(real("bologna-acosta"))]
        rows += peer_rows("bologna-acosta", bologna, 40, 10_800, uxsim=False)
    heading = ["Scenario", "Simulator", "CPU (s)", "Trips finished", "holdgym is faster by"]
    publish("peers", heading, rows)


def costs() -> None:
    """Each group's first case is the one that the others are set against."""
    groups = [
        (30, {"`grid`": ["qmp+threshold", "grid"], "`grid` ": ["qmp+route", "grid"]}),
        (8, {"`grid`": ["fixed", "grid"], "Jammed `city`": ["fixed", *JAMMED]}),
        (8, {"`grid`": ["spillback-mp", "grid"], "Jammed `city`": ["spillback-mp", *JAMMED]}),
        (4, {"`grid`": ["fixed", "grid"], "28,000 links": ["fixed", "metropolis"]}),
    ]
    rows = []
    for count, cases in groups:
        first = None
        for (label, case), run in zip(
            cases.items(), episodes(count, *cases.values(), heap="2g"), strict=True
        ):
            score, seconds = run["score"], run["seconds"]
            km = score["trips"] * score["mean_distance_m"] / 1000
            own = [seconds, 1e6 * seconds / km, 1e9 * seconds / run["moves"]]
            cells = [f"{float(f'{value:.3g}'):g}" for value in own]
            if first is not None:
                cells = [f"{c} ({a / b:.2f} ×)" for c, a, b in zip(cells, own, first, strict=True)]
            first = first or own
            rows.append([label.strip(), f"`{case[0]}`", f"{score['trips']:,}", *cells])
    heading = ["Scenario", "Policy", "Trips", "Episode (s)", "Vehicle-km (µs)", "Move (ns)"]
    publish("costs", heading, rows)


def scaling() -> None:
    one, two = java("threads")
    rows = [
        ["Episodes a second on two threads against one", f"{two / one:.2f} ×"],
        ["Heap for one `grid` environment", f"{java('memory') / 1e6:.1f} MB"],
    ]
    publish("scaling", ["Measure", "Result"], rows)


def python_rate(mode: str, count: int, steps: int) -> float:
    name = f"holdgym/{mode.title()}-v0"
    env: Any = gymnasium.make(name) if count == 1 else gymnasium.make_vec(name, count)
    holding = np.zeros(env.action_space.shape, np.float32)
    rates = []
    for _ in range(20):
        _, info = env.reset(seed=1_000_000)
        start = time.perf_counter()
        for _ in range(steps):
            info = env.step(info.get("rule_phases", holding))[4]
        rates.append(steps * count / (time.perf_counter() - start))
    env.close()
    return statistics.median(rates[10:])


def from_python() -> None:
    rows = [
        [
            mode,
            *(f"{100 * python_rate(mode, n, steps) / java(mode, n, steps):.0f} %" for n in (1, 4)),
        ]
        for mode, steps in (("holding", 80), ("signals", 480))
    ]
    publish("python", ["Mode", "One environment", "Four in a vector"], rows)
    own_reward.main()


def hot_paths() -> None:
    subprocess.run([*JAVA, "org.openjdk.jmh.Main"], check=True)


def main() -> None:
    parts = {
        "peers": against_peers,
        "costs": costs,
        "scaling": scaling,
        "python": from_python,
        "import": large_import.table,
        "jmh": hot_paths,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=parts, help="default: all but jmh")
    chosen = parser.parse_args().part
    build = ["mvn", "-q", "-B", "-Pbenchmarks", "-Dmaven.test.skip", "package"]
    subprocess.run(build, cwd=ROOT, check=True)
    print(f"holdgym {holdgym.__version__} on {os.cpu_count()} cores")
    for name in [chosen] if chosen else [name for name in parts if name != "jmh"]:
        parts[name]()


if __name__ == "__main__":
    main()
