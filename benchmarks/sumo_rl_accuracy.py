"""What holdgym.sumo_rl measures on the engine and on SUMO, under the same random actions."""

from __future__ import annotations

from typing import Any

import numpy as np
from pages import publish
from sumo_rl_speed import CASES, make, random_actions

SEEDS = range(1, 6)
T_95 = 2.776  # Student's t for five seeds.
LENGTH_S = 900

MEASURES = ["Density", "Queue", "Waiting at a signal (s)", "Speed (share of the limit)"]


def measures(ts: Any) -> Any:
    density, queue = np.mean([ts.get_lanes_density(), ts.get_lanes_queue()], axis=1)
    return density, queue, sum(ts.get_accumulated_waiting_time_per_lane()), ts.get_average_speed()


def episode(env: Any, seed: int) -> Any:
    """The means over all signals and steps."""
    env.reset(seed=seed)
    steps = [list(env.step(action)[1].values()) for action in random_actions(env, seed)]
    return np.mean(steps, axis=(0, 1))


def main() -> None:
    rows = []
    for case in CASES:
        for backend in ("sumo", "engine"):
            arguments = {"backend": backend, "num_seconds": LENGTH_S, "reward_fn": measures}
            env = make("holdgym.sumo_rl", case, **arguments)
            means = np.array([episode(env, seed) for seed in SEEDS])
            env.close()
            halves = T_95 * means.std(axis=0, ddof=1) / np.sqrt(len(SEEDS))
            cells = zip(means.mean(axis=0), halves, (3, 3, 0, 2), strict=True)
            rows.append([case, backend, *(f"{m:.{d}f} ± {h:.{d}f}" for m, h, d in cells)])
    publish("sumo-rl-accuracy", ["Network", "Backend", *MEASURES], rows)


if __name__ == "__main__":
    main()
