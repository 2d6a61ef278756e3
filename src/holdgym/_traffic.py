"""The traffic of one environment as arrays."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from holdgym._errors import InputError
from holdgym._shared import Array

if TYPE_CHECKING:
    import pandas as pd


class _Batch(Protocol):
    """What ``Traffic`` reads of a ``Batch``."""

    table: dict[str, Array]
    memories: list[dict[Any, Any]]

    @property
    def graph(self) -> dict[str, Any]: ...
    def read(self, row: int, name: str) -> Array: ...
    def usual_observations(self, rows: int) -> Any: ...


class Traffic:
    """A window on an environment's traffic as it is now; docs/own-ideas.md lists every column.

    A table is a NumPy array of records, such as ``traffic.lanes["halting"]``, and
    ``pandas.DataFrame`` takes it. Java measures it only if it is read. It is a copy, so it may be
    kept; this object itself moves on with the environment.
    """

    __slots__ = ("_batch", "_row")

    def __init__(self, batch: _Batch, row: int) -> None:
        self._batch, self._row = batch, row

    @property
    def graph(self) -> dict[str, Any]:
        """The links, lanes, movements, signals and lots that the tables' rows and indices mean."""
        return self._batch.graph

    @property
    def time_s(self) -> int:
        """Simulated time."""
        return int(self._batch.table["time_s"].item(self._row))

    @property
    def reward(self) -> float:
        """The last step's reward under ``control.reward``, whatever ``reward_fn`` makes of it."""
        return float(self._batch.table["reward"].item(self._row))

    @property
    def observation(self) -> Any:
        """The mode's usual observation, whatever ``observation_fn`` makes of it."""
        return self._batch.usual_observations(self._row)

    @property
    def memory(self) -> dict[Any, Any]:
        """For what a function keeps between steps. Each episode starts with an empty one."""
        return self._batch.memories[self._row]

    @property
    def lanes(self) -> Array:
        """By lane: ``vehicles``, ``halting``, ``mean_speed_m_per_s`` and ``waiting_s``."""
        return self._batch.read(self._row, "lanes")

    @property
    def movements(self) -> Array:
        """By movement: the ``vehicles`` bound for it, its ``crossings`` so far, and ``green``."""
        return self._batch.read(self._row, "movements")

    @property
    def signals(self) -> Array:
        """By signal: its ``phase`` and ``phase_age_s``."""
        return self._batch.read(self._row, "signals")

    @property
    def lots(self) -> Array:
        """By lot: its ``vehicles`` and ``capacity``."""
        return self._batch.read(self._row, "lots")

    @property
    def vehicles(self) -> Array:
        """A row for each trip that is under way, on the road or off it, in order of departure."""
        return self._batch.read(self._row, "vehicles")

    @property
    def routes(self) -> Array:
        """For each row of ``vehicles``, a row for each movement that it has yet to make."""
        return self._batch.read(self._row, "routes")

    def trips(self) -> pd.DataFrame:
        """The log of every trip that has started, from which the score is computed."""
        import pandas as pd

        frame = pd.DataFrame(self._batch.read(self._row, "trips")).set_index("trip")
        for end in ("origin", "destination"):
            frame[end] = pd.Categorical.from_codes(frame[end].to_numpy(), self.graph["link_ids"])
        return frame

    def by_signal(self, values: ArrayLike) -> Array:
        """Sums a number for each lane over the lanes that end at each signal."""
        graph, by_lane = self._batch.graph, np.asarray(values)
        if by_lane.shape != graph["lane_link"].shape:
            raise InputError(
                f"by_signal takes a number for each of the {len(graph['lane_link'])} lanes, "
                f"and not shape {by_lane.shape}"
            )
        pairs = graph["signal_lanes"]
        return np.bincount(pairs[0], by_lane[pairs[1]], len(graph["signal_ids"]))


def parse_graph(text: str) -> dict[str, Any]:
    """Ids as lists and numbers as arrays; an empty array holds indices."""
    graph = json.loads(text)
    for key, values in graph.items():
        if not key.endswith("_ids"):
            array = np.array(values)
            graph[key] = array if array.size else array.astype(np.int64)
    return dict(graph)
