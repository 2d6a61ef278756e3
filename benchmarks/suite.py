"""Plays every built-in rule and shipped policy on a list of scenarios."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

from networks import REAL, files_of, imported, real
from pages import markdown, publish
from tables import SHIPPED, compare, trip_time

from holdgym import InputError

SEEDS = range(1, 11)
GENERATED = ["grid", "grid-concentrated", "grid-varied", "grid-rush", "city"]
SIGNALS = ["fixed", "qmp", "qmp-sticky", "efficient-mp", "advanced-mp", "spillback-mp"]
PERIMETER = ["bang-bang", "n-mp"]
HOLDING = ["qmp-h", "qmp-sticky-h", "qmp+route", "spillback-mp+route"]


def cell(scenario: str | Path, policy: str) -> str:
    """A dash where a policy refuses the scenario, as thresholds learned on another network do."""
    try:
        return trip_time(compare(scenario, [policy], SEEDS)[0])
    except InputError as error:
        print(f"{policy} on {scenario}: {error}")
        return "-"


def table(scenarios: Mapping[str, str | Path], rules: list[str]) -> list[list[str]]:
    policies = [*rules, *sorted(folder.name for folder in SHIPPED.iterdir())]
    rows = [[f"`{p}`", *(cell(own, p) for own in scenarios.values())] for p in policies]
    return [["Policy", *scenarios], *(row for row in rows if set(row[1:]) != {"-"})]


def generated() -> None:
    heading, *rows = table({f"`{n}`": n for n in GENERATED}, [*SIGNALS, *PERIMETER, *HOLDING])
    publish("suite-generated", heading, rows)


def real_networks() -> None:
    heading, *rows = table({name: real(name) for name in REAL}, [*SIGNALS, *HOLDING])
    publish("suite-real", heading, rows)


def folder_of_networks(folder: Path) -> None:
    """Prints the table for each file and folder in a folder."""
    entries = sorted(entry for entry in folder.iterdir() if not entry.name.startswith("."))
    scenarios = {entry.name: imported(entry.name, files_of(entry)) for entry in entries}
    heading, *rows = table(scenarios, [*SIGNALS, *HOLDING])
    print(markdown(heading, rows))
