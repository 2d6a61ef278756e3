"""Environments in Java, stepped together with one call, through shared memory."""

from __future__ import annotations

import base64
import dataclasses
import functools
import json
import os
from collections.abc import Container, Iterable, Mapping
from typing import Any

import numpy as np
from gymnasium.vector.utils import concatenate, create_empty_array

from holdgym import _actions, _own
from holdgym._errors import InputError
from holdgym._jvm import Line
from holdgym._own import Own
from holdgym._settings import log_notes
from holdgym._shared import Array, Shelf, map_columns
from holdgym._spaces import spaces_of
from holdgym._traffic import Traffic, parse_graph

SKIP, STEP, RESET = 0, 1, 2
MODES = ("holding", "signals", "joint", "prices", "vehicles")

_NO_EPISODE = "there is no episode yet; call reset"

Episodes = dict[int, dict[str, Any]]


class Batch:
    """Every array here has a row for each environment. The interfaces are thin layers over it.

    It is all that ties them to Java, so they can be pickled because it can.
    """

    def __init__(
        self,
        source: dict[str, Any],
        mode: str,
        rule: str,
        backend: str,
        own: Own,
        flat_action: bool = False,
        count: int = 1,
        threads: int | None = None,
    ) -> None:
        if mode not in MODES:
            raise InputError(f"unknown mode {mode!r}; known: {', '.join(MODES)}")
        request: dict[str, Any] = {
            "scenario": source,
            "mode": mode,
            "rule": rule,
            "working_folder": os.getcwd(),
            "backend": backend,
        }
        request |= {"count": count, "threads": cores() if threads is None else threads}
        self._open(request, flat_action, own)

    def _open(self, request: dict[str, Any], flat_action: bool, own: Own) -> None:
        self._request, self.own = request, own
        self.mode: str = request["mode"]
        self.count: int = request["count"]
        self.sets_phases = self.mode in ("signals", "joint")
        self.flat_action = flat_action and self.sets_phases
        self._line = Line()
        opened = self._line.open("open", request)
        self._handle: str = opened["handle"]
        self._finalizer = self._line.closing_with(self, self._handle)
        log_notes(opened["notes"])
        self.layout: dict[str, Any] = opened["layout"]
        pinned = (text.split("=", 1) for text in self.layout["pinned_settings"])
        self.control = {key.removeprefix("control."): json.loads(value) for key, value in pinned}
        self.table = map_columns(self.layout, self.count)
        self.phase_counts = np.array(self.layout["phase_counts"], dtype=np.int64)
        most_phases = int(self.phase_counts.max(initial=0))
        self._mask_shape = (self.count, len(self.phase_counts), most_phases)
        self.usual_space, self.action_space = spaces_of(self.mode, self.layout, self.flat_action)
        self.rewards, self.signal_rewards = (
            self.table[name].copy() if own.reward_fn else self.table[name]
            for name in ("reward", "signal_rewards")
        )
        self.memories: list[dict[Any, Any]] = [{} for _ in range(self.count)]
        self._own_observations: list[Any] = [None] * self.count
        self._shelves: dict[str, Shelf] = {}
        self._read: dict[tuple[int, str], Array] = {}
        self._started: set[int] = set()
        self.observation_space = self.usual_space
        if own.observation_space is not None:
            self.observation_space = own.observation_space
        elif own.observation_fn is not None:
            self._start({0: 0})
            self.observation_space = _own.space_of(own.observation_fn(Traffic(self, 0)))
            self._started.clear()

    def __getstate__(self) -> dict[str, Any]:
        """How to open another like it, and snapshots of its episodes."""
        rows = self._started if self._finalizer.alive else set()
        if self._request["backend"] == "sumo":
            if not all(self.table["ended"][row].any() for row in rows):
                raise InputError("an episode in SUMO cannot be copied; copy before reset")
            rows = set()
        space = self.observation_space if self.own.observation_fn else None
        own = dataclasses.replace(self.own, observation_space=space)
        return {
            "arguments": (self._request, self.flat_action, own),
            "snapshots": {row: self.snapshot(row) for row in rows},
            "kept": (self.memories, self._own_observations),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._open(*state["arguments"])
        for row, snapshot in state["snapshots"].items():
            self._restore(row, snapshot)
        self.memories, self._own_observations = state["kept"]

    def call(self, method: str, *arguments: object) -> str:
        return self._line.call(method, self._handle, *arguments)

    def reset(self, seeds: Mapping[int, int]) -> None:
        """Starts an episode in the environments that are given a seed."""
        self._start(seeds)
        self._observe(seeds)

    def step(self, actions: Any, resets: Mapping[int, int] | None = None) -> Episodes:
        """Steps all environments but those in ``resets``. Returns the episodes that ended."""
        self.settle()
        named = self._write(actions)
        if len(self._started) < self.count:
            raise InputError(_NO_EPISODE)
        self.table["command"][:] = STEP
        if resets:
            self._order_resets(resets)
        self._read.clear()
        reply = self.call("advance", *named)
        if self.own.reward_fn:
            self._reward(self.own.reward_fn, resets or ())
        self._observe(range(self.count))
        return {int(i): episode for i, episode in json.loads(reply).items()} if reply else {}

    def settle(self) -> None:
        """After an interrupted call, waits until Java is done with the shared memory."""
        if self._line.was_interrupted or not self._line.is_ours:
            self.call("settle")

    def read(self, row: int, name: str) -> Array:
        """One of the tables of ``Traffic``; the same array until the next step."""
        table = self._read.get((row, name))
        if table is None:
            if row not in self._started:
                raise InputError(_NO_EPISODE)
            self.settle()
            if name not in self._shelves:
                self._shelves[name] = Shelf(name, self.count)
            table = self._read[row, name] = self._shelves[name].take(row, self.call)
        return table

    def observations(self, rows: int | slice = slice(None)) -> Any:
        if self.own.observation_fn is None:
            return self.usual_observations(rows)
        if isinstance(rows, int):
            return self._own_observations[rows]
        space, items = self.observation_space, self._own_observations[rows]
        stacked: Any = create_empty_array(space, len(items))
        return concatenate(space, items, stacked)

    def usual_observations(self, rows: int | slice) -> Any:
        if self.mode == "joint":
            return {part: self.table[part][rows].copy() for part in ("network", "signals")}
        if self.mode == "prices":
            width = len(self.layout["price_features"])
            return self.table["movements"].reshape(self.count, -1, width)[rows].copy()
        return self.table["signals" if self.sets_phases else "network"][rows].copy()

    @functools.cached_property
    def graph(self) -> dict[str, Any]:
        return parse_graph(self.call("graph"))

    def masks(self) -> Array:
        """By environment, signal and phase: 1 where the phase may be chosen now."""
        return self.table["action_mask"].reshape(self._mask_shape)

    def info(self, row: int) -> dict[str, Any]:
        info: dict[str, Any] = {"time_s": self.table["time_s"].item(row)}
        if self.mode == "prices":
            info["rule_prices"] = self.table["rule_prices"][row].copy()
        if self.sets_phases:
            info["action_mask"] = self.masks()[row].copy()
            info["rule_phases"] = self.table["rule_phases"][row].copy()
        return info

    def flat_mask(self, row: int) -> Array:
        """The masks of all signals end to end, without the phases that they lack."""
        exists = np.arange(self._mask_shape[2]) < self.phase_counts[:, None]
        return np.asarray(self.masks()[row][exists], dtype=np.bool_)

    def snapshot(self, row: int) -> bytes:
        return base64.b64decode(self.call("snapshot", row))

    def restore(self, row: int, snapshot: bytes) -> None:
        self._restore(row, snapshot)
        self.memories[row] = {}
        self._observe([row])

    def close(self) -> None:
        self._finalizer()

    def _restore(self, row: int, snapshot: bytes) -> None:
        self._read.clear()
        self.call("restore", row, base64.b64encode(snapshot).decode())
        self._started.add(row)

    def _start(self, seeds: Mapping[int, int]) -> None:
        self.settle()
        self.table["command"][:] = SKIP
        self._order_resets(seeds)
        self._read.clear()
        self._started.update(seeds)
        self.call("advance")

    def _reward(self, function: _own.Function, resets: Container[int]) -> None:
        signals = len(self.graph["signal_ids"])
        for row in range(self.count):
            value = 0 if row in resets else function(Traffic(self, row))
            self.rewards[row, 0], by_signal = _own.rewards(value, signals)
            if self.sets_phases:
                self.signal_rewards[row] = by_signal

    def _observe(self, rows: Iterable[int]) -> None:
        if function := self.own.observation_fn:
            for row in rows:
                value = function(Traffic(self, row))
                self._own_observations[row] = _own.observation(value, self.observation_space)

    def _order_resets(self, seeds: Mapping[int, int]) -> None:
        for row, seed in seeds.items():
            if not -(2**63) <= seed < 2**64:
                raise InputError(f"seed {seed} does not fit into 64 bits")
            self.table["command"][row] = RESET
            self.table["seed"][row] = (int(seed) + 2**63) % 2**64 - 2**63
            self.memories[row] = {}

    def _write(self, actions: Any) -> tuple[str, ...]:
        """Returns what does not go through the table, and so goes with the call."""
        if self.mode == "vehicles":
            return (_actions.named_trips(actions, self.count),)
        if self.flat_action:
            _actions.write_flat(self.table, self.masks(), actions)
        elif self.mode == "joint":
            _actions.write_joint(self.table, actions)
        else:
            _actions.write_part(self.table["phases" if self.sets_phases else "holding"], actions)
        return ()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def draw_seed(random: np.random.Generator) -> int:
    """The seed of an episode that was given none. It is far above those that people type."""
    return int(random.integers(2**32, 2**63))
