"""Runs commands and comparisons, and words their results as cells of tables."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from pages import ROOT
from scipy import stats

import holdgym

DATA = Path(os.environ.get("HOLDGYM_DATA", ROOT.parent / "shared/data"))
RUNS = ROOT / "runs/results"
SHIPPED = ROOT / "agents/src/main/resources/org/holdgym/policies"
Result = dict[str, Any]


def command(*arguments: object) -> str:
    """Runs the command line, and returns what it prints."""
    words = [str(word) for word in (ROOT / "holdgym", *arguments)]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True).stdout


def kept_run(name: str, *arguments: object) -> Path:
    """The folder of a slow command, which runs only if it has not yet finished there."""
    folder = RUNS / name
    if not (folder / "results.json").exists():
        command(*arguments, "--force", f"--out={folder}")
    return folder


def results_in(folder: str | Path) -> Result:
    document: Result = json.loads(Path(folder, "results.json").read_text(encoding="utf-8"))
    return document


def compare(
    scenario: str | Path, policies: Iterable[str], seeds: Iterable[int], **options: Any
) -> list[Result]:
    """Each policy's result, with its entry of who pays unless it is the first."""
    with tempfile.TemporaryDirectory() as out:
        holdgym.compare(list(policies), scenario, seeds=seeds, out=out, **options)
        document = results_in(out)
    pays: dict[str, Result] = {}
    for entry in document["who_pays"]:
        pays.setdefault(entry["policy"], entry)
    return [pays.get(result["policy"], {}) | result for result in document["results"]]


def interval(values: Sequence[float]) -> Result:
    """The mean of independent values, and the upper end of its 95 % interval."""
    mean = statistics.mean(values)
    return {"mean": mean, "high": mean + stats.t.ppf(0.975, len(values) - 1) * stats.sem(values)}


def estimate(value: Result | None, decimals: int = 1, factor: float = 1) -> str:
    """A mean with half its interval, if it has one."""
    if value is None:
        return ""
    mean = f"{factor * value['mean']:.{decimals}f}"
    if value["high"] is None:
        return mean
    return f"{mean} ± {factor * (value['high'] - value['mean']):.{decimals}f}"


def change(result: Result) -> str:
    return estimate(result["difference_percent"])


def percent_down(share: float) -> float:
    """Rounded down to a tenth, so that 100 means all."""
    return int(1e3 * share) / 10


def finished(result: Result) -> str:
    """Rounded down, so that 100 means every trip."""
    return f"{int(1e4 * result['finished_share']) / 100:g}"


def trip_time(result: Result) -> str:
    """The mean trip time with its interval, and the share finished unless that is all."""
    time = result["mean_trip_time_s"]
    text = estimate(time, 1 if time["mean"] < 200 else 0)
    share = percent_down(result["finished_share"])
    return text if share == 100 else f"{text} ({share:g} %)"
