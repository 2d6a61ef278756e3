"""Scores Python callables beside the rules and saved policies, with Java's own scoring."""

from __future__ import annotations

import inspect
import json
import logging
import operator
import os
from collections.abc import Callable, Iterable, Mapping
from contextlib import closing
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gymnasium import Space

from holdgym._batch import Batch, cores
from holdgym._env import as_row
from holdgym._errors import InputError
from holdgym._jvm import call_once
from holdgym._own import Function, Own
from holdgym._policy import LoadedPolicy
from holdgym._settings import Scenario, log_notes, settings, source
from holdgym._traffic import Traffic

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Agent:
    """A function from observation to action, with the environment that it expects.

    If the function has a ``reset`` method, that is called before each episode. If it has a
    parameter ``action_mask`` or ``info``, it is given that, as ``step`` would return it; if it
    has one named ``traffic``, it is given the ``Traffic``.

    ``control`` holds the scenario's keys of that name for this agent alone. Pass the ``control`` of
    the environment that it learned in, and its observations and actions mean what they did there.
    """

    act: Callable[..., Any]
    _: KW_ONLY
    mode: str = "holding"
    rule: str = "qmp"
    flat_action: bool = False
    control: Mapping[str, Any] = field(default_factory=dict)
    observation_fn: Function | None = None
    observation_space: Space[Any] | None = None


Policy = str | os.PathLike[str] | Agent | Callable[[Any], Any]


@dataclass(frozen=True)
class Job:
    """Some seeds of one policy. It carries all that it needs, so it can run on any machine."""

    scenario: dict[str, Any]
    policy: Agent | dict[str, str]
    backend: str
    seeds: list[int]
    first: int
    threads: int

    def run(self) -> list[str]:
        """The episodes' traces, as JSON that only Java reads."""
        if isinstance(self.policy, Agent):
            return self._play(self.policy)
        request = {"scenario": self.scenario, "backend": self.backend, "threads": self.threads}
        request |= {"seeds": self.seeds, "first": self.first, **self.policy}
        return [call_once("play", request)[1:-1]]

    def _play(self, agent: Agent) -> list[str]:
        traces = []
        wanted = _extras(agent.act)
        scenario = self.scenario | {"settings": settings({"control": agent.control})}
        own = Own(None, agent.observation_fn, agent.observation_space)
        batch = Batch(scenario, agent.mode, agent.rule, self.backend, own, agent.flat_action)
        with closing(batch):
            for position, seed in enumerate(self.seeds, self.first):
                getattr(agent.act, "reset", lambda: None)()
                batch.call("startTrace", position)
                batch.reset({0: seed})
                ended = False
                while not ended:
                    info = batch.info(0) if wanted else {}
                    offered = {"info": info, "action_mask": info.get("action_mask")}
                    offered["traffic"] = Traffic(batch, 0)
                    action = agent.act(batch.observations(0), **{k: offered[k] for k in wanted})
                    ended = bool(batch.step(as_row(action)))
                traces.append(batch.call("finishTrace"))
        return traces


def _extras(act: Callable[..., Any]) -> list[str]:
    """What a function asks for beside the observation, by the names of its parameters."""
    try:
        parameters = list(inspect.signature(act).parameters)[1:]
    except (TypeError, ValueError):
        return []
    return [name for name in ("action_mask", "info", "traffic") if name in parameters]


def compare(
    policies: Iterable[Policy] | Mapping[str, Policy],
    scenario: Scenario = "grid",
    *,
    seeds: Iterable[int] = range(1, 21),
    out: str | os.PathLike[str] | None = None,
    force: bool = False,
    backend: str = "engine",
    threads: int | None = None,
    ray: bool = False,
    **overrides: Any,
) -> pd.DataFrame:
    """Plays every policy on the same seeds, and writes the HTML report.

    Args:
        policies: a list, or a dict by name. Each is what ``--policy`` takes, a function from a
            holding observation to an action, or an ``Agent``. The first is the baseline.
        scenario: as for ``TrafficEnv``; ``backend`` and ``**overrides`` too.
        seeds: the episodes to play.
        out: the folder for the report; by default a new one under ``runs/``.
        force: writes into ``out`` even if it holds files.
        threads: Java's threads; by default all cores.
        ray: spreads the episodes over the Ray cluster that ``ray.init`` has connected to.

    Returns:
        A row for each policy, with 95 % intervals. ``attrs["report"]`` is the report's path; every
        episode is in ``episodes.csv`` beside it.
    """
    named = _named(policies)
    seed_list = [operator.index(seed) for seed in seeds]
    run_all = _cluster() if ray else lambda jobs: [job.run() for job in jobs]
    plan = {
        "scenario": source(scenario, overrides),
        "policies": [policy for _, policy in named if isinstance(policy, str)],
        "seeds": seed_list,
        "working_folder": os.getcwd(),
        "out": None if out is None else os.path.abspath(out),
        "force": force,
    }
    planned = json.loads(call_once("plan", plan))
    log_notes(planned["notes"])
    whole = {"json": planned["scenario_json"]}
    job_threads = 1 if ray else cores() if threads is None else threads
    # Short jobs let Ctrl-C take effect, and let a cluster share out the work.
    size = max(1, job_threads * (1 if backend == "sumo" else 4))
    starts = range(0, len(seed_list), size)
    texts = iter(planned["policies_json"])
    portable = [
        p if isinstance(p, Agent) else {"policy": p, "policy_json": next(texts)} for _, p in named
    ]
    jobs = [
        Job(whole, policy, backend, seed_list[i : i + size], i, job_threads)
        for policy in portable
        for i in starts
    ]
    done = iter(run_all(jobs))
    traces = [",".join(trace for _ in starts for trace in next(done)) for _ in named]
    runs = ",".join(
        f'{{"name":{json.dumps(name)},"traces":[{own}]}}'
        for (name, _), own in zip(named, traces, strict=True)
    )
    rest = json.dumps({"scenario": whole, "folder": planned["folder"]})
    document = json.loads(call_once("report", f'{{"runs":[{runs}],{rest[1:]}'))
    return comparison_frame(document, Path(planned["folder"], "report.html"))


def _named(policies: Iterable[Policy] | Mapping[str, Policy]) -> list[tuple[str, str | Agent]]:
    if isinstance(policies, str) or not isinstance(policies, Iterable):
        raise InputError("policies: give a list or a dict, as in ['qmp', 'qmp-h', my_policy]")
    pairs = policies.items() if isinstance(policies, Mapping) else ((None, p) for p in policies)
    named: list[tuple[str, str | Agent]] = []
    for name, policy in pairs:
        if isinstance(policy, LoadedPolicy):
            policy = policy.name
        if isinstance(policy, str | os.PathLike):
            text = os.fspath(policy)
            is_saved = os.path.isfile(Path(text, "policy.json"))
            named.append((name or text, os.path.abspath(text) if is_saved else text))
        elif isinstance(policy, Agent) or callable(policy):
            agent = policy if isinstance(policy, Agent) else Agent(policy)
            named.append((name or str(getattr(agent.act, "__name__", "python")), agent))
        else:
            raise InputError(f"a policy is a name, a folder or a callable, not {policy!r}")
    if not named:
        raise InputError("policies: give at least one")
    return named


def connected_ray() -> Any:
    """The module, once ``ray.init`` has connected it to a cluster."""
    try:
        import ray
    except ImportError as error:
        raise InputError("ray=True needs Ray; install holdgym with its 'ray' extra") from error
    if not ray.is_initialized():
        raise InputError("ray=True needs a cluster; call ray.init() first")
    return ray


def _cluster() -> Callable[[list[Job]], list[list[str]]]:
    ray = connected_ray()
    if ray.available_resources().get("CPU", 0) < 1:
        logging.getLogger("holdgym").warning("the Ray cluster has no free CPU; waiting for one")
    # A job is a pure function of its seeds, so Ray may run it again if its worker dies.
    task = ray.remote(max_retries=3)(lambda job: job.run())
    return lambda jobs: list(ray.get([task.remote(job) for job in jobs]))


def comparison_frame(document: dict[str, Any], report: Path) -> pd.DataFrame:
    import pandas as pd

    rows = []
    for result in document["results"]:
        row = {"policy": result["policy"]}
        for name in ("mean_trip_time_s", "difference_s", "difference_percent"):
            estimate = result[name] or {}
            for part, suffix in (("mean", ""), ("low", "_low"), ("high", "_high")):
                row[name + suffix] = estimate.get(part)
        shares = ("finished_share", "held_share", "max_hold_s", "max_delay_s")
        overridden = sum(episode["overridden_phases"] for episode in result["episodes"])
        rows.append(row | {name: result[name] for name in shares} | {"overridden": overridden})
        if overridden:
            logging.getLogger("holdgym").warning(
                "%s chose %d phases that the mask forbids, and the rule's ran in their place; "
                "give its function a parameter action_mask",
                result["policy"],
                overridden,
            )
        _warn_of_mishaps(result)
    frame = pd.DataFrame(rows).set_index("policy").astype(float)
    frame.attrs["report"] = str(report)
    return frame


def _warn_of_mishaps(result: dict[str, Any]) -> None:
    collisions, stuck = (sum(e[key] for e in result["episodes"]) for key in ("collisions", "stuck"))
    if collisions or stuck:
        logging.getLogger("holdgym").warning(
            "under %s SUMO had %d collisions, and %d vehicles that stood for 300 s on end",
            result["policy"],
            collisions,
            stuck,
        )
