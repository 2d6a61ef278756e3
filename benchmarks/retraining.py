"""Says how the shipped policies were made, and how much they owe to the training seed."""

from __future__ import annotations

import json
import shlex
from pathlib import Path

from pages import publish
from tables import SHIPPED, change, compare, estimate, kept_run

SEEDS = range(1, 21)
OTHER_TRAINING_SEEDS = (2, 3)

# Each learner of holding on the grid with the tuned rule that it has to beat.
RIVALS = {
    "learned-holding": "tuned-holding",
    "learned-prices": "tuned-route",
}

# Options that the stored commands spell out, though they are the defaults.
USUAL = {("--algorithm", "ppo"), ("--learning-rate", "0.002"), ("--seed", "1")}


def command_of(file: Path) -> list[str]:
    """The arguments that made a shipped policy, without those that go without saying."""
    words = shlex.split(json.loads(file.read_text(encoding="utf-8"))["origin"]["command"])[1:]
    usual = {i + k for i in range(len(words)) if tuple(words[i : i + 2]) in USUAL for k in (0, 1)}
    return [word for i, word in enumerate(words) if i not in usual]


def commands() -> None:
    rows = [
        [f"`{file.parent.name}`", f"`{shlex.join(command_of(file))}`"]
        for file in sorted(SHIPPED.glob("*/*.json"), key=lambda file: (file.parent, file.stem))
    ]
    publish("commands", ["Policy", "Command, after `./holdgym`"], rows)


def spread() -> None:
    rows = []
    for policy, rival in RIVALS.items():
        command = [*command_of(SHIPPED / policy / "grid.json"), "--seeds=1"]
        again = [
            str(kept_run(f"spread/{policy}-{seed}", *command, f"--seed={seed}"))
            for seed in OTHER_TRAINING_SEEDS
        ]
        rule, *learned = compare("grid", [rival, policy, *again], SEEDS)
        rule_s = f"`{rival}`: {estimate(rule['mean_trip_time_s'])}"
        rows.append([f"`{policy}`", rule_s, *map(change, learned)])
    seeds = [f"`--seed {seed}` (%)" for seed in OTHER_TRAINING_SEEDS]
    publish("spread", ["Policy", "Its tuned rule (s)", "As shipped (%)", *seeds], rows)


def districts() -> None:
    """The rule gets the districts that learned-joint has."""
    options = ["--set=control.districts=8", "--policy=qmp-sticky-h", "--episodes=1000"]
    tuned = kept_run("districts/rule", "tune", "grid-rush", *options, "--exhaustive", "--seeds=1")
    results = compare("grid-rush", [str(tuned), "tuned-sticky-holding", "learned-joint"], SEEDS)
    names = ["`qmp-sticky-h`, tuned with districts", "`tuned-sticky-holding`", "`learned-joint`"]
    rows = [
        [name, estimate(result["mean_trip_time_s"]), change(result)]
        for name, result in zip(names, results, strict=True)
    ]
    publish("districts", ["Policy", "Trip time (s)", "Against the first (%)"], rows)
