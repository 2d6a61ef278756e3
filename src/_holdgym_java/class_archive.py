"""Keeps a class-data sharing archive for each jar and JVM in the user's cache folder.

An empty archive is a claim: some process is making it, or has failed to. Without an archive, as
when the folder cannot be written, Java only starts more slowly.
"""

from __future__ import annotations

import contextlib
import os
import subprocess
import sys
import time
import zlib
from pathlib import Path

from _holdgym_java.processes import shielded

CLAIM_S = 3600
KEPT_S = 30 * 86_400

# Ends at once, so that the maker is no child of the user's process, which need not wait for it.
_DETACH = "import subprocess, sys; subprocess.Popen(sys.argv[1:])"


def options(java: str, jar: Path) -> list[str]:
    """Java checks that the archive fits. It must not complain, which it does on standard output."""
    with contextlib.suppress(OSError, RuntimeError):
        archive = _path(java, jar)
        if archive.stat().st_size:
            return [f"-XX:SharedArchiveFile={archive}", "-Xlog:cds*=off"]
    return []


def prepare(java: str, jar: Path) -> None:
    """Of the processes that call this together, one has the archive made."""
    with contextlib.suppress(OSError, RuntimeError):
        archive = _path(java, jar)
        if archive.exists() and not _is_abandoned(archive):
            return
        archive.parent.mkdir(parents=True, exist_ok=True)
        _remove_outdated(archive)
        archive.touch(exist_ok=False)
        maker = [java, "-cp", str(jar), "org.holdgym.cli.ClassArchive", str(archive)]
        subprocess.run(
            [sys.executable, "-I", "-S", "-c", _DETACH, *maker],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            cwd=archive.parent,
            **shielded(),
        )


def _path(java: str, jar: Path) -> Path:
    """Its name says where the files lie, and then which versions of them those are."""
    files = [Path(java).resolve(), jar, *sorted(jar.parent.glob("lib/*.jar"))]
    versions = [(stat.st_size, stat.st_mtime_ns) for stat in map(os.stat, files)]
    place, version = (zlib.crc32(ascii(part).encode()) for part in (files[:2], versions))
    cache = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(cache, "holdgym", f"{place:08x}-{version:08x}.jsa").absolute()


def _is_abandoned(archive: Path) -> bool:
    return archive.stat().st_size == 0 and _age_s(archive) > CLAIM_S


def _remove_outdated(archive: Path) -> None:
    place = archive.name.split("-")[0]
    for other in archive.parent.glob("*.jsa"):
        is_replaced = other != archive and other.name.startswith(place)
        if is_replaced or _is_abandoned(other) or _age_s(other) > KEPT_S:
            other.unlink(missing_ok=True)


def _age_s(file: Path) -> float:
    return time.time() - file.stat().st_mtime
