"""SUMO behind the environment, through libsumo in a process of its own.

Unlike the backend of holdgym's own environments, it leaves trips and routes to SUMO, as sumo-rl
does. A process can hold only one libsumo, so this way any number of environments can be open.
"""

from __future__ import annotations

import binascii
import os
import pickle
import sys
import weakref
from collections.abc import Sequence
from typing import Any

from _holdgym_java.processes import shielded
from holdgym._errors import HoldgymError
from holdgym._jvm import FORKED
from holdgym._pipes import Child
from holdgym.sumo_rl._simulator import Layout, Reading, Settings


class Sumo:
    """Forwards each call to the worker's ``Driver``."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._folder = os.getcwd()
        self._worker: Child | None = None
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
        command = [sys.executable, "-m", "holdgym.sumo_rl._driver"]
        stopped = "SUMO has ended; a reset starts it again"
        self._worker = Child(command, stopped, aloud=True, cwd=self._folder, **shielded())
        self._pid = os.getpid()
        self._finalizer = weakref.finalize(self, self._worker.close)
        try:
            return self._ask("open", self._settings)
        except BaseException:
            self.close()
            raise

    def _ask(self, method: str, *arguments: Any) -> Any:
        if self._worker is None:
            raise HoldgymError("SUMO is not running; call reset")
        if self._pid != os.getpid():
            raise HoldgymError(FORKED)
        request = packed((method, arguments))
        try:
            reply = self._worker.ask(request)
        except BaseException:
            # Its reply would be taken for that of the next call.
            self._worker.process.kill()
            self.close()
            raise
        answer = unpacked(reply)
        if isinstance(answer, Exception):
            raise answer
        return answer


def packed(value: object) -> bytes:
    """A pickle as one line. Its arrays and TraCI's tuples would not come through JSON unchanged."""
    return binascii.b2a_base64(pickle.dumps(value), newline=False)


def unpacked(line: bytes) -> Any:
    return pickle.loads(binascii.a2b_base64(line))
