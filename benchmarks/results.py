"""Plays the rules and shipped policies, and writes their tables into the docs."""

from __future__ import annotations

import argparse
import logging
import shutil
from collections.abc import Callable
from pathlib import Path

import ablations
import cities
import equilibrium
import grids
import readme
import retraining
import sites
import study
import suite
import thresholds
import transfer
from tables import RUNS

USUAL: dict[str, Callable[[], None]] = {
    "grid": grids.grid,
    "elsewhere": grids.elsewhere,
    "untuned": grids.untuned,
    "who-pays": grids.who_pays,
    "towns": cities.towns,
    "learned-real": cities.learned_real,
    "suite-generated": suite.generated,
    "suite-real": suite.real_networks,
    "thresholds": thresholds.tables,
    "commands": retraining.commands,
    "equilibrium": equilibrium.table,
    "readme": readme.outputs,
}

# These train, tune, search or run microscopic SUMO. Each keeps its runs in a folder of its name.
SLOW: dict[str, Callable[[], None]] = {
    "tuned-jinan": grids.tuned_jinan,
    "refined": cities.refined,
    "ablations": ablations.table,
    "spread": retraining.spread,
    "districts": retraining.districts,
    "sites": sites.tables,
    "study": study.tables,
    "real-in-sumo": cities.real_in_sumo,
    "grid-in-sumo": transfer.table,
}


def main() -> None:
    tables = USUAL | SLOW
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "tables",
        nargs="*",
        metavar="TABLE",
        help=f"default: {', '.join(USUAL)}; the slow ones: {', '.join(SLOW)}",
    )
    parser.add_argument(
        "--networks",
        type=Path,
        metavar="FOLDER",
        help="prints the suite for each network in this folder instead, and writes no page",
    )
    parser.add_argument(
        "--resume",
        action="store_true",
        help="keeps the runs that an earlier call finished for a slow table",
    )
    options = parser.parse_args()
    if unknown := [name for name in options.tables if name not in tables]:
        parser.error(f"unknown table {unknown[0]!r}; choose from {', '.join(tables)}")
    # The suite plays tuned rules away from their own scenarios on purpose.
    logging.getLogger("holdgym").setLevel(logging.ERROR)
    if options.networks:
        suite.folder_of_networks(options.networks)
        return
    for name in options.tables or USUAL:
        if name in SLOW and not options.resume:
            shutil.rmtree(RUNS / name, ignore_errors=True)
        tables[name]()


if __name__ == "__main__":
    main()
