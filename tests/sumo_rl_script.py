"""A script for sumo-rl. It takes the package to import, a file for its results, and arguments."""

import importlib
import json
import sys
from pathlib import Path

import numpy as np

sumo_rl = importlib.import_module(sys.argv[1])


def measures(ts):
    """A reward function that also notes what the signal's methods say."""
    seen.append(
        [
            *ts.get_accumulated_waiting_time_per_lane(),
            *ts.get_lanes_density(),
            *ts.get_lanes_queue(),
            *sorted(ts.get_out_lanes_density()),
            ts.get_total_queued(),
            ts.time_since_last_phase_change,
            len(ts._get_veh_list()),
            ts.env._get_per_agent_info()["agents_total_stopped"],
            ts.env._get_system_info()["system_mean_speed"],
        ]
    )
    return [ts.reward_fns[name](ts) for name in REWARDS]


def phases(ts):
    return [(p.state, p.duration) for p in ts.all_phases], list(ts.yellow_dict.items())


REWARDS = ("diff-waiting-time", "average-speed", "queue", "pressure")
seen = []
env = sumo_rl.SumoEnvironment(reward_fn=measures, **json.loads(sys.argv[3]))
ids = env.ts_ids
random = np.random.default_rng(1)
observations, rewards = [env.reset()], []
done = {"__all__": False}
while not done["__all__"]:
    action = {name: random.integers(env.action_spaces(name).n) for name in ids}
    observation, reward, done, info = env.step(action)
    observations.append(observation)
    rewards.append([reward[name] for name in ids])
env.save_csv(sys.argv[2], env.episode)
signals = env.traffic_signals
result = {
    "agents": ids,
    "spaces": [f"{env.observation_spaces(name)} {env.action_spaces(name)}" for name in ids],
    "lanes": [[signals[name].lanes, sorted(signals[name].out_lanes)] for name in ids],
    "phases": [phases(signals[name]) for name in ids if not env.fixed_ts],
    "observations": [[x for name in ids for x in row[name].tolist()] for row in observations],
    "rewards": rewards,
    "measures": [float(x) for row in seen for x in row],
}
env.close()
Path(sys.argv[2]).write_text(json.dumps(result))
