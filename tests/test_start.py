"""The command of the package, and how Java is started."""

import os
import re
import subprocess
import sys
import time
from unittest import mock

import pytest
from conftest import ROOT

from _holdgym_java import SetupError, class_archive, command, java_options
from holdgym import _jvm
from holdgym.sumo_rl._sumo import Sumo


def test_the_command_passes_on_words_and_exit_codes_without_loading_gymnasium():
    code = (
        "import sys; from _holdgym_java.command import main; "
        "assert 'gymnasium' not in sys.modules; main()"
    )
    done = subprocess.run([sys.executable, "-c", code, "run", "a b"], capture_output=True)
    assert done.returncode == 2
    assert b"'a b'" in done.stderr


def test_the_extra_pins_the_pytorch_that_djl_is_built_for():
    assert f"<torch.version>{command.TORCH}<" in (ROOT / "agents/pom.xml").read_text()
    assert f'train = ["torch=={command.TORCH}"]' in (ROOT / "pyproject.toml").read_text()


@pytest.mark.parametrize(
    ("words", "brief"),
    [
        ("run", True),
        ("run grid-rush --policy qmp-h --seed=2 --json", True),
        ("--help", True),
        ("run grid --set network.size=64", False),
        ("run grid.sumocfg", False),
        ("compare grid", False),
    ],
)
def test_only_brief_commands_go_without_the_optimising_compiler(words, brief):
    (in_launcher,) = re.findall("^brief='(.*)'$", (ROOT / "holdgym").read_text(), re.MULTILINE)
    assert command.is_brief(words.split()) == bool(re.match(in_launcher, words)) == brief


@pytest.fixture
def makers(tmp_path, monkeypatch):
    """The archives that are asked for; none is made."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    asked = []
    monkeypatch.setattr(subprocess, "run", lambda words, **_: asked.append(tmp_path / words[-1]))
    (tmp_path / "a.jar").write_text("one")
    return asked


def test_an_archive_is_made_once_for_a_jar_and_used_only_when_whole(makers, tmp_path):
    files = sys.executable, tmp_path / "a.jar"
    for _ in range(2):
        class_archive.prepare(*files)
    (archive,) = makers
    assert class_archive.options(*files) == []
    archive.write_text("classes")
    assert f"-XX:SharedArchiveFile={archive}" in class_archive.options(*files)

    files[1].write_text("another build")
    assert class_archive.options(*files) == []
    class_archive.prepare(*files)
    assert list(archive.parent.iterdir()) == [makers[1]] != [archive]

    long_ago = time.time() - 2 * class_archive.CLAIM_S
    os.utime(makers[1], (long_ago, long_ago))
    class_archive.prepare(*files)
    assert len(makers) == 3


def test_a_cache_that_cannot_be_written_is_done_without(makers, tmp_path):
    (tmp_path / "cache").write_text("a file in the folder's place")
    class_archive.prepare(sys.executable, tmp_path / "a.jar")
    assert makers == class_archive.options(sys.executable, tmp_path / "a.jar") == []


@pytest.mark.parametrize(
    ("platform", "text", "words"),
    [
        ("win32", r"-Xmx2g -Dtmp=C:\Temp\a", ["-Xmx2g", r"-Dtmp=C:\Temp\a"]),
        ("win32", r'-Da="C:\My Files\" "-Db=\\h\c d"', ["-Da=C:\\My Files\\", r"-Db=\\h\c d"]),
        ("win32", r"-Da=C:\O'Neil\#1", [r"-Da=C:\O'Neil\#1"]),
        ("linux", r"-Da=b\ c '-Dd=e f' -Dg=#", ["-Da=b c", "-Dd=e f", "-Dg=#"]),
    ],
)
def test_java_options_are_split_as_on_their_system(monkeypatch, platform, text, words):
    monkeypatch.setattr(sys, "platform", platform)
    monkeypatch.setenv("JAVA_OPTS", text)
    assert java_options()[-len(words) :] == words


def test_java_options_with_an_open_quote_are_refused(monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", '-Da="b')
    with pytest.raises(SetupError, match="JAVA_OPTS: No closing quotation"):
        java_options()


@pytest.mark.parametrize(
    ("platform", "shield"),
    [("win32", {"creationflags": 0x200}), ("linux", {"start_new_session": True})],
)
@pytest.mark.parametrize(
    "start",
    [
        _jvm._start,
        lambda: Sumo(None),
        lambda: class_archive.prepare(sys.executable, ROOT / "check"),
    ],
    ids=["gateway", "sumo", "archive"],
)
def test_ctrl_c_does_not_reach_a_background_process(monkeypatch, tmp_path, start, platform, shield):
    # 0x200 is CREATE_NEW_PROCESS_GROUP, with which Windows turns Ctrl-C off for the new process.
    popen = mock.Mock(side_effect=KeyboardInterrupt)
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr(_jvm, "java_command", lambda: ["java"])
    monkeypatch.setattr(subprocess, "Popen", popen)
    monkeypatch.setattr(sys, "platform", platform)
    with pytest.raises(KeyboardInterrupt):
        start()
    assert shield.items() <= popen.call_args.kwargs.items()
