"""Trains RLlib's PPO to hold vehicles. Each runner is a process, and starts a JVM of its own."""

from __future__ import annotations

import argparse

from local_ray import start_local_ray

import holdgym


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--iterations", type=int, default=20)
    parser.add_argument("--runners", type=int, default=2)
    options = parser.parse_args()

    # On a cluster, call ray.init(address="auto") instead.
    ray = start_local_ray(cpus=options.runners + 1)
    from ray.rllib.algorithms.ppo import PPOConfig
    from ray.tune.registry import register_env

    register_env("holding", lambda settings: holdgym.TrafficEnv(**settings))
    algorithm = (
        PPOConfig()
        .environment("holding", env_config={"scenario": "grid"})
        .env_runners(num_env_runners=options.runners)
        .training(train_batch_size_per_learner=2000, num_epochs=5, lr=3e-4, lambda_=0.9)
        .build_algo()
    )
    for iteration in range(1, options.iterations + 1):
        result = algorithm.train()
        print(f"iteration {iteration}: return {result['env_runners']['episode_return_mean']:.2f}")
    algorithm.stop()
    ray.shutdown()


if __name__ == "__main__":
    main()
