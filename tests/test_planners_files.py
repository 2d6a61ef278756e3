"""Maps, models, matrices and tables as planners have them, through the command line."""

import csv
import json
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from conftest import ROOT, outside

COUNTS = ["links", "signals", "lots", "places", "trips"]


@pytest.mark.usefixtures("netconvert")
def test_each_shared_case_is_read_rightly_or_refused_by_name(tmp_path, monkeypatch):
    folder = outside("../cases/files").resolve()
    cases = list(csv.DictReader((folder / "expected.csv").read_text().splitlines()))
    assert len(cases) >= 28
    monkeypatch.setenv("JAVA_OPTS", "-XX:TieredStopAtLevel=1")

    def mistakes(case):
        words = [*case["arguments"].split(), f"--out={tmp_path / case['case']}.json", "--json"]
        done = subprocess.run(
            [ROOT / "holdgym", "import", *words],
            cwd=folder / case["case"],
            capture_output=True,
            text=True,
        )
        if case["refusal"]:
            return [] if done.returncode == 2 and case["refusal"] in done.stderr else [done.stderr]
        if done.returncode:
            return [done.stderr]
        read = json.loads(done.stdout)
        wrong = [f"{key}: {read[key]}" for key in COUNTS if case[key] not in ("", str(read[key]))]
        return wrong + (
            [] if case["says"] in "\n".join(read["notes"]) else read["notes"] or ["no note"]
        )

    with ThreadPoolExecutor(2) as pool:
        found = dict(zip((case["case"] for case in cases), pool.map(mistakes, cases), strict=True))
    assert {case: wrong for case, wrong in found.items() if wrong} == {}
