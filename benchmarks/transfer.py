"""Plays the same policies and seeds on the grid in both engines, and draws their exit functions.

Needs the 'sumo' and 'notebooks' extras. A SUMO episode takes two to four minutes.
"""

from __future__ import annotations

from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd

import holdgym

POLICIES = ["qmp", "qmp-h", "tuned-holding", "learned-holding", "qmp-sticky", "learned-signals"]
SEEDS = [1, 2, 3]


def draw_exit_functions(folders: dict[str, Path], picture: Path) -> None:
    """Q-MP's exit function from each result folder, in one chart."""
    figure, axis = plt.subplots(figsize=(6.4, 3.8), layout="constrained")
    for index, (name, folder) in enumerate(folders.items()):
        charts = pd.read_csv(folder / "charts.csv")
        own = charts[(charts["chart"] == "Exit function") & (charts["series"] == "qmp")]
        dots, line = (
            own[own["style"] == style].astype({"x": float}) for style in ("cloud", "line")
        )
        axis.scatter(dots["x"], dots["y"], s=7, alpha=0.3, color=f"C{index}")
        axis.plot(line["x"], line["y"], color=f"C{index}", label=name)
        print(f"{name}: highest exit rate {line['y'].max():.0f} trips/h")
    axis.set(xlabel="density (veh/lane-km)", ylabel="trips finished an hour")
    axis.legend()
    figure.savefig(picture)


def main() -> None:
    folders = {}
    for backend in ("engine", "sumo"):
        table = holdgym.compare(POLICIES, "grid", seeds=SEEDS, backend=backend)
        print(backend, table.round(2).to_string(), sep="\n")
        folders[backend] = Path(table.attrs["report"]).parent
    draw_exit_functions(folders, folders["sumo"] / "exit-functions.png")


if __name__ == "__main__":
    main()
