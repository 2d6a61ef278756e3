"""One signal: its phase, what can be measured at it, and its reward."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import permutations
from typing import Any, ClassVar, NamedTuple

import numpy as np
from gymnasium import spaces
from numpy.typing import NDArray

from holdgym._errors import InputError
from holdgym.sumo_rl._engine import UnnamedVehicles
from holdgym.sumo_rl._simulator import (
    DENSITY,
    HALTING,
    MIN_GAP_M,
    QUEUE,
    SPEED_SHARES,
    VEHICLES,
    WAITING_S,
    Layout,
    yellow,
)

RewardFunction = Callable[["TrafficSignal"], Any]
Reward = str | RewardFunction | Sequence[str | RewardFunction]

_WHOLE = (int, np.integer)


class Phase(NamedTuple):
    """``state`` has a letter for each of the signal's connections, as in SUMO.

    sumo-rl gives each green a ``duration`` of 60 s, though the agent decides how long it lasts.
    """

    state: str
    duration: float = 60


class TrafficSignal:
    """Made anew by each reset, and handed to reward and observation functions.

    ``env`` is the ``SumoEnvironment`` that made it.
    ``lanes`` are SUMO's ids of the incoming lanes, in the order of the signal's connections.
    """

    MIN_GAP = MIN_GAP_M

    def __init__(self, env: Any, layout: Layout, index: int, reward: Reward) -> None:
        self.id, self.env, self.sumo = layout.id, env, env.sumo
        self.delta_time: int = env.delta_time
        self.yellow_time: int = env.yellow_time
        self.min_green: int = env.min_green
        self.max_green: int = env.max_green
        self.enforce_max_green = env.enforce_max_green
        self.lanes, self.out_lanes = list(layout.lanes), list(layout.out_lanes)
        self.lanes_length = dict(layout.lengths_m)
        self.green_phases = [Phase(state) for state in layout.greens]
        self.num_green_phases = len(self.green_phases)
        self.green_phase = 0
        self.is_yellow = False
        self.time_since_last_phase_change = 0
        self.last_measure = 0.0
        self.last_reward: Any = None
        self._in, self._out = index, index + len(env.ts_ids)
        self._set_reward(reward, env.reward_weights)
        self.action_space: spaces.Discrete[np.int64] = spaces.Discrete(self.num_green_phases)
        self.observation_fn = env.observation_class(self)
        self.observation_space: spaces.Space[Any] = self.observation_fn.observation_space()

    def _set_reward(self, reward: Reward, weights: Sequence[float] | None) -> None:
        parts = reward if isinstance(reward, list | tuple) else [reward]
        self.reward_list = [self._reward_function(part) for part in parts]
        if not parts:
            raise InputError("reward_fn: the list is empty")
        if weights is not None and len(weights) != len(parts):
            raise InputError(f"reward_weights: has {len(weights)} weights for {len(parts)} rewards")
        self.reward_weights = weights
        self.reward_dim = len(parts) if weights is None else 1
        plain = len(parts) == 1 and weights is None
        self.reward_fn = self.reward_list[0] if plain else TrafficSignal._combined_reward

    def _reward_function(self, reward: Any) -> RewardFunction:
        function = self.reward_fns.get(reward) if isinstance(reward, str) else reward
        if not callable(function):
            known = ", ".join(self.reward_fns)
            raise InputError(f"reward_fn: unknown reward {reward!r}; known: {known}, or a function")
        return function

    @property
    def reward_space(self) -> spaces.Box:
        return spaces.Box(-np.inf, np.inf, (self.reward_dim,), np.float32)

    @cached_property
    def yellow_dict(self) -> dict[tuple[int, int], int]:
        """For a change from one green to another, the place of its yellow in ``all_phases``."""
        changes = permutations(range(self.num_green_phases), 2)
        return {change: i for i, change in enumerate(changes, self.num_green_phases)}

    @cached_property
    def all_phases(self) -> list[Phase]:
        """The greens, and then the yellows between them."""
        changes = permutations(self.green_phases, 2)
        yellows = [Phase(yellow(old.state, new.state), self.yellow_time) for old, new in changes]
        return self.green_phases + yellows

    @property
    def last_ts_waiting_time(self) -> float:
        """The name of ``last_measure`` after sumo-rl 1.4.5."""
        return self.last_measure

    @last_ts_waiting_time.setter
    def last_ts_waiting_time(self, value: float) -> None:
        self.last_measure = value

    @property
    def time_to_act(self) -> bool:
        """Always true between two steps, as all signals act together."""
        return True

    @property
    def next_action_time(self) -> float:
        return float(self.env.sim_step)

    @property
    def may_change(self) -> bool:
        """Whether the phase has had its yellow and its shortest green."""
        return self.time_since_last_phase_change >= self.min_green + self.yellow_time

    def set_next_phase(self, new_phase: Any) -> None:
        """Changes to a green phase with the next step, unless the present one may not end yet."""
        self._change_to(self._checked_phase(new_phase))

    def _change_to(self, phase: int) -> None:
        age = self.time_since_last_phase_change
        if self.enforce_max_green and phase == self.green_phase and age >= self.max_green:
            phase = (phase + 1) % self.num_green_phases
        if phase != self.green_phase and age >= self.min_green + self.yellow_time:
            self.green_phase, self.time_since_last_phase_change = phase, 0

    def _checked_phase(self, action: Any) -> int:
        """The phase that an action names."""
        if isinstance(action, _WHOLE) and 0 <= action < self.num_green_phases:
            return int(action)
        try:
            number = action.item() if hasattr(action, "item") else action
            if 0 <= number < self.num_green_phases and number == int(number):
                return int(number)
        except (TypeError, ValueError):
            pass
        raise InputError(
            f"signal {self.id!r}: the action is {action!r}; "
            f"expected a whole number from 0 to {self.num_green_phases - 1}"
        )

    def compute_observation(self) -> Any:
        return self.observation_fn()

    def compute_reward(self) -> Any:
        self.last_reward = self.reward_fn(self)
        return self.last_reward

    def get_accumulated_waiting_time_per_lane(self) -> list[float]:
        """For each incoming lane, the seconds that its vehicles have stood in it."""
        return self._by_lane(WAITING_S, self._in)

    def get_average_speed(self) -> float:
        """The approaching vehicles' mean speed as a share of the allowed one; 1 with none."""
        sums: list[list[float]] = self.env._reading.sums
        vehicles = sums[VEHICLES][self._in]
        return sums[SPEED_SHARES][self._in] / vehicles if vehicles else 1.0

    def get_pressure(self) -> int:
        """The vehicles in the outgoing lanes less those in the incoming ones."""
        vehicles = self.env._reading.sums[VEHICLES]
        return int(vehicles[self._out] - vehicles[self._in])

    def get_lanes_density(self) -> list[float]:
        """For each incoming lane, its vehicles as a share of its places, up to 1."""
        return self._by_lane(DENSITY, self._in)

    def get_out_lanes_density(self) -> list[float]:
        """The same for each outgoing lane."""
        return self._by_lane(DENSITY, self._out)

    def get_lanes_queue(self) -> list[float]:
        """For each incoming lane, its halting vehicles as a share of its places, up to 1."""
        return self._by_lane(QUEUE, self._in)

    def get_total_queued(self) -> int:
        """The vehicles that halt in the incoming lanes."""
        return int(self.env._reading.sums[HALTING][self._in])

    def get_total_co2(self) -> float:
        """The emissions in the incoming lanes, in mg/s. Only SUMO has them."""
        return float(sum(self.sumo.lane.getCO2Emission(lane) for lane in self.lanes))

    def _get_veh_list(self) -> list[str] | UnnamedVehicles:
        """The vehicles in the incoming lanes. Scripts for sumo-rl call this, and the next."""
        if self.env.backend == "engine":
            return UnnamedVehicles(int(self.env._reading.sums[VEHICLES][self._in]))
        return [name for lane in self.lanes for name in self.sumo.lane.getLastStepVehicleIDs(lane)]

    def _observation_fn_default(self) -> NDArray[np.float32]:
        phase = [index == self.green_phase for index in range(self.num_green_phases)]
        lanes = *self.get_lanes_density(), *self.get_lanes_queue()
        return np.array([*phase, self.may_change, *lanes], np.float32)

    def _by_lane(self, row: int, span: int) -> list[float]:
        values: list[float] = self.env._reading.lanes[row, self.env._spans[span]].tolist()
        return values

    def _diff_waiting_time_reward(self) -> float:
        before = self.last_measure
        self.last_measure = float(self.env._reading.sums[WAITING_S][self._in]) / 100
        return before - self.last_measure

    def _average_speed_reward(self) -> float:
        return self.get_average_speed()

    def _queue_reward(self) -> int:
        return -self.get_total_queued()

    def _pressure_reward(self) -> int:
        return self.get_pressure()

    def _co2_reward(self) -> float:
        return -self.get_total_co2()

    def _combined_reward(self) -> Any:
        parts = np.array([function(self) for function in self.reward_list], np.float32)
        return parts if self.reward_weights is None else float(parts @ self.reward_weights)

    reward_fns: ClassVar[dict[str, RewardFunction]] = {
        "diff-waiting-time": _diff_waiting_time_reward,
        "average-speed": _average_speed_reward,
        "queue": _queue_reward,
        "pressure": _pressure_reward,
        "co2": _co2_reward,
    }

    @classmethod
    def register_reward_fn(cls, fn: RewardFunction) -> RewardFunction:
        """Lets ``reward_fn`` name a function by its ``__name__``."""
        if fn.__name__ in cls.reward_fns:
            raise KeyError(f"there is a reward named {fn.__name__!r} already")
        cls.reward_fns[fn.__name__] = fn
        return fn
