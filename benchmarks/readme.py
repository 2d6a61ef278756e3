"""Runs the README's commands, and writes what they print into it."""

from __future__ import annotations

import shlex
import subprocess
import tempfile
from pathlib import Path

from pages import ROOT, publish_output

TOWN_POLICIES = "--policy fixed --policy spillback-mp --policy spillback-mp+route"


def shown(folder: str, arguments: str, *kept: str) -> list[str]:
    """A command with its output, or with the lines of that which start in one of some ways."""
    words = [str(ROOT / "holdgym"), *shlex.split(arguments)]
    done = subprocess.run(words, cwd=folder, check=True, capture_output=True, text=True)
    report = [line for line in done.stderr.splitlines() if line.startswith("Report:")]
    lines = [*done.stdout.splitlines(), *report]
    return [f"$ ./holdgym {arguments}", *(s for s in lines if not kept or s.startswith(kept))]


def outputs() -> None:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "examples").symlink_to(ROOT / "examples")
        publish_output("first-run", shown(folder, "compare --policy qmp-h --policy tuned-route"))
        read = shown(folder, "import examples/town/town.osm", "Read ")
        scores = ("policy ", "fixed ", "spillback-mp ", "spillback-mp+route   ", "Holding ")
        peak = f"compare scenario.json {TOWN_POLICIES}"
        compared = [
            line
            for command in (peak, f"{peak} --set demand.scale=1.25")
            for line in shown(folder, command, *scores, "It is unclear")
        ]
        publish_output("town", [*read, *compared])
