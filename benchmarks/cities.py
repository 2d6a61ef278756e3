"""The tables of the signal rules and of `learned-city`, on towns and real networks."""

from __future__ import annotations

import statistics
from collections.abc import Sequence
from typing import Any

from networks import REAL, real
from pages import publish, publish_figure
from tables import Result, change, compare, estimate, interval, kept_run, percent_down, trip_time

SEEDS = range(1, 11)
RULE = "spillback-mp+route"
SCARCE: dict[str, Any] = {
    "demand": {"cav_share": 0.3},
    "parking": {"layout": "all", "capacity": 10},
}


def in_towns(policies: list[str], size: int, count: int) -> dict[str, list[Result]]:
    """By policy, one episode in each town, whose network.seed is also the episode's."""
    towns = [
        compare("city", policies, [seed], network={"seed": seed, "size": size})
        for seed in range(1, count + 1)
    ]
    return {policy: [town[i] for town in towns] for i, policy in enumerate(policies)}


def times(towns: Sequence[Result]) -> list[float]:
    return [town["mean_trip_time_s"]["mean"] for town in towns]


def changes(towns: Sequence[Result], baseline: Sequence[Result]) -> list[float]:
    return [100 * (a / b - 1) for a, b in zip(times(towns), times(baseline), strict=True)]


def against(towns: Sequence[Result], baseline: Sequence[Result]) -> str:
    """The mean change over the towns, with its 95 % interval and its range."""
    each = changes(towns, baseline)
    return f"{estimate(interval(each))} ({min(each):+.0f} to {max(each):+.0f})"


def summary(towns: Sequence[Result]) -> str:
    share = percent_down(statistics.mean(town["finished_share"] for town in towns))
    return f"{statistics.mean(times(towns)):.0f}" + ("" if share == 100 else f" ({share:g} %)")


def towns() -> None:
    policies = ["fixed", "spillback-mp", RULE, "tuned-city", "learned-city"]
    rules, learned, gains = [], [], []
    for size in (8, 12, 16):
        results = in_towns(policies, size, 20)
        fixed, signals, route, tuned, net = results.values()
        cells = [summary(own) for own in results.values()]
        rules.append([str(size), *cells[:3], against(signals, fixed), against(route, signals)])
        learned.append([str(size), *cells[2:], against(net, route), against(net, tuned)])
        gains.append(-statistics.mean(changes(net, tuned)))
    publish_figure("gain-in-towns", f"{min(gains):.0f} to {max(gains):.0f} %")
    names = [f"`{policy}`" for policy in policies]
    heading = ["`spillback-mp` against `fixed` (%)", "`+route` against `spillback-mp` (%)"]
    publish("towns", ["`network.size`", *names[:3], *heading], rules)
    heading = [f"Against {name} (%)" for name in names[2:4]]
    publish("learned-towns", ["`network.size`", *names[2:], *heading], learned)


def learned_real() -> None:
    rows = []
    for name in REAL:
        rule, learned = compare(real(name), [RULE, "learned-city"], SEEDS)
        if name == "bologna-acosta":
            publish_figure("gain-in-bologna", f"{-learned['difference_percent']['mean']:.0f} %")
        _, few_rule, few = compare(
            real(name), ["spillback-mp", RULE, "learned-city"], SEEDS, **SCARCE
        )
        rows.append(
            [
                name,
                trip_time(rule),
                trip_time(learned),
                change(learned),
                change(few_rule),
                change(few),
            ]
        )
    heading = ["Network", f"`{RULE}`", "`learned-city`", "Change (%)"]
    publish("learned-real", [*heading, "Scarce: the rule (%)", "Scarce: `learned-city` (%)"], rows)


def real_in_sumo() -> None:
    policies = ["fixed", "spillback-mp", "learned-city"]
    rows = []
    for name in ("cologne8", "bologna-acosta"):
        results = compare(real(name), policies, SEEDS, backend="sumo")
        rows.append([name, *map(trip_time, results), *map(change, results[1:])])
    names = [f"`{policy}`" for policy in policies]
    heading = [f"{name} against `fixed` (%)" for name in names[1:]]
    publish("real-in-sumo", ["Network", *names, *heading], rows)


def refined() -> None:
    scenario = real("Jinan × 2")
    out = kept_run("refined/policy", "train", scenario, "--from=learned-city", "--seeds=1")
    results = compare(scenario, ["learned-city", RULE, str(out)], SEEDS)
    names = ["`learned-city`", f"`{RULE}`", "`learned-city`, refined here"]
    rows = [[name, trip_time(r), change(r)] for name, r in zip(names, results, strict=True)]
    publish("refined", ["Policy", "Trip time (s)", "Against `learned-city` (%)"], rows)
