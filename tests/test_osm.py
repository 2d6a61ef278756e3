"""From a map to an answer, with the real netconvert."""

import gzip
import json
import subprocess
from pathlib import Path

import pytest
from conftest import ROOT, command_line, outside

import holdgym

pytestmark = [pytest.mark.peers, pytest.mark.usefixtures("netconvert")]

TOWN = ROOT / "examples/town/town.osm"
POLICIES = ["fixed", "spillback-mp", "spillback-mp+route"]


def imported(*arguments):
    command = [ROOT / "holdgym", "import", *arguments, "--force"]
    subprocess.run(command, capture_output=True, check=True)
    return json.loads(Path("scenario.json").read_text(encoding="utf-8"))


def test_the_example_town_jams_and_gains_from_holding_beyond_its_capacity():
    town = imported(TOWN)
    assert town["demand"]["synthetic"]
    assert len(town["parking"]["lots"]) == 26
    table = holdgym.compare(POLICIES, "scenario.json", seeds=range(1, 21), demand={"scale": 1.25})
    fixed, signals, holding = table["mean_trip_time_s"]
    light = command_line("run", "scenario.json", "--policy=fixed", settings={"demand.scale": 0.1})
    assert fixed > 2 * light["mean_trip_time_s"]
    assert holding < 0.95 * min(fixed, signals)
    assert (table["finished_share"] == 1).all()


def test_monaco_has_its_car_parks_and_carries_its_peak():
    files = [outside(f"osm/monaco/{name}") for name in ("network.osm.gz", "parkings.osm")]
    lots = imported(*files)["parking"]["lots"]
    assert len(lots) >= 100
    # The file's sum, less a private car park, a car wash, one for motorcycles, and the 50 places
    # on an entrance whose car park has a figure of its own.
    assert sum(lot["capacity"] for lot in lots) == 65_975
    assert (holdgym.compare(POLICIES, "scenario.json", seeds=[1])["finished_share"] > 0.99).all()


@pytest.mark.parametrize("kind", ["pbf", "pbf,pbf_dense_nodes=false,pbf_compression=none", "gz"])
def test_a_packed_map_gives_the_same_scenario(kind):
    if kind == "gz":
        Path("town.packed").write_bytes(gzip.compress(TOWN.read_bytes()))
    else:
        osmium = pytest.importorskip("osmium")
        with osmium.SimpleWriter(osmium.io.File("town.packed", kind)) as writer:
            for element in osmium.FileProcessor(TOWN):
                writer.add(element)
    assert imported("town.packed") == imported(TOWN)


def test_tables_replace_the_maps_lots_and_the_made_up_peak():
    Path("lots.csv").write_text("name,lon,lat,capacity\nMine,0.305,0.208,33\n")
    Path("trips.csv").write_text(
        "from_lon,from_lat,to_lon,to_lat,begin,end,trips\n0.303,0.205,0.313,0.21,16:00,17:00,90\n"
    )
    town = imported(TOWN, "lots.csv", "trips.csv")
    assert [(lot["id"], lot["capacity"]) for lot in town["parking"]["lots"]] == [("Mine", 33)]
    assert [flow["trips_per_h"] for flow in town["demand"]["flows"]] == [90]
    assert not town["demand"]["synthetic"]
    assert town["demand"]["matrices"] == []


def test_sumo_drives_a_map_as_the_engine_does():
    # In Python, netconvert is found in the interpreter's own packages.
    settings = {"demand.scale": 0.5, "horizon_s": 1800}
    ours, sumo = (
        holdgym.compare(["fixed"], TOWN, seeds=[1], backend=backend, **settings)
        for backend in ("engine", "sumo")
    )
    expected = pytest.approx(sumo["mean_trip_time_s"].iloc[0], rel=0.25)
    assert ours["mean_trip_time_s"].iloc[0] == expected
