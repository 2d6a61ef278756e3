"""Draws SUMO scenarios from a seed, so that the import is tried on networks that nobody picked.

A street layout comes from ``netgenerate`` or from a few lines here. It then gets junction types,
lanes and signal programs at random, and ``netconvert`` builds it.
"""

from __future__ import annotations

import itertools
import math
import random
import subprocess
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from sumo import SUMO_HOME

Attributes = dict[str, str]
SIGNALS = ["traffic_light"] * 4 + ["traffic_light_right_on_red"]
OTHERS = ["priority"] * 3 + ["right_before_left", "priority_stop", "allway_stop"]
RARE = ["left_before_right", "unregulated", "traffic_light_unregulated"]
PROGRAMS = ["static", "static", "actuated", "delay_based", "NEMA"]
# Vehicles an hour in each lane of the busiest edge, on streets.
LOADS = {"light": (100, 300), "medium": (300, 550), "heavy": (550, 900)}
ARMS = [(1, 0), (-1, 0), (0, 1), (0, -1)]
DURATION_S = 900
MOST_VEHICLES = 1500


def run(program: str, folder: Path, *options: str) -> str:
    """Runs one of SUMO's programs, which raises CalledProcessError if it refuses its input."""
    command = [str(Path(SUMO_HOME, "bin", program)), "--xml-validation=never", *options]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True).stderr


@dataclass
class Drawing:
    """SUMO's plain description of a network, and the names of what is special about it."""

    folder: Path
    dice: random.Random
    nodes: list[Attributes] = field(default_factory=list)
    edges: list[Attributes] = field(default_factory=list)
    options: list[str] = field(default_factory=list)
    features: list[str] = field(default_factory=list)
    # How much more a lane carries than one of a street with junctions.
    capacity: float = 1

    def node(self, name: str, x: float, y: float, kind: str = "") -> None:
        self.nodes.append({"id": name, "x": f"{x:.1f}", "y": f"{y:.1f}", "type": kind})

    def edge(self, start: str, end: str, lanes: int, speed: float, priority: int = 1) -> None:
        ends = {"id": f"{start}-{end}", "from": start, "to": end}
        numbers = {"numLanes": lanes, "speed": speed, "priority": priority}
        self.edges.append(ends | {key: str(value) for key, value in numbers.items()})

    def street(self, one: str, other: str, lanes: int, speed: float, priority: int = 1) -> None:
        self.edge(one, other, lanes, speed, priority)
        self.edge(other, one, lanes, speed, priority)

    def maybe(self, chance: float, feature: str, *options: str) -> bool:
        chosen = self.dice.random() < chance
        if chosen:
            self.features.append(feature)
            self.options += options
        return chosen

    def generated(self, *options: str) -> None:
        seed = f"--seed={self.dice.randrange(10**6)}"
        run("netgenerate", self.folder, *options, seed, "--plain-output-prefix=layout")
        for node in ElementTree.parse(self.folder / "layout.nod.xml").iter("node"):
            self.node(node.attrib["id"], float(node.attrib["x"]), float(node.attrib["y"]))
        most, speed = (
            self.dice.choice([1, 1, 2, 2, 3]),
            self.dice.choice([8.33, 13.89, 13.89, 16.67]),
        )
        varied = most > 1 and self.maybe(0.4, "streets of different widths")
        for edge in ElementTree.parse(self.folder / "layout.edg.xml").iter("edge"):
            lanes = self.dice.randint(1, most) if varied else most
            self.edge(edge.attrib["from"], edge.attrib["to"], lanes, speed, lanes)
        self.features.append("one lane" if most == 1 else "several lanes")


def grid(d: Drawing) -> None:
    sizes = [f"--grid.{axis}-number={d.dice.randint(2, 4)}" for axis in "xy"]
    length = d.dice.randint(70, 300)
    d.generated("--grid", *sizes, f"--grid.length={length}", "--grid.attach-length=150")


def spider(d: Drawing) -> None:
    arms, circles = d.dice.randint(3, 6), d.dice.randint(2, 3)
    sizes = [f"--spider.arm-number={arms}", f"--spider.circle-number={circles}"]
    d.generated("--spider", *sizes, f"--spider.space-radius={d.dice.randint(80, 200)}")


def irregular(d: Drawing) -> None:
    d.generated("--rand", f"--rand.iterations={d.dice.randint(10, 35)}", "--rand.min-distance=60")


def junction(d: Drawing) -> None:
    d.node("c", 0, 0)
    major, speed = d.dice.randint(1, 3), d.dice.choice([11.11, 13.89, 16.67])
    minor = d.dice.randint(1, major)
    for arm, (x, y) in enumerate(ARMS[: d.dice.choice([3, 4, 4])]):
        length = d.dice.randint(120, 400)
        d.node(f"a{arm}", x * length, y * length)
        d.street("c", f"a{arm}", major if x else minor, speed, 2 if x else 1)


def roundabout(d: Drawing) -> None:
    arms, radius, lanes = d.dice.randint(3, 5), d.dice.randint(18, 35), d.dice.choice([1, 1, 2])
    turn = -1 if "--lefthand" in d.options else 1
    for arm in range(arms):
        x, y = math.cos(turn * math.tau * arm / arms), math.sin(turn * math.tau * arm / arms)
        d.node(f"r{arm}", radius * x, radius * y, "priority")
        d.node(f"a{arm}", 250 * x, 250 * y)
        d.street(f"r{arm}", f"a{arm}", lanes, 13.89)
        d.edge(f"r{arm}", f"r{(arm + 1) % arms}", lanes, 8.33, 2)
        angles = [turn * math.tau * (arm + step / 4) / arms for step in range(5)]
        points = (f"{radius * math.cos(a):.1f},{radius * math.sin(a):.1f}" for a in angles)
        d.edges[-1]["shape"] = " ".join(points)
    d.capacity = 1.5 / math.sqrt(lanes)


def ramps(d: Drawing) -> None:
    lanes, speed = d.dice.randint(2, 3), d.dice.choice([22.22, 27.78, 33.33])
    side = 1 if "--lefthand" in d.options else -1
    zipper = d.maybe(0.4, "zipper")
    d.maybe(0 if zipper else 0.7, "acceleration lanes", "--ramps.guess")
    count = d.dice.randint(1, 4)
    for at in range(count + 2):
        joins = at % 2 == 1
        d.node(f"m{at}", 500 * at, 0, "zipper" if zipper and joins and at <= count else "priority")
        if at > 0:
            d.edge(f"m{at - 1}", f"m{at}", lanes, speed, 3)
        if 0 < at <= count:
            d.node(f"r{at}", 500 * at + (-240 if joins else 240), side * 70)
            d.edge(*((f"r{at}", f"m{at}") if joins else (f"m{at}", f"r{at}")), 1, 16.67)
    d.capacity = 2


def lane_drop(d: Drawing) -> None:
    lanes, speed = d.dice.randint(2, 4), d.dice.choice([13.89, 22.22, 27.78])
    kind = "zipper" if d.maybe(0.5, "zipper") else "priority"
    d.node("a", 0, 0)
    d.node("b", d.dice.randint(200, 700), 0, kind)
    d.node("c", 1000, 0)
    d.edge("a", "b", lanes, speed)
    d.edge("b", "c", lanes - 1, speed)
    d.capacity = 2.6


def joined_signals(d: Drawing) -> None:
    """Streets cross a road with a median, so that each crossing is two junctions."""
    lanes, count, gap = d.dice.randint(1, 3), d.dice.randint(1, 3), d.dice.randint(16, 30)
    south, north = (gap, 0) if "--lefthand" in d.options else (0, gap)
    for at in range(count + 2):
        kind = "traffic_light" if 0 < at <= count else ""
        d.node(f"e{at}", 220 * at, south, kind)
        d.node(f"w{at}", 220 * at, north, kind)
        if at > 0:
            d.edge(f"e{at - 1}", f"e{at}", lanes, 13.89, 2)
            d.edge(f"w{at}", f"w{at - 1}", lanes, 13.89, 2)
        if kind:
            d.node(f"s{at}", 220 * at, south + 10 * (south - north))
            d.node(f"n{at}", 220 * at, north + 10 * (north - south))
            for one, other in ("se", "ew", "wn"):
                d.street(f"{one}{at}", f"{other}{at}", 1, 13.89)
    merged = ["--junctions.join", "--junctions.join-dist=35"]
    d.options += d.dice.choice([["--tls.join", "--tls.join-dist=35"], merged])


LAYOUTS: list[Callable[[Drawing], None]] = [
    *[grid, irregular] * 3,
    *[spider, junction] * 2,
    *[roundabout, ramps, lane_drop, joined_signals],
]


def choose_junctions(d: Drawing) -> None:
    """One type for all junctions of three streets or more, or a mix of two."""
    kinds = d.dice.sample(SIGNALS * 4 + OTHERS * 3 + RARE, d.dice.choice([1, 1, 2]))
    arms = Counter(
        node for ends in {frozenset((e["from"], e["to"])) for e in d.edges} for node in ends
    )
    for node in d.nodes:
        if not node["type"] and arms[node["id"]] > 2:
            node["type"] = d.dice.choice(kinds)
            d.features.append(node["type"])
    if any(node["type"].startswith("traffic_light") for node in d.nodes):
        program = d.dice.choice(PROGRAMS)
        d.features.append(f"{program} signals")
        d.options.append(f"--tls.default-type={program}")
        d.maybe(0.2 * (program != "NEMA"), "a phase for each approach", "--tls.layout=incoming")


def write(file: Path, root: str, rows: list[tuple[str, Attributes]]) -> None:
    tree = ElementTree.Element(root)
    for tag, attributes in rows:
        element = ElementTree.SubElement(tree, tag, {k: v for k, v in attributes.items() if v})
        if "edges" in attributes:
            ElementTree.SubElement(element, "route", edges=element.attrib.pop("edges"))
        if "busLane" in attributes:
            ElementTree.SubElement(
                element, "lane", index=element.attrib.pop("busLane"), allow="bus"
            )
    ElementTree.indent(tree)
    ElementTree.ElementTree(tree).write(file)


def build_network(d: Drawing) -> None:
    d.maybe(0.15, "left-hand traffic", "--lefthand")
    d.maybe(0.15, "no internal links", "--no-internal-links")
    layout = d.dice.choice(LAYOUTS)
    d.features.append(layout.__name__.replace("_", " "))
    layout(d)
    choose_junctions(d)
    if layout not in (ramps, lane_drop):
        if "--no-internal-links" not in d.options:
            d.maybe(0.2, "crossings", "--sidewalks.guess", "--crossings.guess")
        d.maybe(0.5, "no U-turns", "--no-turnarounds")
        wide = [edge for edge in d.edges if edge["numLanes"] != "1"]
        if wide and layout is not roundabout and d.maybe(0.2, "bus lanes"):
            for edge in d.dice.sample(wide, (len(wide) + 1) // 2):
                edge["busLane"] = "0"
    convert(d)


def convert(d: Drawing) -> None:
    write(d.folder / "n.nod.xml", "nodes", [("node", node) for node in d.nodes])
    write(d.folder / "n.edg.xml", "edges", [("edge", edge) for edge in d.edges])
    run("netconvert", d.folder, "-n", "n.nod.xml", "-e", "n.edg.xml", "-o", "n.net.xml", *d.options)


def draw_routes(d: Drawing) -> tuple[list[list[str]], dict[str, int]]:
    """The quickest routes between random edges, mostly of the fringe; and each edge's lanes."""
    edges = [e for e in ElementTree.parse(d.folder / "n.net.xml").iter("edge") if e.get("from")]
    lanes = {e.attrib["id"]: sum("allow" not in x.attrib for x in e.iter("lane")) for e in edges}
    streets = {frozenset((e.attrib["from"], e.attrib["to"])) for e in edges}
    arms = Counter(node for ends in streets for node in ends)
    inner = 0.15 if {"grid", "spider", "irregular"} & set(d.features) else 0
    starts, ends = (
        d.dice.choices(
            list(lanes), [1 if arms[e.attrib[end]] == 1 else inner for e in edges], k=600
        )
        for end in ("from", "to")
    )
    pairs = [{"from": start, "to": end} for start, end in zip(starts, ends, strict=True)]
    trips = [("trip", {"id": str(i), "depart": "0"} | pair) for i, pair in enumerate(pairs)]
    write(d.folder / "pairs.xml", "routes", trips)
    run(
        "duarouter",
        d.folder,
        "-n",
        "n.net.xml",
        "-r",
        "pairs.xml",
        "-o",
        "ways.xml",
        "--ignore-errors",
    )
    found = ElementTree.parse(d.folder / "ways.xml").iter("route")
    return [way for route in found if len(way := route.attrib["edges"].split()) > 1], lanes


def build_demand(d: Drawing) -> None:
    routes, lanes = draw_routes(d)
    form, load = d.dice.choice(["routes", "routes", "trips", "flows"]), d.dice.choice(list(LOADS))
    routes = routes[:16] if form == "flows" else routes
    used = Counter(edge for route in routes for edge in route)
    busiest = max(count / len(routes) / lanes[edge] for edge, count in used.items())
    per_s = d.dice.uniform(*LOADS[load]) * d.capacity / busiest / 3600
    duration_s = min(DURATION_S, round(MOST_VEHICLES / per_s))
    d.features += [form, f"{load} demand"]

    rows: list[tuple[str, Attributes]] = []
    common: Attributes = {}
    if d.maybe(0.3, "entry at full speed"):
        common |= {"departLane": "best", "departSpeed": "max"}
    if d.maybe(0.2, "trucks"):
        rows.append(("vType", {"id": "car", "probability": "0.9"}))
        rows.append(("vType", {"id": "truck", "vClass": "truck", "probability": "0.1"}))
        rows.append(("vTypeDistribution", {"id": "mix", "vTypes": "car truck"}))
        common["type"] = "mix"
    if form == "flows":
        for i, route in enumerate(routes):
            period_s = len(routes) / per_s / d.dice.uniform(0.6, 1.4)
            begin_s = min(duration_s - 1, i / per_s)
            timing = {
                "begin": f"{begin_s:.0f}",
                "end": str(duration_s),
                "period": f"{period_s:.1f}",
            }
            rows.append(("flow", {"id": str(i), "edges": " ".join(route)} | timing | common))
    else:
        departures = sorted(d.dice.uniform(0, duration_s) for _ in range(round(per_s * duration_s)))
        for i, depart_s in enumerate(departures):
            route = d.dice.choice(routes)
            own = {"id": str(i), "depart": f"{depart_s:.0f}"} | common
            if "bus lanes" in d.features and i % 30 == 0:
                rows.append(("vType", {"id": f"bus{i}", "vClass": "bus"}))
                rows.append(("trip", own | {"type": f"bus{i}", "from": route[0], "to": route[-1]}))
            elif form == "trips":
                rows.append(("trip", own | {"from": route[0], "to": route[-1]}))
            else:
                rows.append(("vehicle", own | {"edges": " ".join(route)}))
    write(d.folder / "n.rou.xml", "routes", rows)


def draw(seed: int, folder: Path) -> list[str]:
    """Writes ``n.sumocfg`` with its files, and returns the scenario's features."""
    folder.mkdir(parents=True, exist_ok=True)
    drawing = Drawing(folder, random.Random(seed))
    try:
        build_network(drawing)
    except subprocess.CalledProcessError:
        # netconvert refuses a few drawings, such as some with NEMA signals.
        drawing = Drawing(folder, drawing.dice)
        build_network(drawing)
    build_demand(drawing)
    configure(folder, {"end": "5400"})
    return sorted(set(drawing.features))


def configure(folder: Path, options: Attributes) -> None:
    options = {"net-file": "n.net.xml", "route-files": "n.rou.xml"} | options
    write(folder / "n.sumocfg", "configuration", [(k, {"value": v}) for k, v in options.items()])


def overloaded_junction(kind: str, lanes: int, arms: int, folder: Path) -> list[str]:
    """Writes one junction that gets more than it can serve. Three in five go straight on."""
    folder.mkdir(parents=True, exist_ok=True)
    d = Drawing(folder, random.Random(0), options=["--no-turnarounds"])
    d.node("c", 0, 0, kind)
    for arm, (x, y) in enumerate(ARMS[:arms]):
        d.node(f"a{arm}", 250 * x, 250 * y)
        d.street("c", f"a{arm}", lanes, 13.89, 2 if x else 1)
    convert(d)
    per_h = 900 * lanes if kind == "traffic_light" else 600 + 200 * lanes
    rows: list[tuple[str, Attributes]] = []
    for second, arm in itertools.product(range(DURATION_S), range(arms)):
        if d.dice.random() < per_h / 3600:
            weights = [0 if to == arm else 3 if to == arm ^ 1 else 1 for to in range(arms)]
            edges = f"a{arm}-c c-a{d.dice.choices(range(arms), weights)[0]}"
            rows.append(
                ("vehicle", {"id": f"{second}.{arm}", "depart": str(second), "edges": edges})
            )
    write(folder / "n.rou.xml", "routes", rows)
    configure(folder, {"end": str(DURATION_S), "time-to-teleport": "-1"})
    return [kind]
