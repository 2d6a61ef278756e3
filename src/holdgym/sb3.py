"""A Stable-Baselines3 ``VecEnv`` that steps on Java's threads. Needs ``holdgym[sb3]``."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import gymnasium
import numpy as np
from gymnasium import Space
from stable_baselines3.common.vec_env import VecEnv, VecMonitor
from stable_baselines3.common.vec_env.base_vec_env import VecEnvIndices, VecEnvStepReturn

from holdgym import _render
from holdgym._batch import Batch
from holdgym._errors import InputError
from holdgym._own import Function, Own
from holdgym._settings import Scenario, source
from holdgym._vector import Seeder

__all__ = ["make_vec_env"]


def make_vec_env(
    n_envs: int = 1,
    scenario: Scenario = "grid",
    *,
    mode: str = "holding",
    rule: str = "qmp",
    backend: str = "engine",
    render_mode: str | None = None,
    threads: int | None = None,
    reward_fn: Function | None = None,
    observation_fn: Function | None = None,
    observation_space: Space[Any] | None = None,
    **overrides: Any,
) -> VecEnv:
    """Takes the arguments of ``TrafficEnv``. A joint action is flat, as SB3 takes no dicts."""
    if mode == "vehicles":
        raise InputError("mode 'vehicles' has actions of no fixed size, which SB3 does not take")
    own = Own(reward_fn, observation_fn, observation_space)
    flat_action = mode == "joint"
    batch = Batch(
        source(scenario, overrides), mode, rule, backend, own, flat_action, n_envs, threads
    )
    return VecMonitor(_TrafficVecEnv(batch, _render.checked_mode(render_mode)))


class _TrafficVecEnv(VecEnv):
    def __init__(self, batch: Batch, render_mode: str | None) -> None:
        self._batch = batch
        self._seeder = Seeder()
        self._actions: Any = None
        self.render_mode = render_mode
        super().__init__(batch.count, batch.observation_space, batch.action_space)

    def reset(self) -> Any:
        """A learner's seed starts the streams, so it never plays the small seeds of evaluation."""
        rows = range(self.num_envs)
        for row in rows:
            if self._seeds[row] is not None:
                self._seeder.next(row, self._seeds[row])
        self._batch.reset({row: self._seeder.next(row) for row in rows})
        self._reset_seeds()
        self._reset_options()
        self.reset_infos = [self._batch.info(row) for row in rows]
        return self._batch.observations()

    def step_async(self, actions: Any) -> None:
        self._actions = actions

    def step_wait(self) -> VecEnvStepReturn:
        batch = self._batch
        episodes = batch.step(self._actions)
        rewards = batch.rewards[:, 0].astype(np.float32)
        dones = np.asarray(batch.table["ended"].any(axis=1))
        infos = [batch.info(row) for row in range(self.num_envs)]
        for row, episode in episodes.items():
            infos[row]["score"] = episode
            infos[row]["terminal_observation"] = batch.observations(row)
            infos[row]["TimeLimit.truncated"] = bool(batch.table["ended"][row, 1])
        if episodes:
            batch.reset({row: self._seeder.next(row) for row in episodes})
        return batch.observations(), rewards, dones, infos

    def close(self) -> None:
        self._batch.close()

    def get_images(self) -> Sequence[Any]:
        return [_render.render(self._batch, row) for row in range(self.num_envs)]

    def get_attr(self, attr_name: str, indices: VecEnvIndices = None) -> list[Any]:
        return [getattr(self, attr_name) for _ in self._get_indices(indices)]

    def set_attr(self, attr_name: str, value: Any, indices: VecEnvIndices = None) -> None:
        raise AttributeError("these environments live in Java, and have no attributes to set")

    def env_method(
        self, method_name: str, *method_args: Any, indices: VecEnvIndices = None, **kwargs: Any
    ) -> list[Any]:
        method = getattr(self, method_name) if method_name == "action_masks" else None
        if method is None:
            raise AttributeError(f"these environments have no method {method_name!r}")
        masks = method()
        return [masks[row] for row in self._get_indices(indices)]

    def action_masks(self) -> list[Any]:
        return [self._batch.flat_mask(row) for row in range(self.num_envs)]

    def env_is_wrapped(
        self,
        wrapper_class: type[gymnasium.Wrapper[Any, Any, Any, Any]],
        indices: VecEnvIndices = None,
    ) -> list[bool]:
        return [False for _ in self._get_indices(indices)]
