"""What the environment needs of the engine or of SUMO."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any, NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from holdgym._errors import InputError

# The rows of a reading. The first four are sums over the vehicles in a lane; a speed counts as a
# share of the one allowed, and waiting is that in this lane. The last two are its vehicles,
# and those that halt, as shares up to 1 of how many of their mean length it would hold.
ROWS = 6
VEHICLES, HALTING, SPEED_SHARES, WAITING_S, DENSITY, QUEUE = range(ROWS)

# sumo-rl takes this gap between standing vehicles, whatever their type says.
MIN_GAP_M = 2.5


class Totals(NamedTuple):
    """Of the whole network. ``waiting_s`` sums the present halts, and ``speed`` the speeds."""

    running: float
    halting: float
    waiting_s: float
    speed: float
    backlogged: float
    departed: float
    arrived: float
    teleported: float


@dataclass(slots=True)
class Reading:
    """The traffic now. The next step may overwrite it.

    ``lanes`` has a column for each of ``columns(layouts)``, and ``sums`` the first four of its rows
    summed over each of ``spans(layouts)``. ``observed`` holds the default observations end to end,
    with zeros for the phases. ``totals`` are in the order of ``Totals``. Only SUMO gives
    ``waits``, the seconds by vehicle and incoming lane.
    """

    lanes: NDArray[np.float64]
    sums: list[list[float]]
    observed: NDArray[np.float32]
    totals: Sequence[float]
    waits: dict[str, dict[str, float]] | None = None


@dataclass(frozen=True)
class Layout:
    """A signal as the network file has it. ``states`` are those of its first program."""

    id: str
    states: list[str]
    lanes: list[str]
    out_lanes: list[str]
    lengths_m: dict[str, float]

    @property
    def greens(self) -> list[str]:
        """The states that are actions: no yellow, and more than red and turns on red."""
        return [state for state in self.states if "y" not in state and state.strip("rs")]


@dataclass(frozen=True)
class Settings:
    """The environment's arguments that bear on the simulation."""

    net_file: str
    route_files: list[str]
    begin_time: int
    num_seconds: int
    delta_time: int
    yellow_time: int
    max_depart_delay: int
    waiting_time_memory: int
    time_to_teleport: int
    fixed_ts: bool
    warnings: bool
    options: list[str]
    ts_ids: list[str] | None


class Simulator(Protocol):
    layouts: list[Layout]

    def start(self, seed: int | None) -> Reading:
        """Starts an episode, with each signal in its first green unless it keeps its program."""

    def advance(self, phases: list[int]) -> Reading:
        """Runs a step. A signal that is given another phase shows yellow first."""

    def traci(self, path: Sequence[str], args: Sequence[Any], kwargs: dict[str, Any]) -> Any:
        """Answers a TraCI call, such as ``("lane", "getLength")``."""

    def close(self) -> None:
        """Frees what it holds. It can be started again."""


def yellow(before: str, after: str) -> str:
    """What loses its green shows yellow; the rest stays as it was."""
    pairs = zip(before, after, strict=True)
    return "".join("y" if old in "Gg" and new in "rs" else old for old, new in pairs)


def columns(layouts: Sequence[Layout]) -> list[str]:
    """The incoming lanes of all signals, and then the outgoing ones."""
    incoming = [lane for layout in layouts for lane in layout.lanes]
    return incoming + [lane for layout in layouts for lane in layout.out_lanes]


def spans(layouts: Sequence[Layout]) -> list[slice]:
    """Of n signals, i has its incoming lanes in span i, and its outgoing ones in span n + i."""
    return _end_to_end([len(x.lanes) for x in layouts] + [len(x.out_lanes) for x in layouts])


def observed_spans(layouts: Sequence[Layout]) -> list[slice]:
    """Where each signal's default observation lies in a reading."""
    return _end_to_end([len(x.greens) + 1 + 2 * len(x.lanes) for x in layouts])


def _end_to_end(sizes: list[int]) -> list[slice]:
    return [slice(*pair) for pair in pairwise([0, *accumulate(sizes)])]


def summarised(layouts: Sequence[Layout], lanes: NDArray[np.float64], totals: Totals) -> Reading:
    """The reading of some lanes. For the engine, Java works this out."""
    parts = spans(layouts)
    sums = [[sum(row[span]) for span in parts] for row in lanes[:DENSITY].tolist()]
    observed: list[float] = []
    for layout, span in zip(layouts, parts, strict=False):
        observed += [0.0] * (len(layout.greens) + 1) + lanes[DENSITY:, span].ravel().tolist()
    return Reading(lanes, sums, np.array(observed, np.float32), totals)


def chosen(layouts: Sequence[Layout], settings: Settings) -> list[Layout]:
    """The signals that are agents, in their order."""
    by_id = {layout.id: layout for layout in layouts}
    ids = sorted(by_id) if settings.ts_ids is None else settings.ts_ids
    if not by_id:
        raise InputError(f"{settings.net_file}: has no traffic signal")
    if not ids or len(set(ids)) < len(ids):
        raise InputError("ts_ids: name at least one signal, and each only once")
    for name in ids:
        if name not in by_id:
            known = ", ".join(sorted(by_id)[:20]) + ", ..." * (len(by_id) > 20)
            raise InputError(f"ts_ids: unknown signal {name!r}; known: {known}")
        if not (by_id[name].greens and by_id[name].lanes):
            raise InputError(
                f"{settings.net_file}: signal {name!r} has no green phase or no lane; "
                "leave it out with ts_ids"
            )
    return [by_id[name] for name in ids]


class Connection:
    """Stands where sumo-rl has its TraCI connection: ``sumo.lane.getLength(lane)``."""

    def __init__(self, simulator: Simulator, path: tuple[str, ...] = ()) -> None:
        self._simulator, self._path = simulator, path

    def __getattr__(self, name: str) -> Connection:
        if name.startswith("_"):
            raise AttributeError(name)
        return Connection(self._simulator, (*self._path, name))

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self._simulator.traci(self._path, args, kwargs)
