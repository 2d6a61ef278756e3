"""Rules and saved policies as callables that act in the Python environments."""

from __future__ import annotations

import inspect
import json
import os
from typing import Any

import gymnasium
import numpy as np

from holdgym._batch import MODES, Batch
from holdgym._env import TrafficEnv
from holdgym._errors import InputError
from holdgym._jvm import call_once
from holdgym._settings import Scenario, log_notes, source

Env = gymnasium.Env[Any, Any] | gymnasium.vector.VectorEnv[Any, Any, Any]


class LoadedPolicy:
    """Gives a policy's action for the present step of ``env``. Call it once in each step.

    Java reads the traffic itself, so the observation may be left out, and wrappers that change it
    do no harm.
    """

    def __init__(self, name: str, env: Env) -> None:
        batch = getattr(env.unwrapped, "_batch", None)
        if not isinstance(batch, Batch):
            raise InputError(f"{env} is not an environment of holdgym")
        self.name = name
        self.env: Any = env
        self._batch = batch
        opened = json.loads(batch.call("loadPolicy", name, os.getcwd()))
        log_notes(opened["notes"])
        self._index: int = opened["index"]

    def __call__(self, observation: Any = None) -> Any:
        batch = self._batch
        actions = json.loads(batch.call("act", self._index))
        rows = slice(None) if isinstance(self.env, gymnasium.vector.VectorEnv) else 0
        holding = np.array([action["holding"] for action in actions], np.float32)
        phases = np.array([action["phases"] for action in actions], np.int64)
        if batch.flat_action:
            scores = np.eye(batch.phase_counts.max(), dtype=np.float32)[phases]
            return np.hstack([holding, scores.reshape(batch.count, -1)])[rows]
        if batch.mode == "joint":
            return {"holding": holding[rows], "phases": phases[rows]}
        return (phases if batch.sets_phases else holding)[rows]

    def __repr__(self) -> str:
        return f"LoadedPolicy({self.name!r})"


def load_policy(
    policy: str | os.PathLike[str], env: Env | Scenario = "grid", **options: Any
) -> LoadedPolicy:
    """Loads a rule or a saved policy as a callable that returns actions.

    Args:
        policy: what ``--policy`` takes: a rule, a shipped policy, or a folder that was trained.
        env: the Gymnasium environment, single or vector, in which it is to act. Given a scenario
            instead, it makes one with the policy's mode, rule and ``control``, as its ``env``.
        **options: for that new environment, as ``TrafficEnv`` takes them.
    """
    name = os.fspath(policy)
    if isinstance(env, gymnasium.Env | gymnasium.vector.VectorEnv):
        if options:
            raise InputError(f"{', '.join(options)}: the environment is made already")
        return LoadedPolicy(name, env)
    if not hasattr(env, "step"):
        return LoadedPolicy(name, _environment(name, env, options))
    raise InputError("a policy acts in a Gymnasium environment of holdgym, single or vector")


def _environment(policy: str, scenario: Scenario, options: dict[str, Any]) -> TrafficEnv:
    of_env = inspect.signature(TrafficEnv).parameters
    keys = {key: value for key, value in options.items() if key not in of_env}
    request = {"scenario": source(scenario, keys), "policy": policy, "working_folder": os.getcwd()}
    fitted = json.loads(call_once("fitPolicy", request))
    if fitted["mode"] not in MODES:
        raise InputError(
            f"policy {policy!r} has the mode {fitted['mode']}, for which Python has no "
            "environment; holdgym.compare can play it"
        )
    pinned = {key: json.loads(text) for key, text in (s.split("=", 1) for s in fitted["settings"])}
    return TrafficEnv(
        scenario, **{"mode": fitted["mode"], "rule": fitted["rule"]} | options | pinned
    )
