"""The call that each step makes to Java."""

from __future__ import annotations

import os
import select
import socket
from time import perf_counter

from py4j.protocol import unescape_new_line

from holdgym._jvm import Line, _Client, checked

_EMPTY_REPLY = b"!ys\n"
_LONGEST_POLL_S = 400e-6


class PollingReader:
    """A socket's stream that waits awake while replies come quickly; ``PollingCalls`` says why."""

    def __init__(self, connection: socket.socket) -> None:
        self._stream = connection.makefile("rb")
        self._poll = select.poll() if hasattr(select, "poll") else None
        if self._poll is not None:
            self._poll.register(connection, select.POLLIN)
        self._was_quick = False

    def readline(self) -> bytes:
        deadline = perf_counter() + _LONGEST_POLL_S
        if self._was_quick and self._poll is not None:
            while not self._poll.poll(0) and perf_counter() < deadline:
                os.sched_yield()
        line = self._stream.readline()
        self._was_quick = perf_counter() < deadline
        return line

    def close(self) -> None:
        self._stream.close()


class StepLine(Line):
    """Sends one call as ready bytes. Py4J's client would take a fifth of a step to write it."""

    def _open(self) -> _Client:
        client = super()._open()
        client.connection.stream.close()
        client.connection.stream = PollingReader(client.connection.socket)
        return client

    def prepare(self, method: str, handle: str) -> None:
        self._arguments = method, handle
        self._request = f"c\nt\n{method}\ns{handle}\ne\n".encode()

    def repeat(self) -> None:
        """Makes the prepared call, whose reply is empty unless it is an error."""
        client = self._client
        if client is None or not self.is_ours:
            self.call(*self._arguments)
            return
        self._client = None
        connection = client.connection
        try:
            connection.socket.sendall(self._request)
            reply = connection.stream.readline()
            if not reply:
                raise ConnectionError
        except BaseException as error:
            connection.close()
            if isinstance(error, OSError):
                raise self._dead() from error
            raise
        self._client = client
        if reply != _EMPTY_REPLY:
            checked(unescape_new_line(reply.decode().strip().removeprefix("!ys")))
