"""holdgym's engine behind the environment."""

from __future__ import annotations

import json
import os
import secrets
import struct
import tempfile
from collections.abc import Sequence
from typing import Any, NoReturn
from xml.etree import ElementTree

from holdgym._errors import InputError
from holdgym._jvm import call_once
from holdgym._settings import log_notes
from holdgym._shared import map_columns
from holdgym.sumo_rl._line import StepLine
from holdgym.sumo_rl._options import USE_SUMO, for_import
from holdgym.sumo_rl._simulator import (
    HALTING,
    MIN_GAP_M,
    ROWS,
    VEHICLES,
    Layout,
    Reading,
    Settings,
    chosen,
    columns,
)

_COUNTS = {"lane.getLastStepVehicleNumber": VEHICLES, "lane.getLastStepHaltingNumber": HALTING}


class Engine:
    """One call to Java a step; phases and readings pass through shared memory."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._options = for_import(settings)
        signals = json.loads(call_once("sumoRlSignals", settings.net_file))
        self.layouts = chosen([Layout(**signal) for signal in signals], settings)
        self._columns = columns(self.layouts)
        self._column_of = {lane: i for i, lane in enumerate(self._columns)}
        self._lengths_m = {lane: m for each in self.layouts for lane, m in each.lengths_m.items()}
        # Whole steps, the last of which may end after num_seconds.
        self._length_s = -(-settings.num_seconds // settings.delta_time) * settings.delta_time
        self._elapsed_s = 0
        self._open()

    def _open(self) -> None:
        settings = self._settings
        agents = [
            {"id": layout.id, "greens": layout.greens}
            | {"lanes": self._measured(layout.lanes), "out_lanes": self._measured(layout.out_lanes)}
            for layout in self.layouts
        ]
        request = {
            "begin_time": settings.begin_time,
            "num_seconds": self._length_s,
            "delta_time": settings.delta_time,
            "yellow_time": settings.yellow_time,
            "waiting_time_memory": settings.waiting_time_memory,
            "fixed": settings.fixed_ts,
            "agents": agents,
            "gap_m": MIN_GAP_M,
        }
        with tempfile.TemporaryDirectory() as folder:
            request["config"] = _write_config(folder, self._options)
            line = StepLine()
            opened = line.open("sumoRlOpen", request)
        self._line, self._handle = line, opened["handle"]
        self._finalizer = line.closing_with(self, self._handle)
        table = map_columns(opened["layout"], 1)
        line.prepare("sumoRlAdvance", self._handle)
        self._phases, self._packing = table["phases"][0].data, struct.Struct(f"={len(agents)}i")
        self._lanes = table["lanes"].reshape(ROWS, -1)
        self._sums = table["sums"].reshape(-1, 2 * len(agents))
        self._observed, self._totals = table["observed"][0], table["totals"][0]
        if settings.warnings:
            log_notes(opened["notes"])

    def _measured(self, lanes: list[str]) -> list[dict[str, Any]]:
        return [{"id": lane, "length_m": self._lengths_m[lane]} for lane in lanes]

    def start(self, seed: int | None) -> Reading:
        if not self._finalizer.alive:
            self._open()
        self._elapsed_s = 0
        # A drawn seed is far above those that people type.
        drawn = 2**32 + secrets.randbits(62) if seed is None else seed % 2**63
        self._line.call("sumoRlStart", self._handle, drawn)
        return self._read()

    def advance(self, phases: list[int]) -> Reading:
        if self._elapsed_s >= self._length_s:
            raise InputError("the episode is over; call reset, or raise num_seconds")
        self._elapsed_s += self._settings.delta_time
        self._packing.pack_into(self._phases, 0, *phases)
        self._line.repeat()
        return self._read()

    def _read(self) -> Reading:
        return Reading(self._lanes, self._sums.tolist(), self._observed, self._totals.tolist())

    def traci(self, path: Sequence[str], args: Sequence[Any], kwargs: dict[str, Any]) -> Any:
        name = ".".join(path)
        if name == "simulation.getTime":
            return float(self._settings.begin_time + self._elapsed_s)
        if name not in _COUNTS and name != "lane.getLength":
            raise InputError(f"the engine does not answer TraCI's {name}; {USE_SUMO}")
        (lane,) = *args, *kwargs.values()
        if lane not in self._column_of:
            raise InputError(f"{name}: {lane!r} is no lane at an agent's signal; {USE_SUMO}")
        if name in _COUNTS:
            return int(self._lanes[_COUNTS[name], self._column_of[lane]])
        return self._lengths_m[lane]

    def close(self) -> None:
        self._finalizer()


class UnnamedVehicles:
    """Stands where sumo-rl has vehicles' ids. Only their number can be read, if that is known."""

    def __init__(self, count: int | None = None) -> None:
        self._count = count

    def __len__(self) -> int:
        return self._refuse() if self._count is None else self._count

    def _refuse(self, *_: object) -> NoReturn:
        raise InputError(f"the engine does not name its vehicles; {USE_SUMO}")

    __iter__ = __getitem__ = __setitem__ = get = items = keys = values = _refuse


def _write_config(folder: str, options: dict[str, str]) -> str:
    root = ElementTree.Element("configuration")
    for name, value in options.items():
        ElementTree.SubElement(root, name, value=value)
    file = os.path.join(folder, "sumo-rl.sumocfg")
    ElementTree.ElementTree(root).write(file, encoding="utf-8", xml_declaration=True)
    return file
