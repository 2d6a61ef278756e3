"""Runs libsumo for the Java class SumoSimulation: takes its orders, and says where vehicles are.

It decides nothing. Requests and replies are lines of JSON; links and movements go by index.
"""

from __future__ import annotations

import json
import sys
from typing import Any, NamedTuple

from holdgym._errors import HoldgymError
from holdgym._pipes import Parent

# With validation on, SUMO may look a schema up on the web.
PLAIN_OPTIONS = {
    "--xml-validation": "never",
    "--xml-validation.net": "never",
    "--no-step-log": "true",
}
_OPTIONS = PLAIN_OPTIONS | {
    "--time-to-teleport": "-1",
    "--collision.action": "warn",
    "--ignore-route-errors": "true",
    "--no-warnings": "true",
}

# By default, SUMO would teleport a vehicle that has stood for this long.
_STUCK_S = 300


class _Letter(NamedTuple):
    """One letter of a signal's state: our movements that it controls, or else what it shows."""

    movements: list[int]
    otherwise: str

    def under(self, lights: str) -> str:
        """The strictest of their lights. One that we do not control may give way and go."""
        own = "".join([lights[m] for m in self.movements])
        return next((shown for shown in "rysgG" if shown in own), "g" if own else self.otherwise)


class Driver:
    """One episode in SUMO."""

    def __init__(self, sumo: Any, start: dict[str, Any]) -> None:
        self._sumo = sumo
        sumo.start(
            ["sumo", *start["options"], *(word for pair in _OPTIONS.items() for word in pair)]
        )
        self._links: list[str] = start["links"]
        self._lanes = {
            lane: (i, slot)
            for i, link in enumerate(self._links)
            for lane, slot in self._slots(link, start["lanes"][i])
        }
        self._movements = {
            (self._links[a], self._links[b]): m for m, (a, b) in enumerate(start["movements"])
        }
        self._signals = {
            signal: [self._letter(lanes) for lanes in sumo.trafficlight.getControlledLinks(signal)]
            for signal in sumo.trafficlight.getIDList()
        }
        self._tells_greens: bool = start["programs"]
        self._shown: dict[str, str] = {}
        self._lights = ""
        self._routes = 0
        self._time_s: float = sumo.simulation.getTime()
        self._collided: set[frozenset[str]] = set()
        self._stuck: set[str] = set()

    def _slots(self, link: str, ours: list[str]) -> list[tuple[str, int]]:
        """Each lane with its place among ours; any other lane counts as one beside it."""
        slots, passed = [], 0
        for index in range(self._sumo.edge.getLaneNumber(link)):
            lane = f"{link}_{index}"
            passed += lane in ours
            slots.append((lane, max(0, passed - 1)))
        return slots

    def _letter(self, connections: Any) -> _Letter:
        edge = self._sumo.lane.getEdgeID
        pairs = [(edge(start), edge(end)) for start, end, _ in connections]
        # Whoever waits at a second stop line, inside the junction, must be able to leave it.
        inside = any(a.startswith(":") and not b.startswith(":") for a, b in pairs)
        ours = [self._movements[pair] for pair in pairs if pair in self._movements]
        return _Letter(ours, "g" if inside else "r")

    def tick(self, request: dict[str, Any]) -> dict[str, Any]:
        sumo = self._sumo
        self._show(request["lights"])
        removed = {order[1] for order in request["orders"] if order[0] == "remove"}
        for order in request["orders"]:
            self._obey(*order)
        entered, arrived = self._drive_a_second()
        arrived = [trip for trip in arrived if trip not in removed]
        wanted = map(str, set(request["watched"]).difference(arrived))
        seen = self._look(sumo.vehicle.getIDList() if request["all"] else sorted(wanted))
        reply = {
            "entered": entered,
            "arrived": arrived,
            "seen": seen,
            "collisions": len(self._collided),
            "stuck": len(self._stuck),
        }
        return reply | {"greens": self._greens()} if self._tells_greens else reply

    def _drive_a_second(self) -> tuple[list[int], list[int]]:
        """The trips that entered, and those that arrived."""
        simulation = self._sumo.simulation
        entered: list[int] = []
        arrived: list[int] = []
        self._time_s += 1
        while simulation.getTime() < self._time_s - 1e-6:
            self._sumo.simulationStep()
            entered += map(int, simulation.getDepartedIDList())
            arrived += map(int, simulation.getArrivedIDList())
            # SUMO lists a collision for as long as the two overlap.
            self._collided |= {
                frozenset((crash.collider, crash.victim)) for crash in simulation.getCollisions()
            }
        return entered, arrived

    def _greens(self) -> list[int]:
        state_of = self._sumo.trafficlight.getRedYellowGreenState
        return sorted(
            {
                movement
                for signal, letters in self._signals.items()
                for letter, shown in zip(letters, state_of(signal), strict=False)
                if shown in "GgsOo"
                for movement in letter.movements
            }
        )

    def _show(self, lights: str) -> None:
        if lights == self._lights:
            return
        self._lights = lights
        for signal, letters in self._signals.items():
            if any(lights[m] not in ".-" for letter in letters for m in letter.movements):
                state = "".join([letter.under(lights) for letter in letters])
                if state != self._shown.get(signal):
                    self._sumo.trafficlight.setRedYellowGreenState(signal, state)
                    self._shown[signal] = state

    def _obey(self, order: str, trip: int, links: Any = (), *details: Any) -> None:
        vehicle, name = self._sumo.vehicle, str(trip)
        edges = [self._links[link] for link in links]
        if order == "remove":
            vehicle.remove(name)
        elif order == "route":
            vehicle.setRoute(name, edges)
        else:
            kind, lane, position, speed, arrival, stops = details
            self._routes += 1
            route = f"holdgym_{self._routes}"
            self._sumo.route.add(route, edges)
            vehicle.add(name, route, kind, "now", lane, position, speed, "current", arrival)
            for stop in stops:
                self._add_stop(name, *stop)

    def _add_stop(
        self, name: str, lane: str, at_m: float, duration_s: float, until_s: float, parks: bool
    ) -> None:
        edge, _, index = lane.rpartition("_")
        at_m = min(max(at_m, 0.2), self._sumo.lane.getLength(lane))
        self._sumo.vehicle.setStop(
            name, edge, at_m, int(index), duration_s, int(parks), max(0, at_m - 0.2), until_s
        )

    def _look(self, names: Any) -> list[int]:
        """Of each vehicle outside the junctions: its trip, link and lane, its position and speed
        in cm, and the milliseconds for which it has been standing.
        """
        vehicle = self._sumo.vehicle
        seen: list[int] = []
        for name in names:
            lane = self._lanes.get(vehicle.getLaneID(name))
            if lane is not None:
                position, speed = vehicle.getLanePosition(name), vehicle.getSpeed(name)
                standing_s = vehicle.getWaitingTime(name) if speed < 0.1 else 0
                seen += int(name), *lane, int(100 * position), int(100 * speed)
                seen.append(int(1000 * standing_s))
                if standing_s >= _STUCK_S:
                    self._stuck.add(name)
        return seen


def load_libsumo() -> Any:
    """Call it once a ``Parent`` is made, as SUMO prints to standard output."""
    try:
        import libsumo
    except ImportError:
        lack = "backend='sumo' needs libsumo; install holdgym with its 'sumo' extra"
        raise HoldgymError(lack) from None
    return libsumo


def main() -> None:
    parent = Parent()
    driver: Driver | None = None
    try:
        sumo = load_libsumo()
    except HoldgymError as error:
        sys.exit(str(error))

    def answer(line: bytes) -> bytes:
        nonlocal driver
        request = json.loads(line)
        if driver is not None and "options" not in request:
            return json.dumps(driver.tick(request)).encode()
        if driver is not None:
            sumo.close()
        driver = Driver(sumo, request)
        return b"{}"

    parent.serve(answer)


if __name__ == "__main__":
    main()
