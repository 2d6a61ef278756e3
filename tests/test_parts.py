"""Parts that a user wrote in Java, and pairs of rules, from the command line and from Python."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import ROOT, SMALL

import holdgym

SETTINGS = [f"{key}={value}" for key, value in SMALL.items()]
JAR = ROOT / "cli/target/holdgym-cli.jar"


def run(*command, **env):
    done = subprocess.run(
        list(map(str, command)), capture_output=True, text=True, env=os.environ | env
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def plugin(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plugin")
    example = ROOT / "examples/java/src/main"
    shutil.copytree(example / "resources", folder, dirs_exist_ok=True)
    run("javac", "-encoding", "UTF-8", "-cp", JAR, "-d", folder, *example.rglob("*.java"))
    return str(folder)


def test_the_example_compares_its_parts_with_ours(plugin):
    said = run("java", "-cp", f"{JAR}{os.pathsep}{plugin}", "example.MyParts", *SETTINGS)
    for name in ("qmp+queue-ahead", "longest-queue:bonus=", "by-feature", "under throughput"):
        assert name in said


def test_the_command_line_lists_and_tunes_them(plugin):
    assert "bonus=8" in run(ROOT / "holdgym", "parts", HOLDGYM_PLUGINS=plugin)
    options = ["--policy=longest-queue+queue-ahead", "--episodes=20", "--seeds=1", "--json"]
    options += [f"--set={setting}" for setting in SETTINGS]
    said = run(ROOT / "holdgym", "tune", *options, HOLDGYM_PLUGINS=plugin)
    signals, holding = json.loads(said)["results"][1]["policy"].split("+")
    assert signals.startswith("longest-queue:bonus=")
    assert holding.startswith("queue-ahead:queue=")


def test_a_plugin_adds_a_format_that_takes_tables(plugin, tmp_path):
    road, trips, out = tmp_path / "road.txt", tmp_path / "trips.csv", tmp_path / "out.json"
    road.write_text("corridor 800 2\n")
    trips.write_text("from,to,depart\nab,ab,0\n")
    command = [ROOT / "holdgym", "import", trips, road, "--force", "--out", out]
    assert "1 links (1.6 lane-km)" in run(*command, HOLDGYM_PLUGINS=plugin)
    stored = json.loads(out.read_text())
    assert len(stored["demand"]["trips"]) == 1
    assert stored["source"]["notes"] == ["assumed: the default speed limit"]
    road.write_text("corridor long\n")
    with pytest.raises(AssertionError, match=r"road\.txt: expected one file, with a line"):
        run(*command, HOLDGYM_PLUGINS=plugin)


def test_python_observes_them(plugin):
    script = """
import holdgym
control = {"features": ["fullest_link"], "reward": "throughput"}
env = holdgym.TrafficEnv(rule="longest-queue", control=control)
env.reset(seed=1)
observation, reward, *_ = env.step([0, 0, 0])
print(env.network_features[-1], observation[-1] > 0, 0 < reward < 1)
"""
    assert run(sys.executable, "-c", script, HOLDGYM_PLUGINS=plugin) == "fullest_link True True\n"


def test_an_agent_gets_its_mask_and_overrides_are_counted(caplog):
    def masked(observation, action_mask):
        return action_mask.argmax(axis=1)

    def copying(observation, info):
        return info["rule_phases"]

    agents = {
        "masked": holdgym.Agent(masked, mode="signals", rule="qmp-sticky"),
        "blind": holdgym.Agent(lambda observation: [0] * 16, mode="signals", rule="qmp-sticky"),
        "copying": holdgym.Agent(copying, mode="signals", rule="fixed+threshold:phi=1,rho=5"),
    }
    table = holdgym.compare({"rule": "fixed+threshold:phi=1,rho=5"} | agents, seeds=[1], **SMALL)
    assert list(table["overridden"] > 0) == [False, False, True, False]
    assert "blind chose" in caplog.text
    assert table.loc["copying", "difference_s"] == 0
    assert table.loc["copying", "held_share"] > 0


def test_an_agent_keeps_the_ranges_that_it_learned_with():
    ranges = {"tau_range_s": [0, 100], "rho_range_veh_per_lane_km": [0, 9]}
    env = holdgym.TrafficEnv(control=ranges, **SMALL)
    agent = holdgym.Agent(lambda observation: [-1, 1, -1], control=env.control)
    env.close()
    table = holdgym.compare(["qmp-h:phi=2,tau=100,rho=0", agent], seeds=[1], **SMALL)
    assert table["difference_s"].iloc[1] == 0
    assert table["held_share"].iloc[1] > 0


def test_a_tuned_rule_runs_what_an_agent_does_not():
    agent = holdgym.Agent(
        lambda rows, info: info["rule_prices"], mode="prices", rule="fixed+tuned-route"
    )
    table = holdgym.compare(["fixed+tuned-route", agent, "fixed+route"], seeds=[1], **SMALL)
    assert list(table["difference_s"][1:] == 0) == [True, False]
    with pytest.raises(holdgym.InputError, match="is a learned policy"):
        holdgym.TrafficEnv(rule="learned-signals")


def test_each_signal_can_have_its_own_reward():
    env = holdgym.parallel_env(mode="signals", control={"reward": "queue"}, **SMALL)
    env.reset(seed=1)
    for _ in range(12):
        _, rewards, *_ = env.step(dict.fromkeys(env.agents, 0))
    env.close()
    assert len(set(rewards.values())) > 1
    assert max(rewards.values()) <= 0


BOTTOMLESS = """
public final class Bottomless implements org.holdgym.parts.Reward {
  public String name() { return "bottomless"; }
  public Meter newMeter(org.holdgym.parts.Context context) { return newMeter(context); }
}
"""


def test_a_fault_is_one_line_with_its_trace_in_a_file(tmp_path):
    (tmp_path / "Bottomless.java").write_text(BOTTOMLESS)
    (tmp_path / "META-INF/services").mkdir(parents=True)
    (tmp_path / "META-INF/services/org.holdgym.parts.Part").write_text("Bottomless")
    run("javac", "-cp", JAR, "-d", tmp_path, tmp_path / "Bottomless.java")
    script = """
import functools, sys, holdgym
train = functools.partial(holdgym.train, episodes=8, threads=2, out=sys.argv[1])
reset = lambda *args, **keys: holdgym.TrafficEnv(*args, **keys).reset()
for call in (reset, train):
    try:
        call("grid", network={"size": 4}, control={"reward": "bottomless"})
    except holdgym.HoldgymError as error:
        print(error)
"""
    said = run(sys.executable, "-c", script, tmp_path / "run", HOLDGYM_PLUGINS=str(tmp_path))
    lines = said.splitlines()
    assert len(lines) == 2
    for line in lines:
        assert line.startswith("internal error (StackOverflowError)")
        assert "the plugin Bottomless" in line
        trace = Path(line.partition(" saved in ")[2])
        assert "at holdgym-plugins//Bottomless.newMeter" in trace.read_text()
        trace.unlink()
