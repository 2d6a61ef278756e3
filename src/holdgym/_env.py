"""The Gymnasium environment."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import gymnasium
import numpy as np
from gymnasium import Space
from numpy.typing import NDArray

from holdgym import _render
from holdgym._batch import Batch, draw_seed
from holdgym._own import Function, Own
from holdgym._settings import Scenario, source
from holdgym._traffic import Traffic


class TrafficEnv(gymnasium.Env[Any, Any]):
    """A scenario as a Gymnasium environment; see docs/environments.md for its spaces.

    Args:
        scenario: a built-in name, a scenario JSON or a dict of its keys, a ``.sumocfg``, a CityFlow
            config, a folder of TNTP or GMNS files, or a list of files as ``import`` takes them.
        mode: ``holding``, ``prices``, ``signals``, ``joint``, or ``vehicles`` to name whom to hold.
        rule: ``SIGNALS`` or ``SIGNALS+HOLDING``; it runs what the agent does not.
        flat_action: makes the action one ``Box``: the thresholds, then a score for each phase.
        backend: ``engine``, or ``sumo`` for microscopic SUMO.
        render_mode: ``None`` or ``rgb_array``.
        reward_fn: a function of the ``Traffic`` that returns a number, or one for each signal.
        observation_fn: a function of the ``Traffic`` that returns an array, or a dict of arrays.
        observation_space: that function's; by default one of its shape, without bounds.
        **overrides: scenario keys, as ``horizon_s=3600`` or ``demand={"scale": 1.2}``.
    """

    metadata = _render.METADATA

    def __init__(
        self,
        scenario: Scenario = "grid",
        *,
        mode: str = "holding",
        rule: str = "qmp",
        flat_action: bool = False,
        backend: str = "engine",
        render_mode: str | None = None,
        reward_fn: Function | None = None,
        observation_fn: Function | None = None,
        observation_space: Space[Any] | None = None,
        **overrides: Any,
    ) -> None:
        self.render_mode = _render.checked_mode(render_mode)
        # Vector wrappers write into the metadata, so each environment has its own.
        self.metadata = dict(self.metadata)
        own = Own(reward_fn, observation_fn, observation_space)
        self._batch = Batch(source(scenario, overrides), mode, rule, backend, own, flat_action)
        self.observation_space = self._batch.observation_space
        self.action_space = self._batch.action_space
        layout = self._batch.layout
        self.network_features: list[str] = [f["name"] for f in layout["network_features"]]
        self.signal_features: list[str] = [f["name"] for f in layout["signal_features"]]
        self.movement_features: list[str] = [f["name"] for f in layout["price_features"]]
        self.signal_ids: list[str] = layout["signal_ids"]
        self.reward_unit_s: float = layout["reward_unit_s"]
        self.control: dict[str, Any] = self._batch.control

    @property
    def graph(self) -> dict[str, Any]:
        """The links, lanes, movements, signals and lots, as docs/own-ideas.md lists them."""
        return self._batch.graph

    @property
    def traffic(self) -> Traffic:
        """The lanes, vehicles and trips as they are now."""
        return Traffic(self._batch, 0)

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Any, dict[str, Any]]:
        """Starts the episode that ``holdgym run --seed`` plays for the same seed."""
        super().reset(seed=seed)
        self._batch.reset({0: draw_seed(self.np_random) if seed is None else seed})
        return self._batch.observations(0), self._batch.info(0)

    def step(self, action: Any) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        """On the last step, ``info["score"]`` holds the episode's score."""
        batch = self._batch
        episodes = batch.step(as_row(action))
        info = batch.info(0)
        if episodes:
            info["score"] = episodes[0]
        terminated, truncated = batch.table["ended"][0].tolist()
        return batch.observations(0), batch.rewards.item(0), terminated, truncated, info

    def render(self) -> Any:
        return _render.render(self._batch, 0) if self.render_mode else None

    def close(self) -> None:
        self._batch.close()

    def holding_action(self, phi_links: float, tau_s: float, rho: float) -> NDArray[np.float32]:
        """The holding action that stands for these thresholds in every district."""
        ranges = self._batch.layout["holding_ranges"]
        low, high = (np.array([r[end] for r in ranges]) for end in ("low", "high"))
        values = np.resize([phi_links, tau_s, rho], len(ranges))
        return np.asarray(2 * (values - low) / np.maximum(high - low, 1e-9) - 1, np.float32)

    def action_masks(self) -> NDArray[np.bool_]:
        """The allowed phases of all signals end to end, as maskable learners ask for them."""
        return self._batch.flat_mask(0)

    def snapshot(self) -> bytes:
        """The running episode, random streams included. It is valid within this release."""
        return self._batch.snapshot(0)

    def restore(self, snapshot: bytes) -> tuple[Any, dict[str, Any]]:
        """Goes to a snapshot of an environment like this one; returns what ``reset`` does."""
        self._batch.restore(0, snapshot)
        return self._batch.observations(0), self._batch.info(0)


def as_row(action: Any) -> Any:
    """One environment's action as a batch of one."""
    if isinstance(action, np.ndarray):
        return action[None]
    if isinstance(action, Mapping):
        return {part: as_row(values) for part, values in action.items()}
    return [action]
