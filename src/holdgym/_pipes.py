"""How holdgym's processes talk to their children. Java's ``PythonProcess`` is such a parent too.

A request is one line on the child's standard input, and its reply one line on standard output. The
child ends at an empty line, or when the pipe closes, as it does even if the parent is killed. A
child that cannot go on says why on standard error and exits; the parent shows those last words.
"""

from __future__ import annotations

import contextlib
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from typing import IO, Any, cast

from holdgym._errors import HoldgymError

_LAST_WORDS = 1000


class Parent:
    """A child's end of the pipes. Whatever else the child prints then goes to standard error."""

    def __init__(self) -> None:
        self._replies = os.fdopen(os.dup(1), "wb")
        os.dup2(2, 1)

    def serve(self, answer: Callable[[bytes], bytes]) -> None:
        """Answers each request, until the parent is done."""
        with contextlib.suppress(BrokenPipeError):
            while request := self.request():
                self.reply(answer(request))

    def request(self) -> bytes:
        """Empty once the parent is done."""
        return sys.stdin.buffer.readline().rstrip()

    def reply(self, line: bytes) -> None:
        self._replies.write(line + b"\n")
        self._replies.flush()


class Child:
    """A parent's end of the pipes.

    Args:
        stopped: the error's message if the child ends unasked, before its last words.
        mark: how each reply starts. Java needs one, as it prints its warnings between them.
        aloud: lets the user see the child's standard error, which then gives no last words.
        **options: for ``Popen``.
    """

    def __init__(
        self,
        command: Sequence[str],
        stopped: str,
        *,
        mark: bytes = b"",
        aloud: bool = False,
        **options: Any,
    ) -> None:
        self._stopped, self._mark, self._owner = stopped, mark, os.getpid()
        with contextlib.ExitStack() as failure:
            self._log = log = failure.enter_context(tempfile.TemporaryFile())
            pipe, errors = subprocess.PIPE, None if aloud else log
            self.process: subprocess.Popen[bytes] = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=errors, **options
            )
            failure.pop_all()
        self._requests = cast(IO[bytes], self.process.stdin)
        self._replies = cast(IO[bytes], self.process.stdout)

    def ask(self, request: bytes) -> bytes:
        try:
            self._requests.write(request + b"\n")
            self._requests.flush()
        except OSError:
            self.process.wait()
        return self.reply()

    def reply(self) -> bytes:
        said = b""
        for line in self._replies:
            if line.startswith(self._mark) and line.endswith(b"\n"):
                return line.rstrip()
            said += line
        self.process.wait()
        self._log.seek(0)
        words = (said + self._log.read()).decode(errors="replace").strip()
        raise HoldgymError(f"{self._stopped}\n{words[-_LAST_WORDS:]}".strip())

    def stop_listening(self) -> None:
        """For a child that has no more to say."""
        self._replies.close()
        self._log.close()

    def close(self) -> None:
        """Waits for the child, so that its files are whole. After a fork it is left running."""
        if os.getpid() == self._owner:
            with contextlib.suppress(OSError):
                # Closing the pipe is not enough, as a forked process may still hold it open.
                self.process.communicate(b"\n")
        self.let_go()

    def let_go(self) -> None:
        """Closes this process's pipes, without waiting."""
        with contextlib.suppress(OSError):
            self._requests.close()
        self.stop_listening()
