"""Sets imported scenarios against SUMO and CityFlow, in the mean and link by link.

Takes the folder that holds data/ and cases/. Build first, as by running ./holdgym.
"""

from __future__ import annotations

import argparse
import csv
import json
import os
import shutil
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from drawn_networks import run
from pages import ROOT, markdown, publish

SUMO_SEEDS = (1, 2, 3)


@dataclass
class Outcome:
    """Means over seeds. A link's time takes in the junction before it."""

    finished: float
    finished_s: float
    all_s: float = 0
    link_s: dict[str, float] = field(default_factory=dict)


def java(program: str, sources: Iterable[Path]) -> list[list[str]]:
    """The table that one of the programs beside this file prints."""
    target = ROOT / "cli/target"
    jars = os.pathsep.join([str(target / "holdgym-cli.jar"), str(target / "lib/*")])
    command = ["java", "-cp", jars, str(ROOT / "benchmarks" / program), *map(str, sources)]
    said = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
    return list(csv.reader(said.splitlines(), delimiter="\t"))


def play(sources: Iterable[Path]) -> dict[Path, Outcome]:
    """Our outcomes, all from one JVM."""
    outcomes: dict[Path, Outcome] = {}
    for kind, source, *cells in java("LinkTimes.java", sources):
        if kind == "trips":
            outcomes[Path(source)] = Outcome(float(cells[0]), float(cells[1]), float(cells[2]))
        else:
            outcomes[Path(source)].link_s[cells[0]] = float(cells[1])
    return outcomes


def play_sumo(original: Path) -> Outcome:
    """SUMO's outcome, on a copy, as a configuration may write files."""
    trips_s: list[float] = []
    link_s: dict[str, float] = defaultdict(float)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        for file in original.parent.iterdir():
            shutil.copyfile(file, folder / file.name)
        options = {e.tag: e.get("value", "") for e in ElementTree.parse(original).iter()}
        edges = '<edgeData id="all" file="edges.xml" withInternal="true"/>'
        (folder / "links.xml").write_text(f"<additional>{edges}</additional>")
        additional = f"{options.get('additional-files', '')},links.xml".lstrip(",")
        leads_to = {
            c.attrib["from"]: c.attrib["to"]
            for c in ElementTree.parse(folder / options["net-file"]).iter("connection")
            if c.attrib["from"].startswith(":")
        }
        for seed in SUMO_SEEDS:
            words = ["-c", original.name, "-a", additional, "--tripinfo-output=trips.xml"]
            run("sumo", folder, *words, f"--seed={seed}")
            for trip in ElementTree.parse(folder / "trips.xml").iter("tripinfo"):
                trips_s.append(float(trip.attrib["duration"]) + float(trip.attrib["departDelay"]))
            for edge in ElementTree.parse(folder / "edges.xml").iter("edge"):
                # By the fronts of the vehicles, or a long one would count on two edges.
                seconds = float(edge.get("sampledSeconds", 0))
                fronts = float(edge.get("traveltime", 1)) / float(edge.get("overlapTraveltime", 1))
                link = leads_to.get(edge.attrib["id"], edge.attrib["id"])
                link_s[link] += seconds * min(1, fronts) / len(SUMO_SEEDS)
    return Outcome(len(trips_s) / len(SUMO_SEEDS), statistics.mean(trips_s), link_s=link_s)


def off(ours: float, theirs: float) -> str:
    return f"{100 * (ours / theirs - 1):+.1f} %"


def means(name: str, ours: Outcome, theirs: Outcome) -> list[str]:
    times = [f"{theirs.finished_s:.1f}", f"{ours.finished_s:.1f}"]
    difference = off(ours.finished_s, theirs.finished_s)
    return [name, *times, difference, off(ours.finished, theirs.finished)]


def links(name: str, ours: Outcome, sumo: Outcome) -> list[str]:
    pairs = {link: (sumo.link_s.get(link, 0), own) for link, own in ours.link_s.items()}
    theirs, own = zip(*pairs.values(), strict=True)
    worst = max(pairs, key=lambda link: abs(pairs[link][0] - pairs[link][1]))
    return [
        name,
        f"{statistics.correlation(theirs, own):.2f}",
        f"{100 * sum(abs(a - b) for a, b in pairs.values()) / sum(theirs):.0f} %",
        f"`{worst}`: {pairs[worst][0] / 3600:.1f} and {pairs[worst][1] / 3600:.1f}",
    ]


def rows(file: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(file.read_text().splitlines()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--shared", type=Path, default=ROOT.parent / "shared")
    arguments = parser.parse_args()
    data, small = arguments.shared / "data", arguments.shared / "cases/sumo"
    networks = {
        config: play_sumo(config)
        for row in rows(data / "sumo/reference.csv")
        if row["mode"] == "micro"
        for config in (data / "sumo" / row["scenario"]).glob("*.sumocfg")
    }
    cases = {
        small / f"{row['case']}.sumocfg": Outcome(
            float(row["finished"]), float(row["mean_finished_trip_time_s"])
        )
        for row in rows(small / "expected.csv")
    }
    with tempfile.TemporaryDirectory() as scratch:
        jinan: dict[Path, float] = {}
        for row in rows(data / "cityflow/reference.csv"):
            files = {"roadnetFile": "roadnet_3_4.json", "flowFile": row["flow"]}
            config = Path(scratch, row["flow"])
            config.write_text(json.dumps(files | {"dir": f"{data.resolve()}/cityflow/jinan/"}))
            jinan[config] = float(row["avg_travel_time_cityflow_s"])
        ours = play([*networks, *cases, *jinan])

    heading = ["SUMO (s)", "holdgym (s)", "Difference", "Finished trips"]
    publish(
        "accuracy",
        ["Network", *heading],
        (means(n.parent.name, ours[n], s) for n, s in networks.items()),
    )
    print(markdown(["Case", *heading], (means(c.stem, ours[c], s) for c, s in cases.items())))
    publish(
        "accuracy-cityflow",
        ["Flow", "CityFlow (s)", "holdgym (s)", "Difference"],
        (
            [f.stem, f"{s:.1f}", f"{ours[f].all_s:.1f}", off(ours[f].all_s, s)]
            for f, s in jinan.items()
        ),
    )
    publish(
        "accuracy-links",
        ["Network", "Correlation", "Sum of differences", "Largest, SUMO and holdgym (h)"],
        (links(n.parent.name, ours[n], s) for n, s in networks.items()),
    )


if __name__ == "__main__":
    main()
