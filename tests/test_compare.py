import numpy as np
import pandas as pd
import pytest
from conftest import SMALL, command_line

import holdgym


def test_a_callable_is_scored_like_the_rule_that_it_copies(tmp_path):
    def mine(observation):
        return np.array([-0.25, 0.2, -0.25])

    settings = SMALL | {"network.size": 6, "demand.trips_per_pair_per_h": 8}
    table = holdgym.compare(["qmp-h", mine, "qmp"], seeds=range(1, 11), **settings)
    assert list(table.index) == ["qmp-h", "mine", "qmp"]
    assert table.loc["mine", "held_share"] > 0
    assert table.loc["mine", "difference_s_high"] == 0

    policies = ("--policy", "qmp-h", "--policy", "qmp")
    java = command_line("compare", "grid", *policies, "--seeds", "1..10", settings=settings)
    assert table.loc["qmp", "difference_s_low"] == java["results"][1]["difference_s"]["low"]
    assert table.attrs["report"] == str(tmp_path / "runs/compare-grid/report.html")
    assert len(pd.read_csv(tmp_path / "runs/compare-grid/episodes.csv")) == 30


def test_agents_of_other_modes_and_saved_policies_take_part():
    class Cycle:
        def reset(self):
            self.steps = 0

        def __call__(self, observation):
            self.steps += 1
            return np.full(16, self.steps % 2)

    tuned = command_line("tune", "--episodes", 10, "--seeds", "1..2", "--out", "tuned")
    policies = {
        "tuned": "tuned",
        "shipped": "learned-signals",
        "cycle": holdgym.Agent(Cycle(), mode="signals"),
    }
    table = holdgym.compare(policies, seeds=[1, 2], **SMALL)
    assert table.loc["tuned", "mean_trip_time_s"] == tuned["results"][1]["mean_trip_time_s"]["mean"]
    assert table.loc["shipped", "finished_share"] == 1
    assert table.loc["cycle", "finished_share"] < 1


def test_mistakes_are_found_before_anything_is_played(tmp_path):
    (tmp_path / "mine.txt").write_text("kept")
    with pytest.raises(holdgym.InputError, match="holds files already"):
        holdgym.compare(["qmp"], out=tmp_path)
    with pytest.raises(holdgym.InputError, match="did you mean 'qmp-h'"):
        holdgym.compare([pytest.fail, "qmp_h"])
    with pytest.raises(holdgym.InputError, match="named twice"):
        holdgym.compare(["qmp"], seeds=[1, 1])
    assert [file.name for file in tmp_path.iterdir()] == ["mine.txt"]
