"""The JVM's life, and what its gateway refuses."""

import gc
import json
import logging
import os
import signal
import subprocess
import sys
import threading

import numpy as np
import psutil
import pytest
from conftest import ROOT, SMALL, ends_soon
from py4j.java_gateway import GatewayParameters, JavaGateway
from py4j.protocol import Py4JError

import holdgym
from holdgym import _jvm


@pytest.fixture(autouse=True)
def _collect_refused_connections():
    """Py4J's client leaves a refused socket to the collector; keep that out of later tests."""
    yield
    gc.collect()


def python(code, **options):
    return subprocess.Popen(
        [sys.executable, "-c", code], stdout=subprocess.PIPE, text=True, **options
    )


def test_the_jvm_starts_when_needed_and_ends_with_a_killed_parent():
    child = python(
        """
import holdgym, os, psutil, time
assert not psutil.Process().children()
env = holdgym.TrafficEnv(network={"size": 3})
jvm = psutil.Process().children()[0].pid
forked = os.fork()
if forked:
    print(jvm, forked, flush=True)
time.sleep(60)
"""
    )
    jvm, forked = map(int, child.stdout.readline().split())
    child.kill()
    try:
        assert ends_soon(jvm)
    finally:
        os.kill(forked, signal.SIGKILL)
        child.communicate()


def test_without_java_the_error_says_how_to_get_it(tmp_path):
    code = "import holdgym; holdgym.TrafficEnv()"
    child = python(code, env={"PATH": str(tmp_path)}, stderr=subprocess.PIPE)
    assert "needs Java 17 or later. Install it" in child.communicate()[1]


def test_a_dead_jvm_raises_and_the_next_environment_gets_a_new_one():
    env = holdgym.TrafficEnv(**SMALL)
    env.reset(seed=1)
    process = _jvm.current().process
    process.kill()
    process.wait()
    for _ in range(2):
        with pytest.raises(holdgym.HoldgymError, match="has ended"):
            env.step(np.zeros(3))
    env.close()
    assert holdgym.TrafficEnv(**SMALL).reset(seed=1)[1]["time_s"] == 0


def test_ctrl_c_leaves_no_stale_reply():
    env = holdgym.TrafficEnv(control={"holding_interval_s": 3600}, network={"size": 16})
    env.reset(seed=1)
    timer = threading.Timer(0.03, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        env.step(np.zeros(3))
    # The interrupted step is finished in Java, and the next reply belongs to the next call.
    assert env.step(np.zeros(3))[4]["score"]["seed"] == 1
    assert env.reset(seed=2)[1]["time_s"] == 0


def test_ten_thousand_resets_leave_memory_flat():
    env = holdgym.TrafficEnv(network={"size": 3}, horizon_s=120)
    line = _jvm.Line()

    def memory_after(resets):
        for seed in range(resets):
            env.reset(seed=seed)
            env.step(np.zeros(3))
        return np.array([int(line.call("memory")), psutil.Process().memory_info().rss])

    before = memory_after(5000)
    assert (memory_after(10_000) - before < 4e6).all()
    line.close()


def test_the_gateway_is_on_loopback_and_its_token_stays_out_of_sight(caplog):
    with caplog.at_level(logging.DEBUG):
        holdgym.TrafficEnv(**SMALL).reset()
    gateway = _jvm.current()
    jvm = psutil.Process(gateway.process.pid)
    listening = {c.laddr.ip for c in jvm.net_connections() if c.status == psutil.CONN_LISTEN}
    assert {ip.removeprefix("::ffff:") for ip in listening} == {"127.0.0.1"}
    assert caplog.text
    assert gateway.token not in f"{jvm.cmdline()} {jvm.environ()} {caplog.text} {gateway}"


def test_a_wrong_token_is_refused():
    with pytest.raises(holdgym.HoldgymError, match="refused the token"):
        _jvm.Line(_jvm.Gateway(_jvm.current().port, "guess"))
    client = JavaGateway(gateway_parameters=GatewayParameters(port=_jvm.current().port))
    with pytest.raises(Py4JError):
        client.entry_point.memory()
    client.close()


@pytest.mark.parametrize(
    "reach",
    [
        lambda client: client.entry_point.getClass(),
        lambda client: client.entry_point.closeAll(),
        lambda client: client.jvm.java.lang.System.currentTimeMillis(),
        lambda client: client.java_gateway_server.getListeningPort(),
    ],
)
def test_only_our_api_can_be_called(reach):
    gateway = _jvm.current()
    parameters = GatewayParameters(port=gateway.port, auth_token=gateway.token)
    client = JavaGateway(gateway_parameters=parameters)
    assert int(client.entry_point.memory()) > 0
    with pytest.raises((Py4JError, TypeError)):
        reach(client)
    client.close()


def test_python_attaches_to_a_served_gateway(tmp_path):
    file = tmp_path / "gateway.json"
    command = [ROOT / "holdgym", "serve", "--out", file]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            said = server.stdout.readline()
            assert json.loads(file.read_text())["token"] not in said
            assert file.stat().st_mode & 0o077 == 0
            child = python(
                f"""
import holdgym, psutil
holdgym.connect({str(file)!r})
print(holdgym.TrafficEnv().reset(seed=1)[1], psutil.Process().children())
"""
            )
            assert child.communicate()[0] == "{'time_s': 0} []\n"
        finally:
            server.terminate()
    assert not file.exists()
