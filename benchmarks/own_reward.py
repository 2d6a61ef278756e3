"""What a reward written in NumPy costs, as a share of the step rate without it.

The two environments play the same episode in turns of a few steps, so other load slows both alike.
"""

from __future__ import annotations

import statistics
import time
from typing import Any

import gymnasium
import numpy as np
from pages import publish

import holdgym

TURN_STEPS = 20
WARM_EPISODES, EPISODES = 5, 7


def halting(traffic: holdgym.Traffic) -> Any:
    return -traffic.by_signal(traffic.lanes["halting"])


def share(mode: str, count: int, steps: int) -> float:
    """The median over episodes of the time without the reward, over the time with it."""
    name = f"holdgym/{mode.title()}-v0"
    envs: list[Any] = [
        gymnasium.make(name, reward_fn=own)
        if count == 1
        else gymnasium.make_vec(name, count, reward_fn=own)
        for own in (None, halting)
    ]
    holding = np.zeros(envs[0].action_space.shape, np.float32)
    shares = []
    for _ in range(WARM_EPISODES + EPISODES):
        infos = [env.reset(seed=1_000_000)[1] for env in envs]
        seconds = [0.0, 0.0]
        for _ in range(steps // TURN_STEPS):
            for i, env in enumerate(envs):
                start = time.perf_counter()
                for _ in range(TURN_STEPS):
                    infos[i] = env.step(infos[i].get("rule_phases", holding))[4]
                seconds[i] += time.perf_counter() - start
        shares.append(seconds[0] / seconds[1])
    for env in envs:
        env.close()
    return statistics.median(shares[WARM_EPISODES:])


def main() -> None:
    rows = [
        [mode, *(f"{100 * share(mode, count, steps):.0f} %" for count in (1, 4))]
        for mode, steps in (("holding", 80), ("signals", 480))
    ]
    publish("own-reward", ["Mode", "One environment", "Four in a vector"], rows)


if __name__ == "__main__":
    main()
