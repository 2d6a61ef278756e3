"""The commands ``train`` and ``tune`` as functions."""

from __future__ import annotations

import io
import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from _holdgym_java import SetupError, prepare_quick_start
from _holdgym_java.command import command_line
from holdgym._compare import comparison_frame, connected_ray
from holdgym._errors import HoldgymError, InputError
from holdgym._jvm import call_once
from holdgym._settings import Scenario, log_notes, settings, source

if TYPE_CHECKING:
    import pandas as pd

_MISTAKE = 2
_REPORT = "Report: "


@dataclass(frozen=True, eq=False)
class TrainingResult:
    """What ``train`` or ``tune`` made. It stands for its folder wherever a policy is named.

    Attributes:
        folder: holds the policy, the report and the other result files.
        comparison: as ``compare`` returns it, with the new policy in the last row.
        curve: the rows of ``learning_curve.csv``.
    """

    folder: Path
    comparison: pd.DataFrame
    curve: pd.DataFrame

    def __fspath__(self) -> str:
        return str(self.folder)

    def __repr__(self) -> str:
        return f"Policy: {self.folder}\n{self.comparison}"


def train(
    *scenarios: Scenario,
    mode: str | None = None,
    algorithm: str | None = None,
    episodes: int | None = None,
    seed: int | None = None,
    rule: str | os.PathLike[str] | None = None,
    learning_rate: float | None = None,
    params: Mapping[str, Any] | None = None,
    from_: str | os.PathLike[str] | None = None,
    resume: bool = False,
    towns: bool = False,
    batch: int | None = None,
    exhaustive: bool = False,
    seeds: Iterable[int] | None = None,
    out: str | os.PathLike[str] | None = None,
    force: bool = False,
    threads: int | None = None,
    ray: bool | str = False,
    **overrides: Any,
) -> TrainingResult:
    """Trains a policy, and compares it with the rules on seeds that it never saw.

    The keywords are the options of ``holdgym train``, with the same defaults.

    Args:
        *scenarios: each as for ``TrafficEnv``, and ``**overrides`` too. Several take turns.
        params: the settings of ``--param``, as in ``{"holding.ppo.gamma": 0.95}``.
        from_: the policy of ``--from``, which is refined.
        ray: plays the episodes on the cluster that ``ray.init`` has connected to, or on the one
            at an address.
    """
    words = _shared_options(locals())
    words += _options(mode=mode, algorithm=algorithm, rule=rule, learning_rate=learning_rate)
    words += _options(from_=from_, resume=resume)
    words += [f"--param={setting}" for setting in settings(params or {})]
    return _search(["train", *words], scenarios, overrides)


def tune(
    *scenarios: Scenario,
    policy: str | os.PathLike[str] | None = None,
    episodes: int | None = None,
    seed: int | None = None,
    towns: bool = False,
    batch: int | None = None,
    exhaustive: bool = False,
    seeds: Iterable[int] | None = None,
    out: str | os.PathLike[str] | None = None,
    force: bool = False,
    threads: int | None = None,
    ray: bool | str = False,
    **overrides: Any,
) -> TrainingResult:
    """Searches the parameters of the rule ``policy``, and saves the result as a policy.

    The keywords are the options of ``holdgym tune``; see ``train`` for the rest.
    """
    words = _shared_options(locals()) + _options(policy=policy)
    return _search(["tune", *words], scenarios, overrides)


def _shared_options(given: Mapping[str, Any]) -> list[str]:
    """Those that both commands have."""
    plain = "episodes", "seed", "towns", "batch", "exhaustive", "out", "force", "threads"
    words = _options(**{name: given[name] for name in plain})
    return words + _options(seeds=_listed(given["seeds"]), ray=_address(given["ray"]))


def _options(**values: object) -> list[str]:
    words = []
    for name, value in values.items():
        option = "--" + name.rstrip("_").replace("_", "-")
        if value is True:
            words.append(option)
        elif value is not None and value is not False:
            words.append(
                f"{option}={os.fspath(value) if isinstance(value, os.PathLike) else value}"
            )
    return words


def _listed(seeds: Iterable[int] | None) -> str | None:
    if seeds is not None and not isinstance(seeds, Iterable):
        raise InputError("seeds: give the seeds of the closing comparison, as in range(1, 21)")
    return seeds if seeds is None or isinstance(seeds, str) else ",".join(map(str, seeds))


def _address(ray: bool | str) -> str | None:
    if isinstance(ray, str):
        return ray
    return str(connected_ray().get_runtime_context().gcs_address) if ray else None


def _search(
    words: list[str], scenarios: Sequence[Scenario], overrides: Mapping[str, Any]
) -> TrainingResult:
    import pandas as pd

    changes = settings(overrides)
    with tempfile.TemporaryDirectory(prefix="holdgym-") as scratch:
        names = [os.path.expanduser(s) for s in scenarios if isinstance(s, str | os.PathLike)]
        if len(names) < len(scenarios):
            names = [_stored(source(s, overrides), Path(scratch)) for s in scenarios]
            # The files hold the changes, but a jitter of 0 is only kept if it is asked for.
            changes = [change for change in changes if "jitter_s=" in change]
        document, report = _run([*words, *(f"--set={c}" for c in changes), "--json", "--", *names])
    curve = pd.read_csv(report.with_name("learning_curve.csv"))
    return TrainingResult(report.parent, comparison_frame(document, report), curve)


def _stored(scenario: dict[str, Any], scratch: Path) -> str:
    """A scenario that the command line has no name for, as a file."""
    folder = tempfile.mkdtemp(dir=scratch)
    plan = {"scenario": scenario, "policies": [], "seeds": [1], "working_folder": os.getcwd()}
    planned = json.loads(call_once("plan", plan | {"out": folder, "force": True}))
    log_notes(planned["notes"])
    file = Path(folder, "scenario.json")
    file.write_text(planned["scenario_json"], encoding="utf-8")
    return str(file)


def _run(words: list[str]) -> tuple[dict[str, Any], Path]:
    """Runs a command in a JVM of its own, which an interrupt can end. Shows its progress."""
    try:
        command, environment = command_line(words, "-Dholdgym.attached=true")
    except SetupError as error:
        raise HoldgymError(str(error)) from None
    prepare_quick_start()
    said = []
    with tempfile.TemporaryFile() as printed:
        with subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=printed, stderr=subprocess.PIPE, env=environment
        ) as process:
            assert process.stderr is not None
            try:
                for line in io.TextIOWrapper(process.stderr, "utf-8", "replace"):
                    said.append(line)
                    if not line.startswith("holdgym: "):
                        print(line, end="", file=sys.stderr, flush=True)
                process.wait()
            finally:
                process.terminate()
        printed.seek(0)
        output = printed.read().decode(errors="replace")
    if process.returncode != 0:
        raise _failure(process.returncode, "".join(said) + output)
    report = next(line for line in reversed(said) if line.startswith(_REPORT))
    document = json.loads(output.strip().rpartition("\n")[2])
    return document, Path(report.removeprefix(_REPORT).rstrip("\n")).absolute()


def _failure(exit_code: int, said: str) -> HoldgymError | InputError:
    _, found, message = ("\n" + said).rpartition("\nholdgym: ")
    if not found:
        message = said.partition("\nUsage:")[0][-2000:] or f"Java ended with code {exit_code}"
    return (InputError if exit_code == _MISTAKE else HoldgymError)(message.strip())
