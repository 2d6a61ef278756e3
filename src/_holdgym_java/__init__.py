"""Finds Java and the jar, and says how to start them. Internal.

This lies beside the package ``holdgym``, as importing that loads Gymnasium and NumPy, for which the
command would have to wait at every start.
"""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from _holdgym_java import class_archive
from _holdgym_java.processes import split_words

GET_JAVA = (
    "holdgym needs Java 17 or later. Install it (apt install default-jre-headless, "
    "brew install openjdk, or conda install -c conda-forge openjdk), or point JAVA_HOME at it."
)
WHEEL_JAR = Path(__file__).resolve().with_name("holdgym.jar")


class SetupError(Exception):
    """Something is not installed or is set wrongly; the message says what."""


def java_command(*options: str) -> list[str]:
    """Java with its options and class path. The main class comes next."""
    java, jar = _find_java(), _find_jar()
    shared = class_archive.options(java, jar)
    return [java, *shared, *options, *java_options(), "-cp", str(jar)]


def java_options() -> list[str]:
    """Huge pages speed up large networks, but Java warns if the system has none."""
    pages = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    huge = ["-XX:+UseTransparentHugePages"] * (
        pages.exists() and "[never]" not in pages.read_text()
    )
    usual = ["-XX:+UseSerialGC", "-Xms32m", "-XX:-UsePerfData"]
    try:
        return [*usual, *huge, *split_words(os.environ.get("JAVA_OPTS", ""))]
    except ValueError as error:
        raise SetupError(f"JAVA_OPTS: {error}") from None


def prepare_quick_start() -> None:
    """Has the archive for later starts made in the background, unless it is there."""
    class_archive.prepare(_find_java(), _find_jar())


def _find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=Path(home, "bin"))) or shutil.which("java")
    if not java:
        raise SetupError(f"Java was not found. {GET_JAVA}")
    return java


def _find_jar() -> Path:
    """The wheel's jar or, in an editable install, the checkout's own build."""
    for jar in (WHEEL_JAR, WHEEL_JAR.parents[2] / "cli/target/holdgym-cli.jar"):
        if jar.exists():
            return jar
    raise SetupError("the Java side is not built; run ./holdgym --version in the checkout")
