"""The build hook that puts the Java side into the wheel: one small jar, without libtorch."""

from __future__ import annotations

import re
import shutil
import subprocess
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# libtorch comes from pip. JNA only looks for a GPU, and JLine for the width of a terminal.
JARS_LEFT_OUT = ("pytorch-native-", "jna-", "jline-", "error_prone_")
LEFT_OUT = ("META-INF/MANIFEST.MF", "META-INF/maven/", "META-INF/versions/", "META-INF/native-")
# These are large, and load no class of theirs by its name, so only what can be reached is kept.
PRUNED = ("org/apache/commons/", "org/locationtech/jts/")


def is_wanted(name: str) -> bool:
    """Whether an entry of a jar is needed at run time."""
    if name.startswith("META-INF/resources/"):
        return name.endswith(("/dist/echarts.common.min.js", "LICENSE", "NOTICE", "LICENSE-d3"))
    # LZ4 also works in plain Java. Of the EPSG tables, we read the systems and the datums.
    if name.startswith("net/jpountz/"):
        return name.endswith(".class")
    if name.startswith("proj4/"):
        return name in ("proj4/nad/epsg", "proj4/gcs.csv", "proj4/gdal_datum.csv")
    if name.startswith("jnilib/") and name.count("/") > 1:
        return "/cpu/" in name and not name.endswith("/")
    return not name.endswith(("/", "module-info.class")) and not name.startswith(LEFT_OUT)


def entries(jar: Path) -> Iterator[tuple[str, bytes]]:
    """What is wanted of a jar, with its licence under a name of its own."""
    with zipfile.ZipFile(jar) as source:
        for name in filter(is_wanted, source.namelist()):
            notice = name.startswith("META-INF/") and name.count("/") == 1
            yield f"{name}.{jar.stem}" if notice else name, source.read(name)


def reachable(files: dict[str, bytes]) -> set[str]:
    """All files, but of the pruned classes only those that a kept class names."""
    kept = {name for name in files if not (name.startswith(PRUNED) and name.endswith(".class"))}
    pruned_name = re.compile(rf"(?:{'|'.join(PRUNED)})[\w/$]+".encode())
    unread = [name for name in kept if name.endswith(".class")]
    while unread:
        for mention in pruned_name.findall(files[unread.pop()]):
            name = mention.decode() + ".class"
            if name in files and name not in kept:
                kept.add(name)
                unread.append(name)
    return kept


def merge_jars(target: Path) -> Path:
    """Merges the built jars into one. It is not compressed: the wheel does that better."""
    libraries = (jar for jar in target.glob("lib/*.jar") if not jar.name.startswith(JARS_LEFT_OUT))
    files: dict[str, bytes] = {}
    for jar in (target / "holdgym-cli.jar", *sorted(libraries)):
        for name, content in entries(jar):
            if name.startswith("META-INF/services/") and name in files:
                files[name] += b"\n" + content
            else:
                files.setdefault(name, content)
    merged = target / "holdgym.jar"
    with zipfile.ZipFile(merged, "w") as out:
        for name in sorted(reachable(files)):
            out.writestr(zipfile.ZipInfo(name), files[name])
    return merged


class JarHook(BuildHookInterface):  # type: ignore[misc]
    """Runs Maven. An editable install needs no jar: it uses the checkout's own build."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building holdgym from source needs Maven and a JDK (17 or later)")
        command = [maven, "-q", "-B", "-Dmaven.test.skip", "package"]
        subprocess.run(command, cwd=self.root, check=True)
        jar = merge_jars(Path(self.root, "cli", "target"))
        build_data["force_include"][str(jar)] = "_holdgym_java/holdgym.jar"
