"""Plays the same policies and seeds on the grid in the engine and in SUMO.

It also draws the two exit functions. Needs the 'sumo' and 'notebooks' extras.
A SUMO episode takes two to six minutes.
"""

from __future__ import annotations

from pathlib import Path

import matplotlib.pyplot as plt
import pandas as pd
from pages import ROOT, publish

import holdgym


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


def table() -> None:
    groups = {
        5: ["qmp-h"],
        3: [
            "learned-prices",
            "qmp",
            "tuned-holding",
            "learned-holding",
            "qmp-sticky",
            "learned-signals",
        ],
    }
    rows = []
    for seeds, policies in groups.items():
        frames = {
            backend: holdgym.compare(policies, seeds=range(1, seeds + 1), backend=backend)
            for backend in ("engine", "sumo")
        }
        rows += [
            [f"`{policy}`", f"1 to {seeds}", *(cell(frame, policy) for frame in frames.values())]
            for policy in policies
        ]
        if "qmp" in policies:
            folders = {name: Path(frame.attrs["report"]).parent for name, frame in frames.items()}
            draw_exit_functions(folders, ROOT / "docs/exit-functions.png")
    publish("grid-in-sumo", ["Policy", "Seeds", "Engine (s)", "SUMO (s)"], rows)


def cell(frame: pd.DataFrame, policy: str) -> str:
    mean, high = frame["mean_trip_time_s"][policy], frame["mean_trip_time_s_high"][policy]
    return f"{mean:.0f} ± {high - mean:.0f}"
