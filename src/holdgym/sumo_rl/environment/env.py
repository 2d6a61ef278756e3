"""sumo-rl's environment."""

from __future__ import annotations

import itertools
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import gymnasium
import numpy as np
from gymnasium import Space, spaces
from gymnasium.utils import EzPickle

from holdgym._errors import InputError
from holdgym.sumo_rl import _arguments
from holdgym.sumo_rl._engine import UnnamedVehicles
from holdgym.sumo_rl._infos import Info, Infos, system_info, write_csv
from holdgym.sumo_rl._simulator import (
    ROWS,
    Connection,
    Reading,
    Totals,
    observed_spans,
    spans,
    summarised,
)
from holdgym.sumo_rl.environment.observations import DefaultObservationFunction, ObservationFunction
from holdgym.sumo_rl.environment.traffic_signal import Reward, TrafficSignal

File = str | os.PathLike[str]

_labels = itertools.count()


class SumoEnvironment(gymnasium.Env[Any, Any], EzPickle):
    """Signal control on SUMO's files, with sumo-rl's arguments; docs/sumo-rl.md describes them.

    ``backend`` is ``"engine"`` or ``"sumo"``. With ``single_agent`` it is a Gymnasium environment.
    Otherwise ``reset`` returns the observations by signal, and ``step`` takes the actions by
    signal and returns observations, rewards, dones and one info. A copy or a pickle has the same
    arguments, and needs a reset.
    """

    def __init__(
        self,
        net_file: File,
        route_file: File,
        out_csv_name: File | None = None,
        use_gui: bool = False,
        virtual_display: tuple[int, int] = (3200, 1800),
        begin_time: int = 0,
        num_seconds: int = 20000,
        max_depart_delay: int = -1,
        waiting_time_memory: int = 1000,
        time_to_teleport: int = -1,
        delta_time: int = 5,
        yellow_time: int = 2,
        min_green: int = 5,
        max_green: int = 50,
        single_agent: bool = False,
        reward_fn: Reward | Mapping[str, Reward] = "diff-waiting-time",
        observation_class: type[ObservationFunction] = DefaultObservationFunction,
        add_system_info: bool = True,
        add_per_agent_info: bool = True,
        sumo_seed: str | int = "random",
        fixed_ts: bool = False,
        sumo_warnings: bool = True,
        additional_sumo_cmd: str | None = None,
        render_mode: str | None = None,
        *,
        enforce_max_green: bool = False,
        reward_weights: Sequence[float] | None = None,
        ts_ids: Sequence[str] | None = None,
        backend: str = "engine",
    ) -> None:
        given = {name: value for name, value in locals().items() if name != "self"}
        EzPickle.__init__(self, **given)
        settings = _arguments.settings(given)
        self.out_csv_name, self.backend = out_csv_name, backend
        self.use_gui, self.virtual_display = use_gui, virtual_display
        self.begin_time = settings.begin_time
        self.sim_max_time = settings.begin_time + settings.num_seconds
        self.delta_time, self.yellow_time = settings.delta_time, settings.yellow_time
        self.min_green, self.max_green = min_green, max_green
        self.enforce_max_green = enforce_max_green
        self.single_agent, self.fixed_ts = single_agent, fixed_ts
        self.reward_fn, self.reward_weights = reward_fn, reward_weights
        self.observation_class = observation_class
        self.add_system_info, self.add_per_agent_info = add_system_info, add_per_agent_info
        self.sumo_seed, self.sumo_warnings = sumo_seed, sumo_warnings
        self.max_depart_delay, self.time_to_teleport = max_depart_delay, time_to_teleport
        self.waiting_time_memory = waiting_time_memory
        self.additional_sumo_cmd = additional_sumo_cmd
        self._net, self._route = net_file, route_file
        self.reward_range = (-np.inf, np.inf)
        self.label = str(next(_labels))
        self.episode = 0
        self.metrics: list[Info] = []
        self.observations: dict[str, Any] = {}
        self.rewards: dict[str, Any] = {}
        self.sim_step = float(begin_time)
        self._running = False
        self._simulator = _arguments.simulator(backend, settings)
        self.sumo: Any = Connection(self._simulator)
        layouts = self._simulator.layouts
        self.ts_ids = [layout.id for layout in layouts]
        self._spans, self._observed_spans = spans(layouts), observed_spans(layouts)
        empty = np.zeros((ROWS, self._spans[-1].stop))
        self._reading = summarised(layouts, empty, Totals._make([0.0] * len(Totals._fields)))
        self._infos = Infos(self.ts_ids, system=add_system_info, per_agent=add_per_agent_info)
        self._make_signals()
        # The spaces outlast the signals, so that a seed given to one holds across resets.
        self._first_signals = self.traffic_signals
        self.observation_space = self._signals[0].observation_space
        self.action_space = self._signals[0].action_space

    def _make_signals(self) -> None:
        rewards = _arguments.rewards(self.reward_fn, self.ts_ids)
        self.vehicles: Any = UnnamedVehicles() if self.backend == "engine" else {}
        self._signals = [
            TrafficSignal(self, layout, index, rewards[layout.id])
            for index, layout in enumerate(self._simulator.layouts)
        ]
        self.traffic_signals = {signal.id: signal for signal in self._signals}

    def observation_spaces(self, ts_id: str) -> Space[Any]:
        return self._first_signals[ts_id].observation_space

    def action_spaces(self, ts_id: str) -> spaces.Discrete[np.int64]:
        return self._first_signals[ts_id].action_space

    @property
    def reward_dim(self) -> int:
        return self._signals[0].reward_dim

    @property
    def reward_space(self) -> spaces.Box:
        return self._signals[0].reward_space

    def reset(self, seed: int | None = None, *, options: dict[str, Any] | None = None) -> Any:
        """Saves the last episode's CSV and starts another. A seed becomes ``sumo_seed``."""
        if seed is not None:
            self.sumo_seed = seed = _arguments.whole("seed", seed, 0)
        super().reset(seed=seed)
        if self.episode:
            self.save_csv(self.out_csv_name, self.episode)
        self._running = False
        reading = self._simulator.start(_arguments.seed(self.sumo_seed))
        self._running = True
        self.episode += 1
        self.metrics = []
        self.sim_step = float(self.begin_time)
        self._make_signals()
        self._observe(reading)
        if self.single_agent:
            return self.observations[self.ts_ids[0]], self._log_info()
        return self.observations

    def step(self, action: Any) -> Any:
        """Runs ``delta_time`` seconds. A signal that is given no action keeps its phase."""
        if self.single_agent:
            first = self.ts_ids[0]
            unset = action is None or (isinstance(action, Mapping) and not action)
            info, over = self._advance({} if unset else {first: action})
            return self.observations[first], self.rewards[first], False, over, info
        info, over = self._advance({} if action is None else action)
        dones = dict.fromkeys(self.ts_ids, False)
        dones["__all__"] = over
        return self.observations, self.rewards, dones, info

    def _advance(self, actions: Mapping[str, Any]) -> tuple[Info, bool]:
        if not self._running:
            raise InputError("no episode is running; call reset")
        signals = self._signals
        if not self.fixed_ts:
            self._obey(actions)
        # A step that fails or is interrupted leaves the two sides apart.
        self._running = False
        reading = self._simulator.advance([signal.green_phase for signal in signals])
        self._running = True
        self.sim_step += self.delta_time
        if not self.fixed_ts:
            for signal in signals:
                signal.time_since_last_phase_change += self.delta_time
        self._observe(reading)
        self.rewards = {signal.id: signal.compute_reward() for signal in signals}
        return self._log_info(), self.sim_step >= self.sim_max_time

    def _obey(self, actions: Mapping[str, Any]) -> None:
        """Takes all actions, or none if one is wrong."""
        by_id = self.traffic_signals
        if not hasattr(actions, "items"):
            raise InputError("the actions must be a dict by signal, or else set single_agent=True")
        if not actions.keys() <= by_id.keys():
            unknown = next(name for name in actions if name not in by_id)
            raise InputError(f"there is an action for {unknown!r}, which is not among ts_ids")
        phases = [by_id[name]._checked_phase(action) for name, action in actions.items()]
        for name, phase in zip(actions, phases, strict=True):
            by_id[name]._change_to(phase)

    def _observe(self, reading: Reading) -> None:
        self._reading = reading
        if reading.waits:
            self.vehicles.update(reading.waits)
        if self.observation_class is DefaultObservationFunction:
            self.observations = self._default_observations()
        else:
            self.observations = {ts.id: ts.compute_observation() for ts in self._signals}

    def _log_info(self) -> Info:
        """Each info that is handed out is a row of the CSV."""
        info = self._infos.whole(self.sim_step, self._reading.sums, self._reading.totals)
        self.metrics.append(info.copy())
        return info

    def _get_system_info(self) -> Info:
        """Rewards for sumo-rl call this, and the next, for measures beyond their own signal."""
        measures, counts = system_info(self._reading.totals)
        return measures | counts

    def _get_per_agent_info(self) -> Info:
        infos = Infos(self.ts_ids, system=False, per_agent=True)
        info = infos.whole(self.sim_step, self._reading.sums, self._reading.totals)
        del info["step"]
        return info

    def _default_observations(self) -> dict[str, Any]:
        """What ``DefaultObservationFunction`` gives, for all signals in one array."""
        flat = self._reading.observed.copy()
        cells = flat.data
        observations = {}
        for signal, span in zip(self._signals, self._observed_spans, strict=True):
            cells[span.start + signal.green_phase] = 1
            cells[span.start + signal.num_green_phases] = signal.may_change
            observations[signal.id] = flat[span]
        return observations

    def encode(self, state: Any, ts_id: str) -> tuple[int, ...]:
        """A default observation as a key for a table: phase, flag, and the rest in tenths."""
        phases = self.traffic_signals[ts_id].num_green_phases
        tenths = np.minimum(np.asarray(state[phases + 1 :]) * 10, 9).astype(int)
        return (int(np.argmax(state[:phases])), int(state[phases]), *tenths.tolist())

    def save_csv(self, out_csv_name: File | None, episode: int) -> None:
        """Writes this episode's infos to ``<out_csv_name>_conn<label>_ep<episode>.csv``."""
        if out_csv_name is not None:
            name = f"{os.fspath(out_csv_name)}_conn{self.label}_ep{episode}.csv"
            write_csv(Path(name), self.metrics)

    def render(self) -> None:
        """There is no render mode, and so nothing to draw."""

    def close(self) -> None:
        """Ends the simulation. A later reset starts another."""
        self._running = False
        self._simulator.close()
