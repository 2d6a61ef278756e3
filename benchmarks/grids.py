"""The tables of holding on the paper's grid, and of the rule `route` elsewhere."""

from __future__ import annotations

from typing import Any

from networks import real
from pages import publish
from tables import Result, change, compare, estimate, finished, kept_run

SEEDS = range(1, 21)
GAP: dict[str, Any] = {"traffic": {"entry_needs_gap": True}}
BY_ROUTE = ["qmp+route", "tuned-route", "learned-prices"]
SCORES = ["Finished (%)", "Held (%)", "Longest hold (s)", "Worst delay (s)"]
HEADLINE = {
    "qmp": "No holding",
    "qmp-h": "The paper's rule",
    "tuned-holding": "Its thresholds, tuned",
    "learned-holding": "Its thresholds, learned",
    "tuned-route": "Holding by route, tuned",
    "learned-prices": "Holding by route, learned",
    "spillback-mp": "Better signals, and no holding",
    "learned-signals+route": "Learned signals, and holding by route",
}


def scores(result: Result) -> list[str]:
    longest = [f"{result[key]:.0f}" for key in ("max_hold_s", "max_delay_s")]
    return [finished(result), f"{100 * result['held_share']:.0f}", *longest]


def row(result: Result) -> list[str]:
    return [f"`{result['policy']}`", estimate(result["mean_trip_time_s"]), change(result)]


def grid() -> None:
    policies = ["qmp-h", "qmp", "tuned-holding", "learned-holding", *BY_ROUTE, "fixed"]
    policies += ["tuned-sticky", "spillback-mp", "learned-signals"]
    policies += ["spillback-mp+route", "learned-signals+route"]
    results = {r["policy"]: r for r in compare("grid", policies, SEEDS, **GAP)}
    heading = ["Policy", "Trip time (s)", "Against `qmp-h` (%)"]
    publish("grid", [*heading, *SCORES], [[*row(r), *scores(r)] for r in results.values()])
    rows = [[label, *row(results[policy])] for policy, label in HEADLINE.items()]
    publish("headline", ["On the paper's grid", *heading], rows)


def elsewhere() -> None:
    usual = ["qmp-h", "tuned-holding", "learned-holding", *BY_ROUTE]
    rush = ["tuned-sticky-holding", "learned-joint", "tuned-sticky-route", "spillback-mp+route"]
    few_lots = {"parking": {"layout": "random:28", "capacity": 30}}
    cases: dict[str, tuple[str, list[str], dict[str, Any]]] = {
        "`grid-varied`": ("grid-varied", usual, {}),
        "`grid-concentrated`": ("grid-concentrated", ["qmp-h", *BY_ROUTE], {}),
        "`grid`, 30 % CAVs": ("grid", ["qmp-h", *BY_ROUTE], {"demand": {"cav_share": 0.3}}),
        "`grid`, 28 random lots of 30 places": ("grid", ["qmp-h", *BY_ROUTE], few_lots),
        "`grid-rush`": ("grid-rush", [*rush, "learned-city"], {}),
    }
    rows = [
        [label if i == 0 else "", *row(result), *scores(result)]
        for label, (scenario, policies, settings) in cases.items()
        for i, result in enumerate(compare(scenario, policies, SEEDS, **GAP, **settings))
    ]
    heading = ["Scenario", "Policy", "Trip time (s)", "Against the first (%)", *SCORES]
    publish("elsewhere", heading, rows)


def untuned() -> None:
    cases = {
        "`grid` at half demand": ("grid", {"demand": {"scale": 0.5}}),
        **{name: (str(real(name)), {}) for name in ("cologne8", "bologna-acosta", "Jinan × 2")},
    }
    rows = []
    for label, (scenario, settings) in cases.items():
        for signals in ("fixed", "qmp", "qmp-sticky"):
            alone, held = compare(scenario, [signals, f"{signals}+route"], SEEDS, **GAP | settings)
            shares = f"{finished(alone)}, {finished(held)}"
            rows.append([label, *row(alone)[:2], *row(held)[1:], shares])
    heading = ["Scenario", "Signals", "Alone (s)", "With `route` (s)", "Change (%)"]
    publish("untuned", [*heading, "Finished without, with (%)"], rows)


def tuned_jinan() -> None:
    scenario = real("Jinan × 2")
    options = ["--set=traffic.entry_needs_gap=true", "--exhaustive", "--seeds=1"]
    out = kept_run("tuned-jinan/rule", "tune", scenario, "--policy=qmp+route", *options)
    results = compare(scenario, ["qmp", "qmp-h", str(out)], SEEDS, **GAP)
    results[-1]["policy"] = "qmp+route, tuned here"
    heading = ["Policy", "Trip time (s)", "Against `qmp` (%)", *SCORES]
    publish("tuned-jinan", heading, [[*row(result), *scores(result)] for result in results])


def who_pays() -> None:
    policies = ["qmp", "qmp-h", "tuned-route", "learned-prices"]
    heading = ["Policy", "Ordered (s)", "Wait to rejoin (s)", "Trips that lose (%)", "By (s)"]
    rows = [
        [
            f"`{result['policy']}`",
            estimate(result["ordered_hold_s"], 0),
            estimate(result["rejoin_wait_s"], 0),
            estimate(result["worse_share"], 1, 100),
            estimate(result["mean_loss_s"], 0),
            estimate(result["loss_per_gain"], 2),
        ]
        for result in compare("grid", policies, SEEDS, **GAP)[1:]
    ]
    publish("who-pays", [*heading, "Minutes lost for each minute gained"], rows)
