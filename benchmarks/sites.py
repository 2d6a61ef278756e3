"""Sets the lots that `site` picks against the paper's best ring and against random ones."""

from __future__ import annotations

import statistics

from pages import publish
from tables import compare, estimate, interval, kept_run, results_in

LOTS = 28
POLICIES = ["qmp-h", "qmp+route"]


def trip_times_s(policy: str, **parking: object) -> list[float]:
    """The mean trip time on each of the seeds 1 to 20."""
    (result,) = compare("grid", [policy], range(1, 21), parking=parking)
    return [episode["mean_trip_time_s"] for episode in result["episodes"]]


def above(times_s: list[float], chosen_s: list[float]) -> str:
    return estimate(interval([a - b for a, b in zip(times_s, chosen_s, strict=True)]), 0)


def tables() -> None:
    rows, layouts = [], []
    for policy in POLICIES:
        folder = kept_run(f"sites/{policy}", "site", "grid", f"--lots={LOTS}", f"--policy={policy}")
        layouts.append(results_in(folder)["results"])
        chosen = trip_times_s(policy, layout=str(folder / "lots.csv"))
        ring = trip_times_s(policy, layout="ring:7")
        drawn = [trip_times_s(policy, layout=f"random:{LOTS}", layout_seed=n) for n in range(1, 11)]
        rivals = [above(own, chosen) for own in (ring, min(drawn, key=statistics.mean))]
        rows.append([f"`{policy}`", estimate(interval(chosen), 0), *rivals])
    heading = ["Policy", "`site`", "`ring:7`, above that", "Best random layout, above that"]
    publish("sites", heading, rows)

    rows = [
        [
            results[0]["policy"],
            *(estimate(r[k]) for r in results for k in ("mean_trip_time_s", "difference_percent")),
        ]
        for results in zip(*layouts, strict=True)
    ]
    heading = [cell for p in POLICIES for cell in (f"`{p}` (s)", "Against no lots (%)")]
    publish("site-layouts", ["Layout", *heading], rows)
