"""holdgym.sumo_rl on one signal, where arithmetic gives the values."""

import copy
import pickle
import subprocess

import gymnasium
import numpy as np
import pandas as pd
import pytest
from conftest import outside
from gymnasium import spaces
from gymnasium.utils.env_checker import check_env
from pettingzoo.test import api_test, parallel_api_test

from holdgym import InputError, sumo_rl
from holdgym.sumo_rl.agents import QLAgent
from holdgym.sumo_rl.environment.observations import DefaultObservationFunction
from holdgym.sumo_rl.exploration import EpsilonGreedy

# The letters are for north, west, and a cycle lane from the west; the file lists them otherwise.
# Of the four greens, the third is a part of the second, and the fourth is for bicycles alone.
NET = """<net version="1.20">
  <edge id="w" from="W" to="J">
    <lane id="w_0" index="0" speed="10" length="150" allow="bicycle" shape="0,-3 150,-3"/>
    <lane id="w_1" index="1" speed="10" length="150" shape="0,0 150,0"/>
  </edge>
  <edge id="n" from="N" to="J">
    <lane id="n_0" index="0" speed="10" length="65" shape="150,65 150,0"/>
  </edge>
  <edge id="e" from="J" to="E">
    <lane id="e_0" index="0" speed="10" length="150" shape="150,0 300,0"/>
  </edge>
  <edge id="s" from="J" to="S">
    <lane id="s_0" index="0" speed="10" length="150" shape="150,0 150,-150"/>
  </edge>
  <tlLogic id="J" type="static" programID="0" offset="0">
    <phase duration="40" state="rGr"/><phase duration="3" state="ryr"/>
    <phase duration="40" state="GGr"/><phase duration="9" state="Grr"/>
    <phase duration="3" state="yrr"/><phase duration="2" state="rrr"/>
    <phase duration="5" state="rrG"/>
  </tlLogic>
  <junction id="J" type="traffic_light" x="150" y="0" incLanes="n_0 w_0 w_1" intLanes="">
    <request index="0" response="000" foes="000"/><request index="1" response="000" foes="000"/>
    <request index="2" response="000" foes="000"/>
  </junction>
  <junction id="W" type="dead_end" x="0" y="0" incLanes="" intLanes=""/>
  <junction id="N" type="dead_end" x="150" y="65" incLanes="" intLanes=""/>
  <junction id="E" type="dead_end" x="300" y="0" incLanes="e_0" intLanes=""/>
  <junction id="S" type="dead_end" x="150" y="-150" incLanes="s_0" intLanes=""/>
  <connection from="w" to="e" fromLane="0" toLane="0" tl="J" linkIndex="2" dir="s" state="o"/>
  <connection from="w" to="e" fromLane="1" toLane="0" tl="J" linkIndex="1" dir="s" state="o"/>
  <connection from="n" to="s" fromLane="0" toLane="0" tl="J" linkIndex="0" dir="s" state="o"/>
</net>"""

BACKENDS = ["engine", pytest.param("sumo", marks=pytest.mark.peers)]


def routes(first_s=0):
    """Three cars from the north. sumo-rl gives each 4 + 2.5 m, so that lane has 10 places."""
    cars = "".join(
        f'<vehicle id="{i}" type="car" depart="{first_s + 4 * i}"><route edges="n s"/></vehicle>'
        for i in range(3)
    )
    return f'<routes><vType id="car" length="4" minGap="1" sigma="0" speedDev="0"/>{cars}</routes>'


@pytest.fixture
def files(tmp_path):
    (tmp_path / "j.net.xml").write_text(NET)
    (tmp_path / "j.rou.xml").write_text(routes())
    return {"net_file": "j.net.xml", "route_file": "j.rou.xml", "sumo_warnings": False}


def single(files, **arguments):
    env = sumo_rl.SumoEnvironment(**files, single_agent=True, **arguments)
    env.reset(seed=1)
    return env


def hold(env, action, steps):
    """The last of so many steps."""
    return [env.step(action) for _ in range(steps)][-1]


@pytest.mark.parametrize("backend", BACKENDS)
def test_actions_and_lanes_are_those_of_the_file(files, backend):
    env = single(files, backend=backend)
    ts = env.traffic_signals["J"]
    assert [phase.state for phase in ts.green_phases] == ["rGr", "GGr", "Grr", "rrG"]
    assert (ts.lanes, ts.out_lanes) == (["n_0", "w_1", "w_0"], ["s_0", "e_0"])
    assert env.action_space == spaces.Discrete(4)
    assert env.observation_space == spaces.Box(0, 1, (4 + 1 + 2 * 3,), np.float32)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize(("action", "arrived"), [(0, 0), (1, 3), (2, 3), (3, 0)])
def test_an_action_serves_the_lanes_of_its_state(files, backend, action, arrived):
    info = hold(single(files, backend=backend), action, 12)[-1]
    assert (info["system_total_departed"], info["system_total_arrived"]) == (3, arrived)


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_standing_queue_is_measured(files, backend):
    names = ["diff-waiting-time", "average-speed", "queue", "pressure"]
    env = single(files, backend=backend, reward_fn=names)
    observation, reward, _, _, info = hold(env, 0, 8)
    assert observation.tolist() == pytest.approx([1, 0, 0, 0, 1, 0.3, 0, 0, 0.3, 0, 0])
    # Three cars wait 5 s more each, in units of 100 s.
    assert reward.tolist() == pytest.approx([-0.15, 0, -3, -3])
    assert info["J_stopped"] == info["agents_total_stopped"] == info["system_total_stopped"] == 3
    ts = env.traffic_signals["J"]
    assert ts.get_accumulated_waiting_time_per_lane() == [info["J_accumulated_waiting_time"], 0, 0]
    assert ts.sumo.lane.getLastStepHaltingNumber("n_0") == 3
    assert ts.sumo.simulation.getTime() == info["step"] == 40
    # The cars have all left the signal after 20 s of green, and the last is still beyond it.
    hold(env, 2, 4)
    assert ts.get_lanes_density() == [0, 0, 0]
    assert ts.get_average_speed() == 1
    assert ts.get_pressure() == pytest.approx(ts.get_out_lanes_density()[0] * 150 / 6.5)
    assert ts.get_pressure() > 0


@pytest.mark.parametrize("backend", BACKENDS)
def test_waiting_is_forgotten_after_its_memory(files, backend):
    info = hold(single(files, backend=backend, waiting_time_memory=10), 0, 10)[-1]
    assert info["J_accumulated_waiting_time"] == 3 * 10


def test_a_phase_lasts_for_its_yellow_and_shortest_green(files):
    env = single(files, min_green=9, yellow_time=2)
    # 11 s have passed at the third step's end, and again three steps after each change.
    seen = [env.step(action)[0] for action in [1, 1, 1, 1, 2, 2, 2]]
    assert [row[:4].argmax() for row in seen] == [0, 0, 0, 1, 1, 1, 2]
    assert [row[4] for row in seen] == [0, 0, 1, 0, 0, 1, 0]


def test_the_longest_green_binds_only_when_enforced(files):
    for enforced, phases in [(False, [0, 0, 0, 0]), (True, [0, 0, 0, 1])]:
        env = single(files, max_green=15, enforce_max_green=enforced)
        assert [env.step(0)[0][:4].argmax() for _ in phases] == phases


@pytest.mark.parametrize("backend", BACKENDS)
def test_fixed_signals_keep_their_program(files, backend):
    env = single(files, backend=backend, fixed_ts=True)
    # The north has red until 43 s, whatever the action.
    assert hold(env, 2, 8)[-1]["J_stopped"] == 3
    assert hold(env, None, 8)[-1]["system_total_arrived"] == 3


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize(("begin_s", "cars"), [(0, 3), (3590, 3), (3622, 2)])
def test_the_clock_is_that_of_the_files(files, tmp_path, backend, begin_s, cars):
    (tmp_path / "j.rou.xml").write_text(routes(first_s=3620))
    env = single(
        files, backend=backend, begin_time=begin_s, num_seconds=3700 - begin_s, delta_time=60
    )
    while not env.step(3)[3]:
        pass
    table = pd.DataFrame(env.metrics)
    assert table["step"].tolist() == list(range(begin_s, 3700 + 60, 60))
    assert table["J_stopped"].iloc[-1] == cars
    assert not table["system_total_departed"][table["step"] <= 3620].any()


def test_own_rewards_and_observations(files):
    class WithQueued(DefaultObservationFunction):
        def __call__(self):
            return np.append(super().__call__(), self.ts.get_total_queued())

        def observation_space(self):
            return spaces.Box(0, np.inf, (12,))

    usual = single(files)
    rewards = {"J": ["queue", lambda ts: ts.green_phase + 10]}
    own = single(files, observation_class=WithQueued, reward_fn=rewards, reward_weights=[2, 0.5])
    for action in [0, 0, 3, 3, 3, 3, 3]:
        observation, reward, *_ = own.step(action)
        assert observation[:-1].tolist() == usual.step(action)[0].tolist()
    assert (observation[-1], reward) == (3, 2 * -3 + 0.5 * 13)
    assert own.observation_space.shape == (12,)


def test_each_reset_saves_the_episode_before_it(files, tmp_path):
    env = single(files, out_csv_name="out/run", add_system_info=False)
    infos = [env.step(0)[-1] for _ in range(4)]
    env.reset()
    (file,) = (tmp_path / "out").iterdir()
    assert file.name == f"run_conn{env.label}_ep1.csv"
    table = pd.read_csv(file)
    pd.testing.assert_frame_equal(table.iloc[1:].reset_index(drop=True), pd.DataFrame(infos))
    assert not table.filter(like="system").size


def test_only_the_named_signals_are_agents():
    net = outside("sumo/flows-4x4/4x4.net.xml")
    env = sumo_rl.SumoEnvironment(net, net.with_name("4x4c1.rou.xml"), ts_ids=["5", "0"])
    assert list(env.reset()) == ["5", "0"]
    # Signal 0 is given no action and so never changes, while signal 1 keeps to its program.
    _, rewards, dones, info = hold(env, {"5": 1}, 60)
    assert list(rewards) == ["5", "0"]
    assert dones == {"5": False, "0": False, "__all__": False}
    assert "1_stopped" not in info
    assert env.traffic_signals["0"].get_lanes_queue()[2] > 0.9
    assert info["system_total_arrived"] > 0


def test_the_interfaces_keep_their_contracts(files):
    files = files | {"num_seconds": 60}
    check_env(gymnasium.make("sumo-rl-v0", **files).unwrapped)
    parallel_api_test(sumo_rl.parallel_env(**files))
    api_test(sumo_rl.env(**files))


@pytest.mark.parametrize("backend", BACKENDS)
def test_copies_and_closed_environments_start_anew(files, backend):
    env = sumo_rl.parallel_env(**files, backend=backend, sumo_seed=4)
    twins = [pickle.loads(pickle.dumps(env)), copy.deepcopy(env), env]
    env.close()
    infos = []
    for twin in twins:
        twin.reset()
        infos.append(hold(twin, {"J": 0}, 6)[-1])
    assert infos[0] == infos[1] == infos[2]
    assert infos[0]["J"]["J_stopped"] == 3


def test_the_tabular_agent_learns_by_the_rule(files):
    env = single(files)
    state = env.encode(np.float32([0, 0, 1, 0, 1, 0.05, 0.31, 1, 0, 0.19, 0.95]), "J")
    assert state == (2, 1, 0, 3, 9, 0, 1, 9)
    agent = QLAgent("a", None, env.action_space, 0.5, 0.9, EpsilonGreedy(0))
    for following, reward in [("b", 2), ("a", 1)]:
        assert agent.act() == 0
        agent.learn(following, reward)
    assert agent.q_table == {"a": [1, 0, 0, 0], "b": [0.5 * (1 + 0.9 * 1), 0, 0, 0]}


def test_options_of_the_import_reach_it(files):
    env = single(files, additional_sumo_cmd="--no-step-log --scale 2")
    assert hold(env, 0, 40)[-1]["J_stopped"] == 6


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"use_gui": True}, "use_gui: .* no window"),
        ({"render_mode": "human"}, "render_mode: .* no window"),
        ({"time_to_teleport": 300}, "teleports no vehicle; backend='sumo'"),
        ({"max_depart_delay": 0}, "discards no vehicle; backend='sumo'"),
        ({"additional_sumo_cmd": "--tripinfo-output t.xml"}, "has no --tripinfo-output"),
        ({"reward_fn": "co2"}, "getCO2Emission; backend='sumo'"),
        ({"reward_fn": "delay"}, "unknown reward 'delay'; known: diff-waiting-time"),
        ({"reward_fn": {"K": "queue"}}, "no reward for signal 'J'"),
        ({"reward_fn": ["queue"], "reward_weights": [1, 2]}, "2 weights for 1 rewards"),
        ({"ts_ids": ["K"]}, "unknown signal 'K'; known: J"),
        ({"delta_time": 2}, "longer than yellow_time"),
        ({"delta_time": 2.5}, "delta_time: is 2.5"),
        ({"sumo_seed": "any"}, "sumo_seed: is 'any'"),
        ({"route_file": "none.xml"}, "route_file: there is no file"),
        ({"net_file": "j.rou.xml"}, "j.rou.xml: has no traffic signal"),
        ({"backend": "cityflow"}, "unknown backend"),
    ],
)
def test_what_cannot_be_honoured_says_so(files, arguments, message):
    with pytest.raises(InputError, match=message):
        single(files | arguments).step(0)


def test_a_wrong_step_changes_nothing(files):
    env = sumo_rl.SumoEnvironment(**files, num_seconds=5, min_green=0, yellow_time=0)
    with pytest.raises(InputError, match="call reset"):
        env.step({"J": 0})
    env.reset()
    for actions in [{"J": 4}, {"J": -1}, {"J": 0.5}, {"J": "1"}, {"J": 1, "K": 0}, 1]:
        with pytest.raises(InputError, match="action"):
            env.step(actions)
    assert (env.sim_step, env.traffic_signals["J"].green_phase) == (0, 0)
    assert env.step({"J": np.array([1])})[2]["__all__"]
    with pytest.raises(InputError, match="episode is over"):
        env.step({"J": 0})


@pytest.mark.peers
def test_sumo_takes_its_own_options_and_calls(files, tmp_path):
    options = "--tripinfo-output trips.xml"
    env = single(files, backend="sumo", additional_sumo_cmd=options, time_to_teleport=20)
    hold(env, 0, 4)
    assert env.sumo.vehicle.getIDList() == ("0", "1", "2")
    assert env.traffic_signals["J"].get_total_co2() > 0
    assert hold(env, 0, 25)[-1]["system_total_teleported"] == 3
    env.close()
    assert (tmp_path / "trips.xml").read_text().count("<tripinfo ") == 3
    with pytest.raises(InputError, match="SUMO refused"):
        single(files, backend="sumo", additional_sumo_cmd="--no-such-option")


def test_the_quick_observations_are_those_of_the_default_class():
    net = outside("sumo/cologne8/cologne8.net.xml")
    env = sumo_rl.SumoEnvironment(net, net.with_name("cologne8.rou.xml"), begin_time=25200)
    env.reset(seed=1)
    for step in range(60):
        observations, _, _, info = env.step(dict.fromkeys(env.ts_ids, step // 7 % 2))
        for name, ts in env.traffic_signals.items():
            assert observations[name].tolist() == ts.compute_observation().tolist()
            waiting_s = sum(ts.get_accumulated_waiting_time_per_lane())
            assert info[f"{name}_accumulated_waiting_time"] == pytest.approx(waiting_s)
    assert info["agents_total_stopped"] > 0


def test_an_error_in_java_reaches_the_step(files):
    env = single(files)
    env._simulator._line.call("close", env._simulator._handle)
    with pytest.raises(InputError, match=r"^the environment is closed$"):
        env.step(0)


@pytest.mark.parametrize("backend", BACKENDS)
def test_a_reward_finds_the_other_attributes_of_sumo_rl(files, backend):
    def waiting(ts):
        before = ts.last_ts_waiting_time
        ts.last_ts_waiting_time = sum(ts.get_accumulated_waiting_time_per_lane()) / 100
        return (before - ts.last_measure) / max(1, len(ts._get_veh_list()))

    env = single(files, backend=backend, reward_fn=waiting, yellow_time=3, add_system_info=False)
    observation, reward, _, _, info = hold(env, 0, 8)
    # Each car waits 5 s more, in units of 100 s.
    assert reward == pytest.approx(-0.05)
    ts = env.traffic_signals["J"]
    assert ts._observation_fn_default().tolist() == observation.tolist()
    assert env._get_system_info()["system_total_stopped"] == 3
    assert {"step": 40} | env._get_per_agent_info() == info
    assert (env.waiting_time_memory, env.time_to_teleport, env.max_depart_delay) == (1000, -1, -1)
    # Four greens, and a yellow from each to each other.
    assert ts.all_phases[:4] == ts.green_phases
    assert [phase.duration for phase in ts.all_phases] == [60] * 4 + [3] * 12
    assert ts.yellow_dict[0, 1] == 4
    assert ts.all_phases[ts.yellow_dict[1, 2]].state == "Gyr"


@pytest.mark.peers
def test_sumo_names_its_vehicles(files):
    env = single(files, backend="sumo")
    waiting_s = hold(env, 0, 8)[-1]["J_accumulated_waiting_time"]
    assert sorted(env.traffic_signals["J"]._get_veh_list()) == ["0", "1", "2"]
    assert sum(env.vehicles[name]["n_0"] for name in "012") == waiting_s > 0
    env.reset()
    assert env.vehicles == {}


def test_the_engine_says_that_it_does_not_name_its_vehicles(files):
    env = single(files)
    hold(env, 0, 8)
    vehicles = env.traffic_signals["J"]._get_veh_list()
    for use in (lambda: set(vehicles), lambda: env.vehicles.values(), lambda: len(env.vehicles)):
        with pytest.raises(InputError, match=r"does not name its vehicles.*backend"):
            use()


@pytest.mark.parametrize("name", ["=1+1", "+J", "-J", "@J"])
def test_a_signal_id_stays_text_in_a_spreadsheet(files, tmp_path, name):
    (tmp_path / "j.net.xml").write_text(NET.replace('"J"', f'"{name}"'))
    env = single(files)
    info = hold(env, 0, 8)[-1]
    env.save_csv("out", 1)
    table = pd.read_csv(f"out_conn{env.label}_ep1.csv")
    assert table[f"'{name}_stopped"].iloc[-1] == info[f"{name}_stopped"] == 3
    assert not any(heading.startswith(name) for heading in table)


@pytest.mark.parametrize("backend", BACKENDS)
def test_two_lanes_that_zip_into_one_beyond_a_signal_deliver_every_car(tmp_path, backend):
    sumo = pytest.importorskip("sumo")
    nodes = {"a": "dead_end", "J": "traffic_light", "z": "zipper", "b": "dead_end"}
    texts = {
        "nod": "".join(
            f'<node id="{node}" x="{200 * i}" y="0" type="{kind}"/>'
            for i, (node, kind) in enumerate(nodes.items())
        )
        + '<node id="n" x="200" y="200"/>',
        "edg": '<edge id="aJ" from="a" to="J" numLanes="2"/><edge id="nJ" from="n" to="J"/>'
        '<edge id="Jz" from="J" to="z" numLanes="2"/><edge id="zb" from="z" to="b"/>',
        "con": "".join(f'<connection from="Jz" to="zb" fromLane="{i}" toLane="0"/>' for i in "01"),
        "rou": "".join(
            f'<flow id="{start}" from="{start}" to="zb" end="200" number="20" departLane="free"/>'
            for start in ("aJ", "nJ")
        ),
    }
    roots = {"nod": "nodes", "edg": "edges", "con": "connections", "rou": "routes"}
    for kind, root in roots.items():
        (tmp_path / f"z.{kind}.xml").write_text(f"<{root}>{texts[kind]}</{root}>")
    words = ["-n", "z.nod.xml", "-e", "z.edg.xml", "-x", "z.con.xml", "-o", "z.net.xml"]
    subprocess.run([f"{sumo.SUMO_HOME}/bin/netconvert", *words], check=True)
    assert (tmp_path / "z.net.xml").read_text().count('state="Z"') == 2

    env = single({"net_file": "z.net.xml", "route_file": "z.rou.xml"}, backend=backend)
    # Each approach has green for 30 s in turn, which is ample for a car in 10 s.
    infos = [hold(env, turn % 2, 6)[-1] for turn in range(14)]
    assert infos[0]["J_stopped"] > 0
    assert (infos[-1]["system_total_arrived"], infos[-1]["system_total_running"]) == (40, 0)
    env.close()
