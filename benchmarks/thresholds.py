"""Shows the thresholds that `learned-holding` sets: by minute, and by a district's density."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from pages import publish
from tables import estimate, interval

import holdgym

SEEDS = range(1, 11)
MINUTES = (15, 35, 55, 65)
PEAK_MINUTES = range(15, 46)
KEYS = ("phi_range_links", "tau_range_s", "rho_range_veh_per_lane_km")
HEADING = ["φ (links)", "τ (s)", "ρcr (veh/lane-km)"]
DECIMALS = (1, 0, 1)


@dataclass
class Decision:
    """By district: φ, τ and ρcr, and whether it is denser than the network."""

    thresholds: NDArray[np.float64]
    is_dense: NDArray[np.bool_]


def episodes(name: str, scenario: str, minutes: int) -> Iterator[list[Decision]]:
    """For each seed, a policy's decisions by minute."""
    policy = holdgym.load_policy(name, scenario)
    env = policy.env
    assert isinstance(env, holdgym.TrafficEnv)
    low, high = np.array([env.control[key] for key in KEYS]).T
    names = list(env.network_features)
    districts = [i for i, feature in enumerate(names) if feature.startswith("district_")]
    for seed in SEEDS:
        observation, _ = env.reset(seed=seed)
        decisions = []
        for _ in range(minutes + 1):
            action = policy(observation)
            shares = (np.clip(action, -1, 1).reshape(-1, len(KEYS)) + 1) / 2
            is_dense = observation[districts] > observation[names.index("density")]
            decisions.append(Decision(low + shares * (high - low), is_dense))
            observation = env.step(action)[0]
        yield decisions
    env.close()


def cells(by_seed: list[NDArray[np.float64]]) -> list[str]:
    columns = np.transpose(by_seed)
    return [estimate(interval(list(c)), n) for c, n in zip(columns, DECIMALS, strict=True)]


def tables() -> None:
    played = list(episodes("learned-holding", "grid", max(MINUTES)))
    rows = [
        [f"`grid`, minute {minute}", *cells([own[minute].thresholds[0] for own in played])]
        for minute in MINUTES
    ]
    played = list(episodes("learned-holding", "grid-varied", max(PEAK_MINUTES)))
    for label, dense in (("denser", True), ("less dense", False)):
        by_seed = [
            np.concatenate([own[m].thresholds[own[m].is_dense == dense] for m in PEAK_MINUTES])
            for own in played
        ]
        rows.append([f"`grid-varied`, {label} districts", *cells([s.mean(0) for s in by_seed])])
    tuned = next(episodes("tuned-holding", "grid", 0))[0].thresholds[0]
    constants = [f"{value:.{n}f}" for value, n in zip(tuned, DECIMALS, strict=True)]
    publish("thresholds", ["", *HEADING], [*rows, ["`tuned-holding` on `grid`", *constants]])
