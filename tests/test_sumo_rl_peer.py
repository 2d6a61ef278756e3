"""holdgym.sumo_rl against sumo-rl itself: one script, with only its import changed."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from conftest import ROOT, outside

pytestmark = pytest.mark.peers

# The network, its routes, and other arguments.
CASES = {
    "cologne8": ("cologne8", "cologne8", {"begin_time": 25200, "num_seconds": 1803}),
    "flows-4x4": ("4x4", "4x4c1c2c1c2", {"num_seconds": 600}),
    "ingolstadt7": (
        "ingolstadt7",
        "ingolstadt7",
        {"begin_time": 57600, "num_seconds": 400, "delta_time": 4, "yellow_time": 3}
        | {"min_green": 9, "waiting_time_memory": 30},
    ),
    # After 500 s, two runs of SUMO itself differ here on the same seed.
    "cologne1": ("cologne1", "cologne1", {"begin_time": 25200, "num_seconds": 400, "fixed_ts": 1}),
}


def run(folder: Path, package: str, **arguments):
    import sumo

    file = folder / arguments.get("backend", "peer")
    command = [ROOT / "tests/sumo_rl_script.py", package, file, json.dumps(arguments)]
    variables = os.environ | {"SUMO_HOME": sumo.SUMO_HOME, "LIBSUMO_AS_TRACI": "1"}
    subprocess.run([sys.executable, *command], env=variables, check=True)
    return json.loads(file.read_text()) | {"csv": pd.read_csv(f"{file}_conn0_ep1.csv")}


@pytest.fixture(scope="module", params=CASES)
def runs(request, tmp_path_factory):
    net, routes, arguments = CASES[request.param]
    arguments = arguments | {
        "net_file": str(outside(f"sumo/{request.param}/{net}.net.xml")),
        "route_file": str(outside(f"sumo/{request.param}/{routes}.rou.xml")),
        "sumo_seed": 1,
        "sumo_warnings": False,
    }
    folder = tmp_path_factory.mktemp(request.param)
    ours = {b: run(folder, "holdgym.sumo_rl", backend=b, **arguments) for b in ("engine", "sumo")}
    return ours | {"peer": run(folder, "sumo_rl", **arguments)}


@pytest.mark.parametrize("backend", ["engine", "sumo"])
def test_agents_spaces_lanes_steps_and_columns_are_those_of_sumo_rl(runs, backend):
    ours, peer = runs[backend], runs["peer"]
    for part in ("agents", "spaces", "lanes", "phases"):
        assert ours[part] == peer[part]
    assert ours["csv"]["step"].tolist() == peer["csv"]["step"].tolist()
    assert list(ours["csv"])[: peer["csv"].shape[1]] == list(peer["csv"])


def test_on_sumo_every_observation_reward_and_info_is_that_of_sumo_rl(runs):
    # The target is 10 % on the means. The same seed and actions make it the same episode.
    ours, peer = runs["sumo"], runs["peer"]
    for part in ("observations", "rewards", "measures"):
        np.testing.assert_allclose(ours[part], peer[part], rtol=1e-6, atol=1e-9, err_msg=part)
    pd.testing.assert_frame_equal(ours["csv"][list(peer["csv"])], peer["csv"], check_dtype=False)
    assert peer["csv"]["agents_total_accumulated_waiting_time"].max() > 0
