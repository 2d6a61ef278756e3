"""Sets the flows on two TNTP networks against their published static equilibria."""

from __future__ import annotations

import numpy as np
from networks import real
from pages import publish
from tables import DATA, estimate, interval

import holdgym

SEEDS = range(1, 6)
FLOWS = {
    "Anaheim": "anaheim/Anaheim_flow.tntp",
    "Sioux Falls": "sioux-falls/SiouxFalls_flow.tntp",
}


def published(name: str) -> dict[str, float]:
    """By link id. The file has a heading, and then each link's two nodes and its flow."""
    _, *lines = (DATA / "tntp" / FLOWS[name]).read_text(encoding="utf-8").splitlines()
    return {f"{row[0]}-{row[1]}": float(row[2]) for row in map(str.split, lines) if row}


def simulated(env: holdgym.TrafficEnv, seed: int) -> dict[str, float]:
    """The vehicles on each link, counted at either end, as a centroid has no movements."""
    _, info = env.reset(seed=seed)
    while "score" not in info:
        info = env.step({"hold": [], "release": []})[4]
    links, crossings = env.graph["link_ids"], env.traffic.movements["crossings"]
    ends = [np.bincount(env.graph[end], crossings, len(links)) for end in ("from_link", "to_link")]
    return dict(zip(links, np.max(ends, axis=0), strict=True))


def table() -> None:
    rows = []
    for name in FLOWS:
        theirs = published(name)
        with holdgym.TrafficEnv(real(name), mode="vehicles", rule="fixed") as env:
            flows = [simulated(env, seed) for seed in SEEDS]
        correlations = [
            np.corrcoef(list(theirs.values()), [ours[link] for link in theirs])[0, 1]
            for ours in flows
        ]
        rows.append([name, estimate(interval(correlations), 3)])
    publish("equilibrium", ["Model", "Correlation"], rows)
