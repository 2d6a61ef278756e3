"""SUMO behind the environment, through libsumo in a process of its own.

Unlike the backend of holdgym's own environments, it leaves trips and routes to SUMO, as sumo-rl
does. A process can hold only one libsumo, so this way any number of environments can be open.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import subprocess
import sys
import weakref
from collections.abc import Sequence
from typing import Any

from _holdgym_java.processes import shielded
from holdgym._errors import HoldgymError
from holdgym.sumo_rl._simulator import Layout, Reading, Settings


class Sumo:
    """Forwards each call to the worker's ``Driver``."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._folder = os.getcwd()
        self._worker: subprocess.Popen[bytes] | None = None
        self.layouts: list[Layout] = self._open()

    def start(self, seed: int | None) -> Reading:
        if self._worker is None:
            self._open()
        reading: Reading = self._ask("start", seed)
        return reading

    def advance(self, phases: list[int]) -> Reading:
        reading: Reading = self._ask("advance", phases)
        return reading

    def traci(self, path: Sequence[str], args: Sequence[Any], kwargs: dict[str, Any]) -> Any:
        return self._ask("traci", path, args, kwargs)

    def close(self) -> None:
        if self._worker is not None:
            self._worker = None
            self._finalizer()

    def _open(self) -> Any:
        self._worker = subprocess.Popen(
            [sys.executable, "-m", "holdgym.sumo_rl._driver"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            cwd=self._folder,
            **shielded(),
        )
        self._pid = os.getpid()
        self._finalizer = weakref.finalize(self, _end, self._worker, self._pid)
        try:
            return self._ask("open", self._settings)
        except BaseException:
            self.close()
            raise

    def _ask(self, method: str, *arguments: Any) -> Any:
        worker = self._worker
        if worker is None or worker.stdin is None or worker.stdout is None:
            raise HoldgymError("SUMO is not running; call reset")
        if self._pid != os.getpid():
            raise HoldgymError(
                "this environment belongs to another process; make it after the fork"
            )
        request = pickle.dumps((method, arguments))
        try:
            worker.stdin.write(request)
            worker.stdin.flush()
            answer = pickle.load(worker.stdout)
        except BaseException as error:
            # Its reply would be taken for that of the next call.
            worker.kill()
            self.close()
            if isinstance(error, OSError | EOFError):
                raise HoldgymError("SUMO has ended; a reset starts it again") from error
            raise
        if isinstance(answer, Exception):
            raise answer
        return answer


def _end(worker: subprocess.Popen[bytes], owner: int) -> None:
    """Waits, so that SUMO's output files are whole. A forked child may hold the pipe open."""
    if os.getpid() == owner:
        with contextlib.suppress(OSError):
            worker.communicate(pickle.dumps(None))
