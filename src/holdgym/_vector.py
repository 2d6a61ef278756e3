"""The native vector environment, which steps on Java's threads."""

from __future__ import annotations

import warnings
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from gymnasium import Space
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space

from holdgym import _render
from holdgym._batch import Batch, draw_seed
from holdgym._errors import InputError
from holdgym._own import Function, Own
from holdgym._settings import Scenario, source
from holdgym._shared import Array
from holdgym._traffic import Traffic

# Comparisons play seeds 1 to 20 by default, and the study 1 to 60.
_LAST_EVALUATION_SEED = 60


class Seeder:
    """Episode seeds for several environments, each with the stream that it would have alone."""

    def __init__(self) -> None:
        # A stream starts when it is first used, so that copies of an unused one go their own ways.
        self._streams: defaultdict[int, np.random.Generator] = defaultdict(np.random.default_rng)

    def next(self, row: int, seed: int | None = None) -> int:
        if seed is None:
            return draw_seed(self._streams[row])
        self._streams[row] = np.random.default_rng(seed)
        return seed


class TrafficVectorEnv(VectorEnv[Any, Any, Any]):
    """What ``gymnasium.make_vec`` gives: the same results as a ``SyncVectorEnv``, in one call.

    Takes the arguments of ``TrafficEnv``, and ``threads`` (default: all cores).
    """

    metadata = _render.METADATA | {"autoreset_mode": AutoresetMode.NEXT_STEP}

    def __init__(
        self,
        num_envs: int = 1,
        scenario: Scenario = "grid",
        *,
        mode: str = "holding",
        rule: str = "qmp",
        flat_action: bool = False,
        backend: str = "engine",
        render_mode: str | None = None,
        threads: int | None = None,
        reward_fn: Function | None = None,
        observation_fn: Function | None = None,
        observation_space: Space[Any] | None = None,
        **overrides: Any,
    ) -> None:
        self.num_envs = num_envs
        self.render_mode = _render.checked_mode(render_mode)
        own = Own(reward_fn, observation_fn, observation_space)
        self._batch = Batch(
            source(scenario, overrides), mode, rule, backend, own, flat_action, num_envs, threads
        )
        self._seeder = Seeder()
        self._warned = False
        self.control: dict[str, Any] = self._batch.control
        self.movement_features = [f["name"] for f in self._batch.layout["price_features"]]
        self.single_observation_space = self._batch.observation_space
        self.single_action_space = self._batch.action_space
        self.observation_space = batch_space(self.single_observation_space, num_envs)
        self.action_space = batch_space(self.single_action_space, num_envs)

    @property
    def graph(self) -> dict[str, Any]:
        """As ``TrafficEnv.graph``."""
        return self._batch.graph

    @property
    def traffic(self) -> tuple[Traffic, ...]:
        """``TrafficEnv.traffic`` for each environment."""
        return tuple(Traffic(self._batch, row) for row in range(self.num_envs))

    def reset(
        self,
        *,
        seed: int | Sequence[int | None] | None = None,
        options: dict[str, Any] | None = None,
    ) -> tuple[Any, dict[str, Any]]:
        """One seed counts up over the environments. ``options["reset_mask"]`` picks some.

        A seed names the episode that is played first; later ones are drawn. Evaluation plays seeds
        1 to 60 by default, so those give a warning. Learn on others, such as ``seed=1_000_000``.
        """
        rows = range(self.num_envs)
        seeds = (
            seed
            if isinstance(seed, Sequence)
            else [None if seed is None else seed + i for i in rows]
        )
        if len(seeds) != self.num_envs:
            raise InputError(f"expected {self.num_envs} seeds, found {len(seeds)}")
        chosen = (options or {}).get("reset_mask", [True] * self.num_envs)
        self._warn_if_for_evaluation(seeds[i] for i in rows if chosen[i])
        self._batch.reset({i: self._seeder.next(i, seeds[i]) for i in rows if chosen[i]})
        return self._batch.observations(), self._infos()

    def step(self, actions: Any) -> tuple[Any, Array, Array, Array, dict[str, Any]]:
        batch = self._batch
        batch.settle()
        ended = batch.table["ended"]
        over = np.flatnonzero(ended.any(axis=1)).tolist() if ended.any() else []
        episodes = batch.step(actions, {i: self._seeder.next(i) for i in over})
        infos = self._infos()
        for row, episode in episodes.items():
            infos = self._add_info(infos, {"score": episode}, row)
        rewards = batch.rewards[:, 0].copy()
        return batch.observations(), rewards, ended[:, 0].copy(), ended[:, 1].copy(), infos

    def render(self) -> Any:
        if self.render_mode is None:
            return None
        return tuple(_render.render(self._batch, row) for row in range(self.num_envs))

    def close_extras(self, **kwargs: Any) -> None:
        if hasattr(self, "_batch"):
            self._batch.close()

    def _warn_if_for_evaluation(self, seeds: Iterable[int | None]) -> None:
        shared = [seed for seed in seeds if seed is not None and 1 <= seed <= _LAST_EVALUATION_SEED]
        if shared and not self._warned:
            self._warned = True
            warnings.warn(
                f"this vector environment is about to play seed {shared[0]}, and evaluation uses"
                f" 1 to {_LAST_EVALUATION_SEED} by default; to learn on other episodes, start with"
                " reset(seed=1_000_000)",
                stacklevel=3,
            )

    def _infos(self) -> dict[str, Any]:
        table = self._batch.table
        infos = {"time_s": table["time_s"][:, 0].astype(np.int64)}
        if self._batch.mode == "prices":
            infos["rule_prices"] = table["rule_prices"].copy()
        if self._batch.sets_phases:
            infos["action_mask"] = self._batch.masks().copy()
            infos["rule_phases"] = table["rule_phases"].copy()
        return infos | {f"_{key}": np.ones(self.num_envs, np.bool_) for key in infos}
