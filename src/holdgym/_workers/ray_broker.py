"""Plays the episodes of ``train`` and ``tune`` on a Ray cluster. Java starts it, with the address.

A request is a line ``{"setup": line, "jobs": [lines]}``, where the setup is left out while it stays
the same. The reply is ``{"answers": [lines]}``, in the order of the jobs. Only Java reads what is
in those lines. Before that may come replies ``{"note": text}`` for the user, each of which Java
answers with ``{}``.
"""

from __future__ import annotations

import json
import os
import sys
from collections import Counter, deque
from collections.abc import Callable
from typing import Any, NamedTuple

from _holdgym_java import prepare_quick_start
from _holdgym_java.command import command_line
from holdgym._pipes import Child, Parent

TRIES = 4
PATIENCE_S = 15
PLUGINS = "HOLDGYM_PLUGINS"


class Worker:
    """A Ray actor around one ``holdgym work``, which ends when the actor's pipe closes."""

    def __init__(self, plugins: str) -> None:
        command, environment = command_line(["work"])
        prepare_quick_start()
        environment |= {PLUGINS: plugins} if plugins else {}
        self._java = Child(command, "Java has stopped:", mark=b'{"', env=environment)
        self._setup: object = None

    def ready(self) -> None:
        """Returns once the cluster has found a CPU for this actor."""

    def answer(self, setup: list[Any], job: str) -> str:
        """The setup's reference comes in a list, so that Ray does not fetch it for every job."""
        import ray

        if setup[0] != self._setup:
            answer = self._ask(ray.get(setup[0]))
            if _is_error(answer):
                return answer
            self._setup = setup[0]
        return self._ask(job)

    def _ask(self, line: str) -> str:
        return self._java.ask(line.encode()).decode()


class Task(NamedTuple):
    """What a worker is doing. It has no job while it starts.

    A job that has failed before follows a ``probe``, a call that shows whether the worker lived.
    """

    worker: Any
    job: int | None = None
    probe: Any = None


class Broker:
    """Gives each job to a free worker. One that dies is replaced, as a job has only one answer."""

    def __init__(self, ray: Any, note: Callable[[str], None]) -> None:
        self._ray, self._note = ray, note
        self._actor = ray.remote(num_cpus=1)(Worker)
        self._setup: Any = None
        self._wanted = 1
        self._idle: list[Any] = []
        # By the awaited call.
        self._busy: dict[Any, Task] = {}

    def answers(self, setup: str | None, jobs: list[str]) -> list[str]:
        """An answer for each job, or else one that holds an error, after which Java gives up."""
        if setup is not None:
            self._setup = self._ray.put(setup)
        waiting = deque(range(len(jobs)))
        answers: dict[int, str] = {}
        failures: Counter[int | None] = Counter()
        self._plan(len(jobs))
        while len(answers) < len(jobs):
            self._hire()
            while waiting and self._idle:
                worker, index = self._idle.pop(), waiting.popleft()
                task = Task(worker, index, worker.ready.remote() if failures[index] else None)
                self._busy[worker.answer.remote([self._setup], jobs[index])] = task
            call = self._next_call()
            worker, job, probe = self._busy.pop(call)
            try:
                answer = self._ray.get(call)
            except self._ray.exceptions.RayError as error:
                # A lost node takes its idle workers with it, which is no fault of their next job.
                if probe is None or self._has_answered(probe):
                    failures[job] += 1
                self._ray.kill(worker)
                if failures[job] >= TRIES * (self._wanted if job is None else 1):
                    cause = getattr(error, "cause", None) or error
                    return [json.dumps({"error": f"the workers keep failing. {cause}"})]
                waiting.extend([] if job is None else [job])
                continue
            self._idle.append(worker)
            if job is None:
                self._plan(len(jobs))
            elif _is_error(answer):
                return [answer]
            else:
                answers[job] = answer
        return [answers[job] for job in range(len(jobs))]

    def _plan(self, jobs: int) -> None:
        """Wants workers for up to twice the CPUs, as queued ones make Ray add nodes."""
        cpus = int(self._ray.cluster_resources().get("CPU", 0))
        self._wanted = max(self._wanted, min(jobs, 2 * cpus))

    def _hire(self) -> None:
        """Other work may hold the CPUs, so no job waits for a worker that has not started."""
        paths = os.environ.get(PLUGINS, "").split(os.pathsep)
        plugins = os.pathsep.join(os.path.abspath(path) for path in paths if path)
        for _ in range(self._wanted - len(self._idle) - len(self._busy)):
            worker = self._actor.remote(plugins)
            self._busy[worker.ready.remote()] = Task(worker)

    def _next_call(self) -> Any:
        """Waits for a call to end. While no worker runs, it says so at ever longer intervals."""
        waited_s = 0
        while True:
            timeout_s = waited_s + PATIENCE_S
            ended, _ = self._ray.wait(list(self._busy), timeout=timeout_s)
            if ended:
                return ended[0]
            waited_s += timeout_s
            if all(task.job is None for task in self._busy.values()):
                self._note(
                    f"no worker has started in {waited_s} s; waiting for a free CPU or a new node."
                    " 'ray status' shows how the cluster is used."
                )

    def _has_answered(self, call: Any) -> bool:
        try:
            self._ray.get(call)
        except self._ray.exceptions.RayError:
            return False
        return True


def _is_error(answer: str) -> bool:
    return '"error"' in answer and json.loads(answer).get("error") is not None


def _connect(address: str) -> Any:
    if address in ("", "local"):
        sys.exit("give the address of a running cluster, or auto; 'ray start --head' starts one")
    os.environ["RAY_USAGE_STATS_ENABLED"] = "0"
    try:
        import ray
    except ImportError:
        sys.exit(f'{sys.executable} lacks Ray; pip install "holdgym[ray]", or set HOLDGYM_PYTHON')
    try:
        ray.init(address=address, log_to_driver=False, logging_level="ERROR")
    except (ConnectionError, ValueError, RuntimeError) as error:
        sys.exit(f"cannot join the cluster at {address!r}: {error}")
    return ray


def main(address: str) -> None:
    parent = Parent()

    def note(text: str) -> None:
        parent.reply(json.dumps({"note": text, "answers": []}).encode())
        if not parent.request():
            sys.exit()

    def answer(line: bytes) -> bytes:
        request = json.loads(line)
        answers = broker.answers(request.get("setup"), request["jobs"])
        return json.dumps({"answers": answers}).encode()

    # The actors belong to this process, so Ray ends them with it.
    broker = Broker(_connect(address), note)
    parent.serve(answer)


if __name__ == "__main__":
    main(sys.argv[1])
