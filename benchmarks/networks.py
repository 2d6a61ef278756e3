"""The real networks of the benchmarks, each imported once as a scenario file."""

from __future__ import annotations

import functools
from pathlib import Path

from tables import DATA, RUNS, command

SUMO = ["cologne1", "cologne8", "ingolstadt7", "grid4x4", "bologna-acosta"]
REAL = [*SUMO, "Jinan", "Jinan × 2", "Arlington", "Monaco"]
FORMATS = {"Arlington": "gmns", "Monaco": "osm", "Anaheim": "tntp", "Sioux Falls": "tntp"}


def imported(name: str, files: list[Path], *settings: str) -> Path:
    """Listed departures are moved with the seed, or every seed would give the same episode."""
    out = RUNS / f"{name}.json"
    out.parent.mkdir(parents=True, exist_ok=True)
    options = [f"--set={setting}" for setting in ("demand.jitter_s=60", *settings)]
    command("import", *files, *options, f"--out={out}", "--force")
    return out


def files_of(entry: Path) -> list[Path]:
    """What ``import`` takes of a file, or of a folder that holds one network."""
    if entry.is_file():
        return [entry]
    for pattern in ("*.sumocfg", "*.osm*", "*.json"):
        if found := sorted(entry.glob(pattern)):
            return found
    return [entry]


@functools.cache
def real(name: str) -> Path:
    jinan = [DATA / "cityflow/jinan" / f for f in ("roadnet_3_4.json", "anon_3_4_jinan_real.json")]
    if name == "Jinan":
        return imported("jinan", jinan)
    if name == "Jinan × 2":
        return imported("jinan-doubled", jinan, "demand.scale=2", "horizon_s=10800")
    kind = FORMATS.get(name, "sumo")
    folder = name.lower().replace(" ", "-")
    return imported(folder, files_of(DATA / kind / folder))
