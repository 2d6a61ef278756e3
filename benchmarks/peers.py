"""The study's grid and the trips of one seed, in SUMO and in UXsim. Times are CPU seconds."""

from __future__ import annotations

import resource
import subprocess
import sys
import time
from pathlib import Path
from xml.etree import ElementTree

HORIZON_S = 7200


def mesoscopic_sumo(config: Path) -> tuple[float, str]:
    """The time of the whole program, and what it did."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [str(Path(sys.executable).with_name("sumo")), "-c", str(config)]
    options = "--mesosim --meso-junction-control --time-to-teleport 300 --no-step-log --no-warnings"
    options += " --xml-validation never --duration-log.statistics"
    said = subprocess.run([*command, *options.split()], capture_output=True, text=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    counts = [line.strip() for line in said.stdout.splitlines() if "avg of" in line]
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds, counts[0].split()[-1].strip("):") + " trips finished"


def uxsim(export: Path, platoon: int) -> tuple[float, str]:
    """The time of the simulation alone, without building the world, and what it did.

    UXsim's trips run from junction to junction, and a signal has one group for each approach. So
    a trip starts at the end of its first link, and each junction has two phases of 40 s.
    """
    from uxsim import World

    world = World(
        deltan=platoon,
        tmax=HORIZON_S,
        duo_update_time=60,
        vehicle_logging_timestep_interval=-1,
        print_mode=0,
        save_mode=0,
        show_mode=0,
        random_seed=1,
        cpp=True,
    )
    net = ElementTree.parse(export / "network.net.xml").getroot()
    for node in net.iter("junction"):
        world.addNode(
            node.get("id"), float(node.attrib["x"]), float(node.attrib["y"]), signal=[40, 40]
        )
    ends = {}
    for edge in net.iter("edge"):
        name = edge.attrib["id"]
        ends[name] = edge.get("to")
        world.addLink(
            name,
            edge.get("from"),
            edge.get("to"),
            length=200,
            free_flow_speed=50 / 3.6,
            number_of_lanes=3,
            signal_group=int(name[-1] in "NS"),
        )
    trips = ElementTree.parse(export / "trips.rou.xml").getroot().findall("trip")
    for trip in trips[::platoon]:
        origin, destination = ends[trip.attrib["from"]], ends[trip.attrib["to"]]
        if origin != destination:
            world.addVehicle(origin, destination, float(trip.attrib["depart"]))
    world.finalize_scenario()
    start = time.process_time()
    world.exec_simulation()
    seconds = time.process_time() - start
    finished = platoon * sum(vehicle.state == "end" for vehicle in world.VEHICLES.values())
    return seconds, f"{finished} trips finished"
