"""Writes the town of ../lots as town.zip, town.gpkg and town.omx.

Needs `pip install pyogrio pyproj pyshp shapely openmatrix`.
"""

import sqlite3
import struct
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
import openmatrix
import pyogrio.raw
import shapefile
import shapely
from pyproj import Transformer

HERE = Path(__file__).parent
PACKAGE = HERE / "town.gpkg"
WORK = Path(tempfile.mkdtemp())
EDGES = [9.699, 9.70234, 9.70568, 9.70902]
SOUTH, NORTH = 50.859, 50.866
ZONES = [shapely.box(EDGES[i], SOUTH, EDGES[i + 1], NORTH) for i in range(3)]
IDS = {"NO": [1, 2, 3]}
POINTS = list(shapely.points([(9.702, 50.8651), (9.706, 50.8601), (9.7041, 50.8637)]))
LOTS = {"name": ["North", "South", "Market"], "capacity": [120, 200, 80]}


def write(file: Path, layer: str, wkb: Any, fields: Any, kind: str, code: int, **more: Any) -> None:
    columns = [
        np.array(c, dtype=object if isinstance(c[0], str) else None) for c in fields.values()
    ]
    pyogrio.raw.write(
        file,
        wkb,
        columns,
        list(fields),
        layer=layer,
        geometry_type=kind,
        crs=f"EPSG:{code}",
        **more,
    )


def layer(
    name: str, shapes: Any, fields: Any, code: int = 25832, both: bool = True, **more: Any
) -> None:
    project = Transformer.from_crs(4326, code, always_xy=True).transform
    shapes = shapely.transform(shapes, project, interleaved=False)
    kind = shapes[0].geom_type
    if name.endswith("heights"):
        shapes, kind = shapely.force_3d(shapes, 250), kind + " Z"
    write(WORK / f"{name}.shp", name, shapely.to_wkb(shapes), fields, kind, code, **more)
    if both:
        write(PACKAGE, name, shapely.to_wkb(shapes), fields, kind, code, SPATIAL_INDEX="NO")


PACKAGE.unlink(missing_ok=True)
layer("zones", ZONES, IDS)
layer("heights", ZONES, IDS, 31467)
layer("holes", [shapely.box(9.69, 50.85, 9.72, 50.87) - (ZONES[1] | ZONES[2]), *ZONES[1:]], IDS)
GAP = shapely.box(9, 50.8613, 10, 50.86131)
layer("parts", [zone - GAP for zone in ZONES], IDS, 3857)
layer("corners", shapely.segmentize(ZONES, 0.0003), IDS, 4326)
layer("lots", POINTS, LOTS)
layer("lot_heights", POINTS, LOTS, 3035)
layer("outlines", shapely.buffer(POINTS, 0.00005, quad_segs=1), LOTS)

# Shapefiles only.
layer("deleted", [ZONES[2], *ZONES], {"NO": [1, 1, 2, 3]}, both=False)
rows = bytearray((WORK / "deleted.dbf").read_bytes())
rows[struct.unpack_from("<H", rows, 8)[0]] = ord("*")
(WORK / "deleted.dbf").write_bytes(rows)
for page, name in [
    ("UTF-8", "Łódź"),
    ("CP1250", "Łódź"),
    ("ISO-8859-2", "Łódź"),
    ("CP932", "駅前"),
]:
    layer(page, POINTS[:1], {"name": [name]}, both=False, encoding=page)
for mark, name in [(87, "Süd"), (200, "Łódź"), (38, "Юг"), (31, "Łódź"), (204, "Rīga")]:
    layer(f"mark{mark}", POINTS[:1], {"name": [name]}, both=False, ENCODING=f"LDID/{mark}")
    (WORK / f"mark{mark}.cpg").unlink(missing_ok=True)
with shapefile.Writer(WORK / "measures", shapefile.POLYGONM) as out:
    out.field("NO", "N", 10, 3)
    for number, zone in enumerate(ZONES, 1):
        out.polym([[(x, y, 7) for x, y in zone.exterior.coords]])
        out.record(number)
with zipfile.ZipFile(HERE / "town.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    for path in sorted(WORK.iterdir()):
        archive.write(path, f"town/{path.name}")

# The GeoPackage only: a circle of radius 100 from two arcs, and enough rows for a tree of depth 3.
ARCS = struct.pack("<BIIBII10d", 1, 10, 1, 1, 8, 5, 0, 100, 100, 200, 200, 100, 100, 0, 0, 100)
write(
    PACKAGE,
    "circle",
    np.array([ARCS], dtype=object),
    {"NO": [1]},
    "Unknown",
    25832,
    SPATIAL_INDEX="NO",
)
MANY = shapely.to_wkb(shapely.points([(i, -i) for i in range(1000)]))
write(
    PACKAGE, "many", MANY, {"NO": [i**5 for i in range(1000)]}, "Point", 25832, SPATIAL_INDEX="NO"
)
database = sqlite3.connect(PACKAGE)
database.executescript("PRAGMA page_size = 512; VACUUM")
database.close()

with openmatrix.open_file(str(HERE / "town.omx"), "w") as matrices:
    matrices["cars"] = np.array([[0, 100, 200], [50, 0, 70], [150, 30, 0]], dtype="f8")
    matrices.create_mapping("taz", IDS["NO"])
