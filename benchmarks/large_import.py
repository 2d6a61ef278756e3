"""Times the import of a city's network with a large matrix, from files that it makes up."""

from __future__ import annotations

import itertools
import json
import os
import tempfile
import time
from pathlib import Path

from pages import publish
from tables import command

SIZE = 87
BLOCK_M = 150
ZONES_A_SIDE = 45
ZONES = ZONES_A_SIDE**2

# Each zone sends this many trips to every fourth one.
TRIPS = 0.1
SENDS_TO_EVERY = 4


def write_network(folder: Path) -> int:
    """A grid in GMNS. Returns the number of its links."""
    places = list(itertools.product(range(SIZE), repeat=2))
    nodes = [f"{x * SIZE + y},{x * BLOCK_M},{y * BLOCK_M}" for x, y in places]
    ends = [(x * SIZE + y, x * SIZE + y + 1) for x, y in places if y + 1 < SIZE]
    ends += [(x * SIZE + y, (x + 1) * SIZE + y) for x, y in places if x + 1 < SIZE]
    ends += [(b, a) for a, b in ends]
    links = [f"{a}-{b},{a},{b},true,{BLOCK_M},1,50" for a, b in ends]
    heading = "link_id,from_node_id,to_node_id,directed,length,lanes,free_speed"
    (folder / "node.csv").write_text("\n".join(["node_id,x_coord,y_coord", *nodes]))
    (folder / "link.csv").write_text("\n".join([heading, *links]))
    return len(links)


def write_zones(file: Path) -> None:
    side_m = (SIZE - 1) * BLOCK_M / ZONES_A_SIDE
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    features = [
        {
            "type": "Feature",
            "properties": {"zone": f"z{zone}"},
            "geometry": {
                "type": "Polygon",
                "coordinates": [[[(x + i) * side_m, (y + j) * side_m] for i, j in corners]],
            },
        }
        for zone, (x, y) in enumerate(itertools.product(range(ZONES_A_SIDE), repeat=2))
    ]
    file.write_text(json.dumps({"type": "FeatureCollection", "features": features}))


def write_matrix(file: Path) -> int:
    """Returns the number of cells that have trips."""
    rows = [[TRIPS * ((a + b) % SENDS_TO_EVERY == 1) for b in range(ZONES)] for a in range(ZONES)]
    lines = [",".join([f"z{a}", *(f"{t:g}" for t in row)]) for a, row in enumerate(rows)]
    file.write_text("\n".join([",".join(["", *(f"z{b}" for b in range(ZONES))]), *lines]))
    return sum(row.count(TRIPS) for row in rows)


def table() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        links = write_network(folder)
        write_zones(folder / "zones.geojson")
        cells = write_matrix(folder / "matrix.csv")
        files = [folder / name for name in ("link.csv", "zones.geojson", "matrix.csv")]
        command("--version")
        before, began = os.times().children_user, time.perf_counter()
        command("import", *files, "--set=source.length_unit=m", f"--out={folder / 'scenario.json'}")
        seconds = [time.perf_counter() - began, os.times().children_user - before]
    row = [*(f"{n:,}" for n in (links, ZONES, cells)), *(f"{s:.0f}" for s in seconds)]
    publish("large-import", ["Links", "Zones", "Cells with trips", "Time (s)", "CPU (s)"], [row])
