"""Starts one JVM for this process when it is first needed, and talks to it."""

from __future__ import annotations

import contextlib
import json
import os
import socket
import subprocess
import sys
import threading
import weakref
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any

from py4j.java_gateway import (
    GatewayClient,
    GatewayConnection,
    GatewayParameters,
    GatewayProperty,
    JavaMember,
)
from py4j.protocol import AUTH_COMMAND_NAME, ENTRY_POINT_OBJECT_ID, Py4JError, Py4JNetworkError

from _holdgym_java import GET_JAVA, SetupError, java_command, prepare_quick_start
from _holdgym_java.processes import shielded
from holdgym._errors import HoldgymError, InputError
from holdgym._pipes import Child

FORKED = "this environment belongs to another process; make it after the fork"


@dataclass
class Gateway:
    """Where a JVM listens, and its process if this one started it."""

    port: int
    token: str = field(repr=False)
    process: subprocess.Popen[bytes] | None = None


_lock = threading.Lock()
_current: Gateway | None = None
_started: list[Child] = []


def connect(file: str | os.PathLike[str]) -> None:
    """Sends all later work to the gateway that ``holdgym serve`` described in a file."""
    global _current
    gateway = _read_address(Path(file))
    Line(gateway).close()
    with _lock:
        _current = gateway


def current() -> Gateway:
    """This process's gateway. A JVM that has died is replaced."""
    global _current
    with _lock:
        if _current is None or (_current.process and _current.process.poll() is not None):
            shared = os.environ.get("HOLDGYM_GATEWAY")
            _current = _read_address(Path(shared)) if shared else _start()
        return _current


def _read_address(file: Path) -> Gateway:
    try:
        address = json.loads(file.read_text(encoding="utf-8"))
        gateway, release = Gateway(int(address["port"]), address["token"]), address["release"]
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise InputError(f"{file}: is not the file of a running 'holdgym serve'") from error
    if release != version("holdgym"):
        raise HoldgymError(f"the gateway is release {release}, and this is {version('holdgym')}")
    return gateway


def _start() -> Gateway:
    try:
        command = [*java_command(), "org.holdgym.gateway.Attached", sys.executable]
    except SetupError as error:
        raise HoldgymError(str(error)) from None
    mark = b'{"format":"holdgym-gateway"'
    java = Child(command, f"Java did not start. {GET_JAVA}", mark=mark, bufsize=0, **shielded())
    _started.append(java)
    try:
        address = json.loads(java.reply())
        prepare_quick_start()
    except BaseException:
        java.let_go()
        raise
    java.stop_listening()
    return Gateway(address["port"], address["token"], java.process)


def _forget_after_fork() -> None:
    """A child must not hold the pipe whose closing ends its parent's JVM; it starts its own."""
    global _current, _lock
    _lock = threading.Lock()
    while _started:
        java = _started.pop()
        java.let_go()
        java.process.returncode = 0  # It is not this process's child to wait for.
    if _current is not None and _current.process is not None:
        _current = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_after_fork)


class _Client(GatewayClient):  # type: ignore[misc]
    """Sends each command once, over one connection.

    Py4J's own client sends it again after a network error, which could step an environment twice.
    """

    def __init__(self, connection: GatewayConnection) -> None:
        super().__init__(gateway_property=GatewayProperty(auto_field=False, pool=None))
        self.connection = connection
        self.converters = None

    def send_command(self, command: str, retry: bool = False, binary: bool = False) -> str:
        return str(self.connection.send_command(command))


def checked(reply: str) -> str:
    """Raises the error that a reply stands for: ``!I`` is a user's mistake, ``!F`` a failure."""
    if reply.startswith("!"):
        raise (InputError if reply[1] == "I" else HoldgymError)(reply[2:])
    return reply


def call_once(method: str, request: str | dict[str, Any]) -> str:
    """Makes a call over a connection of its own."""
    with contextlib.closing(Line()) as line:
        return line.call(method, request if isinstance(request, str) else json.dumps(request))


class Line:
    """One connection to a gateway.

    It is dropped when a call is interrupted, so that no stale reply is left, and the next call
    opens a new one. Py4J writes the calls and reads the replies, which adds under 10 % to the
    shortest steps against doing so by hand.
    """

    def __init__(self, gateway: Gateway | None = None) -> None:
        self._gateway = gateway or current()
        self._pid = os.getpid()
        self._client: _Client | None = self._open()

    @property
    def is_ours(self) -> bool:
        """False in a forked child, which must leave its parent's connection alone."""
        return self._pid == os.getpid()

    @property
    def was_interrupted(self) -> bool:
        return self._client is None

    def call(self, method: str, *arguments: object) -> str:
        """Calls a method of the Java API. An error there is raised here, with its message."""
        if not self.is_ours:
            raise HoldgymError(FORKED)
        client = self._client or self._open()
        self._client = None
        try:
            member = JavaMember(method, None, ENTRY_POINT_OBJECT_ID, client)
            reply: str = member(*map(str, arguments))
        except BaseException as error:
            client.connection.close()
            if isinstance(error, Py4JNetworkError):
                raise self._dead() from error
            if isinstance(error, Py4JError):
                raise HoldgymError(str(error)) from error
            raise
        self._client = client
        return checked(reply)

    def open(self, method: str, request: dict[str, Any]) -> dict[str, Any]:
        """Opens an environment in Java. If that fails, this line is closed."""
        try:
            return dict(json.loads(self.call(method, json.dumps(request))))
        except BaseException:
            self.close()
            raise

    def closing_with(self, owner: object, handle: str) -> weakref.finalize[Any, Any]:
        """Closes an environment and this line, when called or once the owner is garbage."""

        def release() -> None:
            with contextlib.suppress(HoldgymError):
                self.call("close", handle)
            self.close()

        finalizer = weakref.finalize(owner, release)
        finalizer.atexit = False
        return finalizer

    def close(self) -> None:
        if self._client is not None and self.is_ours:
            self._client.connection.close()
        self._client = None

    def _open(self) -> _Client:
        connection = GatewayConnection(GatewayParameters("127.0.0.1", self._gateway.port))
        try:
            connection.start()
            connection.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            # Sent by hand, as Py4J would write the token to its debug log.
            connection.socket.sendall(f"{AUTH_COMMAND_NAME}\n{self._gateway.token}\n".encode())
            accepted = connection.stream.readline().startswith(b"!y")
        except (Py4JError, OSError) as error:
            connection.socket.close()
            raise self._dead() from error
        if not accepted:
            connection.close()
            raise HoldgymError("the gateway refused the token")
        return _Client(connection)

    def _dead(self) -> HoldgymError:
        return HoldgymError("the Java process has ended; make a new environment to start another")
