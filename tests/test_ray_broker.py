"""How the broker hires and replaces workers, on a mock of Ray whose nodes come and go."""

import json
from dataclasses import dataclass
from types import SimpleNamespace

import pytest

from holdgym import _compare
from holdgym._workers.ray_broker import TRIES, Broker

JOBS = [str(job) for job in range(16)]


class RayError(Exception):
    pass


@dataclass(eq=False)
class Call:
    actor: "Actor"
    job: str | None
    outcome: str | RayError | None = None


class Actor:
    def __init__(self, cluster):
        self.state = "queued"
        self.ready = SimpleNamespace(remote=lambda: cluster.submit(Call(self, None)))
        self.answer = SimpleNamespace(remote=lambda _, job: cluster.submit(Call(self, job)))


class Cluster:
    """An actor waits until a CPU is free. With ``most``, queued actors make the cluster grow."""

    exceptions = SimpleNamespace(RayError=RayError)

    def __init__(self, cpus, *, most=0, full_for_s=0, has_java=True):
        self.cpus, self.most, self.full_for_s, self.has_java = cpus, most, full_for_s, has_java
        self.actors, self.calls, self.crashes = [], [], 0

    def remote(self, num_cpus):
        return lambda _: SimpleNamespace(remote=self._new_actor)

    def _new_actor(self, plugins):
        self.actors.append(Actor(self))
        return self.actors[-1]

    def submit(self, call):
        self.calls.append(call)
        return call

    def having(self, state):
        return [actor for actor in self.actors if actor.state == state]

    def wait(self, calls, timeout=None):
        if self.full_for_s > 0:
            assert timeout is not None, "waits in silence"
            self.full_for_s -= timeout
            return [], calls
        demand = len(self.having("queued") + self.having("alive"))
        self.cpus = max(self.cpus, min(self.most, demand))
        for actor in self.having("queued")[: self.cpus - len(self.having("alive"))]:
            actor.state = "alive" if self.has_java else "dead"
        for call in self.calls:
            if call.outcome is None and call.actor.state != "queued":
                call.outcome = self._run(call)
        # Starts and failures are known sooner than an episode's result.
        ended = [call for call in calls if call.outcome is not None]
        return [min(ended, key=lambda call: call.outcome == f"played {call.job}")], []

    def _run(self, call):
        if call.job == "crash" and call.actor.state == "alive":
            call.actor.state = "dead"
            self.crashes += 1
        if call.actor.state == "dead":
            return RayError("the actor died")
        return "ready" if call.job is None else f"played {call.job}"

    def get(self, call):
        if isinstance(call.outcome, RayError):
            raise call.outcome
        return call.outcome

    def kill(self, actor):
        actor.state = "dead"

    def put(self, value):
        return value

    def cluster_resources(self):
        return {"CPU": self.cpus} if self.cpus else {}


def played(jobs):
    return [f"played {job}" for job in jobs]


@pytest.mark.parametrize(("cpus", "most", "workers"), [(0, 99, 16), (2, 99, 16), (2, 5, 5)])
def test_a_cluster_that_can_grow_gets_a_worker_for_each_job(cpus, most, workers):
    cluster = Cluster(cpus, most=most)
    assert Broker(cluster, pytest.fail).answers("setup", JOBS) == played(JOBS)
    assert cluster.cpus == len(cluster.having("alive")) == workers


def test_a_cluster_that_cannot_grow_is_not_flooded():
    cluster = Cluster(2)
    assert Broker(cluster, pytest.fail).answers("setup", JOBS) == played(JOBS)
    assert len(cluster.having("queued")) == 2


def test_a_full_cluster_is_waited_for_aloud():
    notes = []
    assert Broker(Cluster(2, full_for_s=70), notes.append).answers("setup", JOBS) == played(JOBS)
    assert len(notes) == 3
    for note, waited_s in zip(notes, (15, 45, 105), strict=True):
        assert f"no worker has started in {waited_s} s" in note


def test_a_comparison_says_that_it_waits_for_a_full_cluster(monkeypatch, caplog):
    ray = SimpleNamespace(available_resources=dict, remote=lambda **_: lambda task: task)
    monkeypatch.setattr(_compare, "connected_ray", lambda: ray)
    _compare._cluster()
    assert "no free CPU" in caplog.text


@pytest.mark.parametrize("jobs", [1, 2, 16])
@pytest.mark.parametrize("lost", [8, 16])
def test_the_idle_workers_of_a_lost_node_do_not_count_against_a_job(jobs, lost):
    cluster = Cluster(16)
    broker = Broker(cluster, pytest.fail)
    broker.answers("setup", JOBS)
    for actor in cluster.actors[-lost:]:
        cluster.kill(actor)
    assert broker.answers(None, JOBS[:jobs]) == played(JOBS[:jobs])


def test_a_job_that_ends_every_worker_is_given_up():
    cluster = Cluster(16)
    (answer,) = Broker(cluster, pytest.fail).answers("setup", [*JOBS, "crash"])
    assert json.loads(answer) == {"error": "the workers keep failing. the actor died"}
    assert cluster.crashes == TRIES


def test_workers_that_cannot_start_are_given_up():
    (answer,) = Broker(Cluster(2, has_java=False), pytest.fail).answers("setup", JOBS)
    assert "the workers keep failing" in answer
