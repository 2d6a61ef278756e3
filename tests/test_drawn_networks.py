"""Networks that nobody picked import, run, keep their vehicles, and agree with SUMO."""

import shutil
import sys
from pathlib import Path

import pytest
from conftest import ROOT, command_line, outside

sys.path.insert(0, str(ROOT / "benchmarks"))
import spread


def test_a_few_drawn_networks_run_and_are_near_sumo(tmp_path):
    references = spread.drawn(range(2000, 2004), tmp_path)
    spread.check_conservation(references)
    assert spread.share_within(10, spread.errors(references)["all"]) >= 0.5


def test_a_zipper_merge_runs_under_a_learned_policy(tmp_path):
    shutil.copytree(outside("../cases/files/sumo-zipper"), tmp_path / "zipper")
    files = '<net-file value="zipper/zipper.net.xml"/><route-files value="zipper/r.rou.xml"/>'
    Path("z.sumocfg").write_text(f"<configuration>{files}</configuration>")
    policies = ["--policy=fixed", "--policy=learned-city"]
    results = command_line("compare", "z.sumocfg", *policies, "--seeds=1", settings={})["results"]
    # 400 m at 13.24 m/s, less a little for those who dawdle.
    assert [r["mean_trip_time_s"]["mean"] for r in results] == pytest.approx([31, 31], rel=0.05)


@pytest.mark.peers
def test_many_drawn_networks_run_and_are_near_sumo(tmp_path):
    references = spread.drawn(range(2004, 2064), tmp_path)
    spread.check_conservation(references)
    errors = spread.errors(references)["all"]
    assert len(errors) >= 30
    assert spread.share_within(4, errors) >= 0.5
    assert spread.share_within(10, errors) >= 0.75


@pytest.mark.peers
@pytest.mark.parametrize("kind", ["traffic_light", "priority", "priority_stop"])
@pytest.mark.parametrize(("lanes", "arms"), [(1, 4), (2, 3)])
def test_an_overloaded_junction_discharges_as_in_sumo(kind, lanes, arms, tmp_path):
    sumo = spread.overloaded(kind, lanes, arms, tmp_path)
    assert sumo.finished < 0.9 * sumo.trips
    (ours,) = spread.play([Path(sumo.config)]).values()
    assert ours.finished == pytest.approx(sumo.finished, rel=0.1)
