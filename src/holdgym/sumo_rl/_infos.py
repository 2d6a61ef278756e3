"""The measures in ``info``, under sumo-rl's keys, and the CSV file of them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from holdgym.sumo_rl._simulator import HALTING, SPEED_SHARES, VEHICLES, WAITING_S

Info = dict[str, Any]

_PER_AGENT = ("stopped", "accumulated_waiting_time", "average_speed")


class Infos:
    """Makes a step's info, whole or by agent."""

    def __init__(self, ids: Sequence[str], *, system: bool, per_agent: bool) -> None:
        self._ids, self._system, self._per_agent = ids, system, per_agent
        self._keys = [tuple(f"{name}_{key}" for key in _PER_AGENT) for name in ids]
        self._shared: Info = {}
        self._whole: Info = {}

    def whole(self, time_s: float, sums: list[list[float]], totals: Sequence[float]) -> Info:
        info: Info = {"step": time_s}
        measures, counts = system_info(totals) if self._system else ({}, {})
        info |= measures
        if self._per_agent:
            rows = sums[VEHICLES], sums[HALTING], sums[WAITING_S], sums[SPEED_SHARES]
            for keys, vehicles, halting, waiting_s, shares in zip(self._keys, *rows, strict=False):
                info[keys[0]] = int(halting)
                info[keys[1]] = waiting_s
                info[keys[2]] = shares / vehicles if vehicles else 1.0
            agents = len(self._keys)
            info["agents_total_stopped"] = int(sum(sums[HALTING][:agents]))
            info["agents_total_accumulated_waiting_time"] = sum(sums[WAITING_S][:agents])
        # These come last, so that the CSV's other columns lie where sumo-rl 1.4.5 has them.
        info |= counts
        self._shared, self._whole = measures | counts, info
        return info

    def by_agent(self) -> dict[str, Info]:
        """Of the latest info, each agent gets the system's measures and its own."""
        shared, whole = self._shared, self._whole
        if not self._per_agent:
            return {name: shared.copy() for name in self._ids}
        return {
            name: {**shared, a: whole[a], b: whole[b], c: whole[c]}
            for name, (a, b, c) in zip(self._ids, self._keys, strict=True)
        }


def system_info(totals: Sequence[float]) -> tuple[Info, Info]:
    """The measures that sumo-rl 1.4.5 has, and the counts that we add."""
    running, halting, waiting_s, speed, backlogged, departed, arrived, teleported = totals
    return {
        "system_total_stopped": int(halting),
        "system_total_waiting_time": waiting_s,
        "system_mean_waiting_time": waiting_s / running if running else 0.0,
        "system_mean_speed": speed / running if running else 0.0,
    }, {
        "system_total_running": int(running),
        "system_total_backlogged": int(backlogged),
        "system_total_departed": int(departed),
        "system_total_arrived": int(arrived),
        "system_total_teleported": int(teleported),
    }


def _as_text(heading: object) -> str:
    """An apostrophe keeps a spreadsheet from running a signal's id as a formula."""
    text = str(heading)
    return f"'{text}" if text.startswith(tuple("=+-@\t\r")) else text


def write_csv(file: Path, infos: Sequence[Info]) -> None:
    """A row for each info. A reader never sees half a file."""
    file.parent.mkdir(parents=True, exist_ok=True)
    draft = file.with_name(f".{file.name}.{os.getpid()}")
    try:
        pd.DataFrame(infos).rename(columns=_as_text).to_csv(draft, index=False)
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)
