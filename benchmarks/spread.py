"""Sets drawn networks and overloaded junctions beside microscopic SUMO.

It prints the spread of the errors by feature. SUMO's results are kept under runs/, so only the
first run is slow. The model's constants were fitted on seeds below 1200.
"""

from __future__ import annotations

import argparse
import json
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

from accuracy import SUMO_SEEDS, java, off, play
from drawn_networks import draw, overloaded_junction, run
from pages import ROOT, markdown, publish, publish_figure

FIRST_SEED = 3000
JUNCTIONS = ["traffic_light", "priority", "priority_stop", "allway_stop", "right_before_left"]
PUBLISHED = [
    *[f"{load} demand" for load in ("light", "medium", "heavy")],
    *JUNCTIONS,
    *["roundabout", "ramps", "zipper", "joined signals", "no internal links", "all"],
]


@dataclass
class Reference:
    """A scenario with SUMO's means. After a teleport, no further seed is run."""

    config: str
    features: list[str]
    trips: int
    finished: float
    trip_s: float
    teleports: bool

    @property
    def cleared(self) -> bool:
        return not self.teleports and self.finished == self.trips


def reference(folder: Path, make: Callable[[Path], list[str]]) -> Reference:
    kept, config = folder / "sumo.json", str(folder / "n.sumocfg")
    if kept.exists():
        return Reference(**json.loads(kept.read_text()) | {"config": config})
    features = make(folder)
    runs: list[dict[str, str]] = []
    for seed in SUMO_SEEDS:
        options = ["--no-step-log", "--duration-log.statistics", "--statistic-output=means.xml"]
        run("sumo", folder, "-c", "n.sumocfg", f"--seed={seed}", *options)
        parts = {part.tag: part.attrib for part in ElementTree.parse(folder / "means.xml").iter()}
        runs.append(parts["vehicles"] | parts["teleports"] | parts["vehicleTripStatistics"])
        if runs[-1]["total"] != "0":
            break
    found = Reference(
        config,
        features,
        int(runs[0]["loaded"]),
        statistics.mean(int(means["count"]) for means in runs),
        statistics.mean(float(means["duration"]) + float(means["departDelay"]) for means in runs),
        runs[-1]["total"] != "0",
    )
    kept.write_text(json.dumps(asdict(found)))
    return found


def drawn(seeds: Iterable[int], folder: Path) -> list[Reference]:
    return [reference(folder / str(seed), partial(draw, seed)) for seed in seeds]


def overloaded(kind: str, lanes: int, arms: int, folder: Path) -> Reference:
    make = partial(overloaded_junction, kind, lanes, arms)
    return reference(folder / f"{kind}-{lanes}-{arms}", make)


def check_conservation(references: list[Reference]) -> None:
    """Each scenario runs under three policies, has SUMO's trips, and loses none of them."""
    expected = {r.config: r.trips for r in references}
    for config, trips in java("Conservation.java", map(Path, expected)):
        if int(trips) != expected[config]:
            raise AssertionError(f"{config} has {trips} trips, and {expected[config]} in SUMO")


def errors(references: list[Reference]) -> dict[str, list[float]]:
    """By feature, the errors in per cent where SUMO cleared the network. All our trips count."""
    cleared = [r for r in references if r.cleared]
    ours = play(Path(r.config) for r in cleared)
    by_feature: dict[str, list[float]] = defaultdict(list)
    for r in cleared:
        for feature in [*r.features, "all"]:
            by_feature[feature].append(100 * (ours[Path(r.config)].all_s / r.trip_s - 1))
    return by_feature


def share_within(limit: float, values: list[float]) -> float:
    return sum(abs(value) <= limit for value in values) / len(values)


def row(feature: str, values: list[float]) -> list[str]:
    shares = [f"{100 * share_within(limit, values):.0f} %" for limit in (4, 10)]
    ends = f"{min(values):+.0f} to {max(values):+.0f} %"
    return [feature, str(len(values)), f"{statistics.median(values):+.1f} %", *shares, ends]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", type=int, default=300)
    folder = ROOT / "runs/drawn"
    references = drawn(range(FIRST_SEED, FIRST_SEED + parser.parse_args().networks), folder)
    check_conservation(references)
    by_feature = errors(references)
    heading = ["Feature", "Networks", "Median", "Within 4 %", "Within 10 %", "Range"]
    print(markdown(heading, (row(*item) for item in sorted(by_feature.items()))))
    publish(
        "accuracy-drawn", heading, (row(f, by_feature[f]) for f in PUBLISHED if f in by_feature)
    )
    publish_figure("drawn-networks", str(len(references)))

    shapes = [(lanes, arms) for lanes in (1, 2) for arms in (3, 4)]
    table = {kind: [overloaded(kind, *shape, folder) for shape in shapes] for kind in JUNCTIONS}
    ours = play(Path(r.config) for own in table.values() for r in own)
    publish(
        "overloaded",
        [
            "Junction",
            *(f"{arms} arms of {lanes} lane{'s' * (lanes > 1)}" for lanes, arms in shapes),
        ],
        (
            [kind, *(off(ours[Path(r.config)].finished, r.finished) for r in own)]
            for kind, own in table.items()
        ),
    )


if __name__ == "__main__":
    main()
