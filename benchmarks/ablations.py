"""Says where the learners' gains come from.

Each variant gets 800 episodes on grid, with training seed 1.
"""

from __future__ import annotations

from pages import publish
from tables import compare, estimate, kept_run


def stages(mode: str, prefix: str) -> dict[str, list[str]]:
    """The learner of a mode with each choice of stages."""
    no_ppo = ["ppo_share=0", "fine_tuning_share=0"]
    settings = {
        "constants": [*no_ppo, "ppo.output_gain=0", "warm_up.last_step=0"],
        "evolution": [*no_ppo, "warm_up.search=all", "warm_up.last_step=0"],
        "ppo": ["warm_up_share=0", "fine_tuning_share=0"],
        "both": [],
    }
    return {
        f"{mode}-{name}": ["train", f"--mode={mode}", *(f"--param={prefix}.{s}" for s in own)]
        for name, own in settings.items()
    }


VARIANTS = {
    "holding-rule": ["tune", "--policy=qmp-h"],
    **stages("holding", "holding"),
    "prices-rule": ["tune", "--policy=qmp+route"],
    "prices-blind": ["tune", "--policy=qmp+route:routes=false"],
    **stages("prices", "prices.stages"),
}
ROWS = {
    "rule": "The rule, tuned by CMA-ES",
    "blind": "The same without routes",
    "constants": "The learner's constants alone",
    "evolution": "Evolution strategy alone, on all weights",
    "ppo": "PPO alone",
    "both": "Both, the default",
}


def table() -> None:
    options = ["--episodes=800", "--exhaustive", "--seeds=1"]
    folders = {n: kept_run(f"ablations/{n}", *variant, *options) for n, variant in VARIANTS.items()}
    cells: dict[str, list[str]] = {}
    for mode in ("holding", "prices"):
        names = [name for name in VARIANTS if name.startswith(mode)]
        results = compare("grid", [str(folders[name]) for name in names], range(1, 21))
        for name, result in zip(names, results, strict=True):
            cells[name] = [estimate(result[k]) for k in ("mean_trip_time_s", "difference_percent")]
    publish(
        "ablations",
        ["Variant", "Thresholds (s)", "Against the rule (%)", "Prices (s)", "Against the rule (%)"],
        [
            [label, *cells.get(f"holding-{row}", ["", ""]), *cells[f"prices-{row}"]]
            for row, label in ROWS.items()
        ],
    )
