"""The tables of the study: each claim's verdict, and how the main gain moves."""

from __future__ import annotations

from collections import Counter

from pages import publish, publish_figure
from tables import Result, estimate, kept_run, percent_down, results_in

LIGHTER = ["--seeds=1..12", "--set=demand.scale=0.88"]
VERDICTS = {
    "holds": "holds",
    "does not hold": "**does not hold**",
    "inconclusive": "*inconclusive*",
}

# C10 has a scenario of its own, whose demand is not the paper's.
ON_ANOTHER_GRID = {"C10"}


def reproduce(name: str, *arguments: str) -> Result:
    return results_in(kept_run(f"study/{name}", "reproduce", *arguments))


def open_tests(claim: Result) -> str:
    """The tests of a claim that do not hold or are inconclusive, with their figures."""
    tests = [check for check in claim["checks"] if not check["passed"]]
    return "<br>".join(f"{check['test']}: {check['figure']}" for check in tests)


def lighter_cell(claim: Result | None) -> str:
    if claim is None:
        return "not run"
    return "<br>".join(filter(None, [VERDICTS[claim["verdict"]], open_tests(claim)]))


def tables() -> None:
    claims = reproduce("claims", *(f"C{n}" for n in range(1, 17)))["claims"]
    rows = [[claim["id"], claim["claim"], VERDICTS[claim["verdict"]]] for claim in claims]
    publish("claims", ["Id", "Claim", "Verdict"], rows)
    count = Counter(claim["verdict"] for claim in claims)
    publish_figure(
        "claims",
        f"{count['holds']} of the paper's {len(claims)} claims hold, "
        f"{count['does not hold']} do not, and {count['inconclusive']} are inconclusive",
    )

    doubtful = [claim for claim in claims if not claim["holds"]]
    ids = [claim["id"] for claim in doubtful if claim["id"] not in ON_ANOTHER_GRID]
    lighter = {claim["id"]: claim for claim in reproduce("lighter", *ids, *LIGHTER)["claims"]}
    rows = [[c["id"], open_tests(c), lighter_cell(lighter.get(c["id"]))] for c in doubtful]
    publish("doubtful-claims", ["Id", "Tests that are not passed", "With less demand"], rows)

    rows = [
        [
            f"`{row['key']}={row['value']}`",
            f"{row['qmp_s']:.0f}",
            estimate(row["change_percent"]),
            f"{percent_down(row['qmp_finished_share']):g}",
        ]
        for row in reproduce("sensitivity", "sensitivity")["sensitivity"]
    ]
    publish("sensitivity", ["Setting", "Q-MP (s)", "Change (%)", "Finished under Q-MP (%)"], rows)
