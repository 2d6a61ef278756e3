"""The process that runs libsumo for ``Sumo``."""

from __future__ import annotations

import contextlib
import functools
import pickle
from collections.abc import Sequence
from typing import Any

import numpy as np

from holdgym._errors import HoldgymError, InputError
from holdgym._pipes import Parent
from holdgym._workers.sumo_backend import PLAIN_OPTIONS, load_libsumo
from holdgym.sumo_rl._simulator import (
    MIN_GAP_M,
    Layout,
    Reading,
    Settings,
    Totals,
    chosen,
    columns,
    summarised,
    yellow,
)
from holdgym.sumo_rl._sumo import packed, unpacked

_HALTING_M_PER_S = 0.1


class Driver:
    """A ``Simulator`` on libsumo."""

    _sumo: Any = None

    def open(self, settings: Settings) -> list[Layout]:
        """Leaves the network loaded, so that an observation class can ask about its lanes."""
        self._sumo, self._settings = load_libsumo(), settings
        self._load({"--no-warnings": "true"}, [])
        self._layouts = chosen(
            list(map(self._layout, self._sumo.trafficlight.getIDList())), settings
        )
        self._greens = [layout.greens for layout in self._layouts]
        self._columns = columns(self._layouts)
        self._incoming = sum(len(layout.lanes) for layout in self._layouts)
        return self._layouts

    def _layout(self, signal: str) -> Layout:
        lights = self._sumo.trafficlight
        programs = lights.getAllProgramLogics(signal)
        lanes = list(dict.fromkeys(lights.getControlledLanes(signal)))
        out = list(dict.fromkeys(link[0][1] for link in lights.getControlledLinks(signal) if link))
        lengths_m = {lane: self._sumo.lane.getLength(lane) for lane in lanes + out}
        states = [phase.state for phase in programs[0].phases] if programs else []
        return Layout(signal, states, lanes, out, lengths_m)

    def _load(self, options: dict[str, Any], extra: list[str]) -> None:
        self.close()
        named = {word.partition("=")[0] for word in extra}
        command = ["sumo", "--net-file", self._settings.net_file]
        for name, value in (PLAIN_OPTIONS | options).items():
            command += [] if name in named else [name, str(value)]
        try:
            self._sumo.start(command + extra)
        except (self._sumo.TraCIException, self._sumo.FatalTraCIError) as error:
            raise InputError(f"SUMO refused its files or options: {error}") from error

    def start(self, seed: int | None) -> Reading:
        settings = self._settings
        options: dict[str, Any] = {
            "--route-files": ",".join(settings.route_files),
            "--begin": settings.begin_time,
            "--max-depart-delay": settings.max_depart_delay,
            "--waiting-time-memory": settings.waiting_time_memory,
            "--time-to-teleport": settings.time_to_teleport,
        }
        # SUMO takes no seed beyond 31 bits.
        options |= {"--random": "true"} if seed is None else {"--seed": seed % 2**31}
        options |= {} if settings.warnings else {"--no-warnings": "true"}
        self._load(options, settings.options)
        self._time_s = settings.begin_time
        self._phases = [0] * len(self._layouts)
        self._waits: dict[str, dict[str, float]] = {}
        self._departed = self._arrived = self._teleported = 0
        for signal, greens in enumerate([] if settings.fixed_ts else self._greens):
            self._show(signal, greens[0])
        return self._read()

    def advance(self, phases: list[int]) -> Reading:
        changing = [s for s, phase in enumerate(phases) if phase != self._phases[s]]
        for s in changing:
            self._show(s, yellow(self._greens[s][self._phases[s]], self._greens[s][phases[s]]))
        self._drive(self._settings.yellow_time)
        for s in changing:
            self._show(s, self._greens[s][phases[s]])
        self._drive(self._settings.delta_time - self._settings.yellow_time)
        self._phases = phases
        return self._read()

    def _show(self, signal: int, state: str) -> None:
        self._sumo.trafficlight.setRedYellowGreenState(self._layouts[signal].id, state)

    def _drive(self, seconds: int) -> None:
        simulation = self._sumo.simulation
        self._time_s += seconds
        while simulation.getTime() < self._time_s - 1e-6:
            self._sumo.simulationStep()
            arrived = simulation.getArrivedIDList()
            for name in arrived:
                self._waits.pop(name, None)
            self._arrived += len(arrived)
            self._departed += simulation.getDepartedNumber()
            self._teleported += simulation.getEndingTeleportNumber()

    def _read(self) -> Reading:
        vehicle = self._sumo.vehicle
        lanes = [self._lane(lane, i < self._incoming) for i, lane in enumerate(self._columns)]
        names = vehicle.getIDList()
        speeds = [vehicle.getSpeed(name) for name in names]
        totals = Totals(
            running=len(names),
            halting=sum(speed < _HALTING_M_PER_S for speed in speeds),
            waiting_s=float(sum(map(vehicle.getWaitingTime, names))),
            speed=sum(speeds),
            backlogged=len(self._sumo.simulation.getPendingVehicles()),
            departed=self._departed,
            arrived=self._arrived,
            teleported=self._teleported,
        )
        reading = summarised(self._layouts, np.array(lanes, np.float64).T, totals)
        reading.waits = self._waits
        return reading

    def _lane(self, lane: str, is_incoming: bool) -> tuple[float, ...]:
        vehicle, lanes = self._sumo.vehicle, self._sumo.lane
        names = lanes.getLastStepVehicleIDs(lane)
        shares = waiting_s = 0.0
        for name in names if is_incoming else ():
            allowed = vehicle.getAllowedSpeed(name)
            shares += vehicle.getSpeed(name) / allowed if allowed else 0
            waiting_s += self._waited_in(lane, name)
        places = lanes.getLength(lane) / (MIN_GAP_M + lanes.getLastStepLength(lane))
        counts = len(names), lanes.getLastStepHaltingNumber(lane)
        return *counts, shares, waiting_s, *(min(1.0, count / places) for count in counts)

    def _waited_in(self, lane: str, name: str) -> float:
        """What SUMO remembers of a vehicle's waiting, less that booked to its earlier lanes."""
        by_lane = self._waits.setdefault(name, {})
        by_lane.pop(lane, None)
        by_lane[lane] = self._sumo.vehicle.getAccumulatedWaitingTime(name) - sum(by_lane.values())
        return by_lane[lane]

    def traci(self, path: Sequence[str], args: Sequence[Any], kwargs: dict[str, Any]) -> Any:
        function: Any = functools.reduce(getattr, path, self._sumo)
        return function(*args, **kwargs)

    def close(self) -> None:
        if self._sumo and self._sumo.isLoaded():
            self._sumo.close()

    def answer(self, request: bytes) -> bytes:
        """What a method returns, or the error that it raises."""
        method, arguments = unpacked(request)
        try:
            answer = getattr(self, method)(*arguments)
        except (InputError, HoldgymError) as error:
            answer = error
        except Exception as error:
            answer = HoldgymError(f"SUMO: {error}")
        try:
            return packed(answer)
        except (TypeError, pickle.PicklingError):
            name = ".".join(arguments[0])
            return packed(InputError(f"sumo.{name} returns objects that cannot leave SUMO"))


if __name__ == "__main__":
    with contextlib.closing(Driver()) as driver:
        Parent().serve(driver.answer)
