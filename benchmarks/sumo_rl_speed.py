"""Steps a second of holdgym.sumo_rl on the engine, and of sumo-rl with libsumo, in one run.

Both play whole episodes with the same random actions, resets included. They take turns, so that a
change in the machine's speed meets both. The engine is charged with all the JVM's CPU time.
"""

from __future__ import annotations

import importlib
import json
import os
import subprocess
import sys
import time
from typing import Any

import numpy as np
import psutil
from pages import publish
from tables import DATA

# The network, its routes, the begin and the length of an episode.
CASES = {
    "cologne8": ("cologne8/cologne8.net.xml", "cologne8/cologne8.rou.xml", 25200, 3600),
    "flows-4x4": ("flows-4x4/4x4.net.xml", "flows-4x4/4x4c1c2c1c2.rou.xml", 0, 1800),
}

# In each turn, sumo-rl plays a part of its one episode, and the engine some whole ones.
TURNS = 20
EPISODES_A_TURN = 3
WARMING_EPISODES = 60


def make(package: str, case: str, **arguments: Any) -> Any:
    net, routes, begin_s, length_s = CASES[case]
    return importlib.import_module(package).SumoEnvironment(
        net_file=str(DATA / "sumo" / net),
        route_file=str(DATA / "sumo" / routes),
        begin_time=begin_s,
        sumo_warnings=False,
        **{"num_seconds": length_s} | arguments,
    )


def random_actions(env: Any, seed: int) -> list[dict[str, int]]:
    """Those of a whole episode."""
    counts = [env.action_spaces(name).n for name in env.ts_ids]
    steps = (env.sim_max_time - env.begin_time) // env.delta_time
    rows = np.random.default_rng(seed).integers(counts, size=(steps, len(counts))).tolist()
    return [dict(zip(env.ts_ids, row, strict=True)) for row in rows]


def play(env: Any, actions: list[dict[str, int]], seed: int | None) -> Any:
    """This process's CPU time and the time on the clock. A seed starts an episode first."""
    cpu_s, clock_s = time.process_time(), time.perf_counter()
    if seed is not None:
        env.reset(seed=seed)
    for action in actions:
        env.step(action)
    return np.array([time.process_time() - cpu_s, time.perf_counter() - clock_s])


def jvm_s() -> Any:
    children = psutil.Process().children(recursive=True)
    return np.array([sum(sum(child.cpu_times()[:2]) for child in children), 0])


def measure(case: str) -> list[str]:
    """A row of the table."""
    theirs, ours = make("sumo_rl", case), make("holdgym.sumo_rl", case)
    actions = random_actions(ours, 1)
    first_s = -jvm_s() + play(ours, actions, 0) + jvm_s()
    for seed in range(1, WARMING_EPISODES):
        play(ours, actions, seed)
    their_s, our_s = np.zeros(2), -jvm_s()
    part = len(actions) // TURNS
    for turn in range(TURNS):
        their_s += play(theirs, actions[turn * part : (turn + 1) * part], None if turn else 1)
        for episode in range(EPISODES_A_TURN):
            our_s += play(ours, actions, turn * EPISODES_A_TURN + episode)
    our_s = (our_s + jvm_s()) / (TURNS * EPISODES_A_TURN)
    theirs.close()
    rates = [f"{len(actions) / seconds[0]:,.0f}" for seconds in (their_s, our_s)]
    ratios = [f"{ratio:.0f} ×" for ratio in (*their_s / our_s, their_s[0] / first_s[0])]
    return [case, *rates, *ratios]


def in_own_process(case: str) -> Any:
    """So that each network starts with a new JVM."""
    import sumo

    variables = os.environ | {"SUMO_HOME": sumo.SUMO_HOME, "LIBSUMO_AS_TRACI": "1"}
    command = [sys.executable, __file__, case]
    done = subprocess.run(command, env=variables, stdout=subprocess.PIPE, text=True, check=True)
    return json.loads(done.stdout.splitlines()[-1])


def main() -> None:
    heading = ["Network", "sumo-rl (steps a CPU second)", "Engine", "Ratio"]
    heading += ["By the clock", "In the first episode"]
    publish("sumo-rl-speed", heading, [in_own_process(case) for case in CASES])


if __name__ == "__main__":
    if sys.argv[1:]:
        print("\n" + json.dumps(measure(sys.argv[1])))
    else:
        main()
