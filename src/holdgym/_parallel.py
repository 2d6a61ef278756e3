"""The PettingZoo environment: an agent for each signal, and one for holding."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from gymnasium import Space, spaces
from pettingzoo import AECEnv, ParallelEnv
from pettingzoo.utils import parallel_to_aec

from holdgym import _render
from holdgym._batch import Batch
from holdgym._env import as_row
from holdgym._errors import InputError
from holdgym._own import Function, Own
from holdgym._settings import Scenario, source
from holdgym._shared import Array
from holdgym._spaces import box
from holdgym._traffic import Traffic
from holdgym._vector import Seeder

HOLDING = "holding"

ByAgent = dict[str, Any]


def parallel_env(
    scenario: Scenario = "grid",
    *,
    mode: str = "joint",
    rule: str = "qmp",
    backend: str = "engine",
    render_mode: str | None = None,
    reward_fn: Function | None = None,
    observation_fn: Function | None = None,
    observation_space: Space[Any] | None = None,
    **overrides: Any,
) -> TrafficParallelEnv:
    """Takes the arguments of ``TrafficEnv``.

    The agents are ``holding`` and ``signal_<id>``, as far as the mode has them. All get the same
    reward, unless ``control.reward`` names a local one or ``reward_fn`` returns one for each
    signal. ``observation_fn`` returns a row for each signal. A signal's mask is in its info.
    """
    if mode == "prices":
        raise InputError("mode 'prices' has one agent; use gymnasium.make('holdgym/Prices-v0')")
    if mode == "vehicles":
        raise InputError("mode 'vehicles' has one agent; use holdgym.TrafficEnv(mode='vehicles')")
    own = Own(reward_fn, observation_fn, observation_space)
    batch = Batch(source(scenario, overrides), mode, rule, backend, own)
    return TrafficParallelEnv(batch, _render.checked_mode(render_mode))


def aec_env(scenario: Scenario = "grid", **arguments: Any) -> AECEnv:
    """``parallel_env`` with agents that act in turn. Time moves on when the last one has."""
    return parallel_to_aec(parallel_env(scenario, **arguments))


class TrafficParallelEnv(ParallelEnv):  # type: ignore[misc]
    """Made by ``parallel_env``."""

    metadata = _render.METADATA | {"name": "holdgym_v0"}

    def __init__(self, batch: Batch, render_mode: str | None) -> None:
        self._batch = batch
        self._seeder = Seeder()
        self._signals = [f"signal_{name}" for name in batch.layout["signal_ids"]]
        self.render_mode = render_mode
        self.control = batch.control
        self.observation_spaces: dict[str, Space[Any]] = {}
        self.action_spaces: dict[str, Space[Any]] = {}
        if batch.mode != "signals":
            self.observation_spaces[HOLDING] = box(batch.layout["network_features"])
            self.action_spaces[HOLDING] = spaces.Box(-1, 1, batch.table["holding"].shape[1:])
        for agent, phases in zip(self._signals, batch.phase_counts, strict=True):
            self.observation_spaces[agent] = box(batch.layout["signal_features"])
            self.action_spaces[agent] = spaces.Discrete(int(phases))
        if batch.own.observation_fn:
            self.observation_spaces |= self._own_spaces()
        self.state_space = spaces.flatten_space(batch.usual_space)
        self.possible_agents = list(self.action_spaces)
        self.agents: list[str] = []

    @property
    def graph(self) -> dict[str, Any]:
        """As ``TrafficEnv.graph``. Its signals are in the order of the agents."""
        return self._batch.graph

    @property
    def traffic(self) -> Traffic:
        """As ``TrafficEnv.traffic``."""
        return Traffic(self._batch, 0)

    def observation_space(self, agent: str) -> Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> Space[Any]:
        return self.action_spaces[agent]

    def reset(
        self, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[ByAgent, ByAgent]:
        self._batch.reset({0: self._seeder.next(0, seed)})
        self.agents = list(self.possible_agents)
        return self._observe({})

    def step(
        self, actions: Mapping[str, Any]
    ) -> tuple[ByAgent, ByAgent, ByAgent, ByAgent, ByAgent]:
        if self.agents and set(actions) != set(self.agents):
            wrong = sorted(set(actions) ^ set(self.agents))
            raise InputError(f"expected one action for each agent; missing or unknown: {wrong[:5]}")
        parts = {"holding": actions.get(HOLDING), "phases": [actions.get(s) for s in self._signals]}
        by_mode = {"holding": parts["holding"], "signals": parts["phases"], "joint": parts}
        if not self.agents:
            raise InputError("no episode is running; call reset")
        episodes = self._batch.step(as_row(by_mode[self._batch.mode]))
        observations, infos = self._observe({"score": episodes[0]} if episodes else {})
        table = self._batch.table
        rewards, terminated, truncated = (
            dict.fromkeys(self.agents, value)
            for value in (self._batch.rewards.item(0), *table["ended"][0].tolist())
        )
        rewards.update(zip(self._signals, self._batch.signal_rewards[0].tolist(), strict=True))
        if episodes:
            self.agents = []
        return observations, rewards, terminated, truncated, infos

    def state(self) -> Array:
        return np.concatenate([self._batch.table[part][0] for part in ("network", "signals")])

    def render(self) -> Any:
        return _render.render(self._batch, 0) if self.render_mode else None

    def close(self) -> None:
        self._batch.close()

    def _own_spaces(self) -> dict[str, Space[Any]]:
        """Each signal gets its row. Only without signals does the holding agent get the whole."""
        space, count = self._batch.observation_space, len(self._signals)
        if not count:
            return {HOLDING: space}
        if not isinstance(space, spaces.Box) or len(space.shape) < 2 or space.shape[0] != count:
            self.close()
            raise InputError(
                f"observation_fn must return an array with a row for each of the {count} signals; "
                f"its space is {space}"
            )
        kind: Any = space.dtype
        return {
            agent: spaces.Box(space.low[s], space.high[s], dtype=kind)
            for s, agent in enumerate(self._signals)
        }

    def _observe(self, extra: dict[str, Any]) -> tuple[ByAgent, ByAgent]:
        batch = self._batch
        info = batch.info(0)
        infos = {agent: {"time_s": info["time_s"], **extra} for agent in self.agents}
        observations = {}
        if batch.mode != "signals":
            usual = batch.table["network"][0].copy()
            observations[HOLDING] = usual if self._signals else batch.observations(0)
        if batch.own.observation_fn:
            rows = batch.observations(0)
        else:
            rows = (
                batch.table["signals"][0].reshape(-1, len(batch.layout["signal_features"])).copy()
            )
        for s, agent in enumerate(self._signals):
            observations[agent] = rows[s]
            infos[agent]["action_mask"] = info["action_mask"][s, : batch.phase_counts[s]]
            infos[agent]["rule_phase"] = int(info["rule_phases"][s])
        return observations, infos
