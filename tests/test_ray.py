"""Ray, with real worker processes on loopback."""

import contextlib
import os
import runpy
import signal
import subprocess
import sys
import threading

import numpy as np
import pandas as pd
import psutil
import pytest
from conftest import ROOT, SMALL, ends_soon

import holdgym

pytestmark = pytest.mark.peers


@pytest.fixture(scope="module")
def cluster():
    start_local_ray = runpy.run_path(str(ROOT / "examples/local_ray.py"))["start_local_ray"]
    ray = start_local_ray(cpus=2)
    yield
    ray.shutdown()


@pytest.mark.usefixtures("cluster")
def test_a_comparison_equals_a_local_one_though_a_worker_is_killed(tmp_path):
    driver, mark = os.getpid(), tmp_path / "killed"

    def fragile(observation):
        if os.getpid() != driver and observation[0] > 0.3 and not mark.exists():
            mark.touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return np.array([-1, 0, observation[1] - 1])

    tables = [
        holdgym.compare(
            ["qmp", fragile, "learned-signals"], seeds=range(10), ray=ray, out=str(ray), **SMALL
        )
        for ray in (False, True)
    ]
    assert mark.exists()
    pd.testing.assert_frame_equal(*tables, check_exact=True)
    for name in ("episodes.csv", "charts.csv"):
        assert (tmp_path / "True" / name).read_text() == (tmp_path / "False" / name).read_text()


def java_workers():
    """The ``holdgym work`` processes of the cluster that this process has started."""
    found = []
    for process in psutil.Process().children(recursive=True):
        with contextlib.suppress(psutil.Error):
            if process.cmdline()[-2:] == ["org.holdgym.cli.Main", "work"]:
                found.append(process)
    return found


@pytest.mark.usefixtures("cluster")
@pytest.mark.parametrize(
    ("search", "options"),
    [(holdgym.tune, {"episodes": 24}), (holdgym.train, {"episodes": 16, "mode": "joint"})],
)
def test_a_search_saves_the_policy_of_a_local_one_though_a_worker_is_killed(search, options):
    seen, ended = set(), threading.Event()

    def kill_the_first_worker():
        while not ended.wait(0.3):
            for worker in java_workers():
                if not seen:
                    worker.kill()
                seen.add(worker.pid)

    local = search(seeds=[1], threads=1, **options, **SMALL)
    killer = threading.Thread(target=kill_the_first_worker)
    killer.start()
    try:
        remote = search(seeds=[1], threads=1, ray=True, **options, **SMALL)
    finally:
        ended.set()
        killer.join()
    for name in ("policy.json", "learning_curve.csv"):
        assert (remote.folder / name).read_bytes() == (local.folder / name).read_bytes()
    assert len(seen) >= 2
    assert all(map(ends_soon, seen))


@pytest.mark.usefixtures("cluster")
def test_a_search_says_that_it_waits_for_a_full_cluster_and_then_goes_on(monkeypatch):
    import ray

    other_work = ray.util.placement_group([{"CPU": 2}])
    assert other_work.wait(60)
    said = []

    def free_the_cpus_once_told(text):
        said.append(text)
        if "waiting for a free CPU" in text:
            ray.util.remove_placement_group(other_work)

    monkeypatch.setattr(sys.stderr, "write", free_the_cpus_once_told)
    result = holdgym.tune(seeds=[1], threads=1, episodes=24, ray=True, **SMALL)
    assert "Ray: no worker has started in 15 s" in "".join(said)
    assert (result.folder / "policy.json").exists()


def test_a_search_starts_no_cluster_of_its_own():
    with pytest.raises(holdgym.InputError, match="the address of a running cluster"):
        holdgym.tune(ray="local", **SMALL)


def test_the_rllib_example_trains():
    command = [sys.executable, ROOT / "examples/train_rllib.py", "--iterations=2"]
    said = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    returns = [
        float(line.split()[-1]) for line in said.splitlines() if line.startswith("iteration")
    ]
    # The return is about minus the mean trip time, in minutes.
    assert len(returns) == 2
    assert -25 < returns[-1] < -10
