"""The one way in which a process talks to its child."""

import os
import sys

import pytest

from holdgym import HoldgymError
from holdgym._pipes import Child

SHOUTER = """
import sys
from holdgym._pipes import Parent

def answer(line):
    print("noise", flush=True)
    return sys.exit("last words") if line == b"die" else line.upper()

Parent().serve(answer)
"""


def test_a_child_answers_past_its_own_noise_and_ends_though_its_pipe_is_held_open():
    child = Child([sys.executable, "-c", SHOUTER], "stopped")
    assert [child.ask(b"a"), child.ask(b"b" * 10**6)] == [b"A", b"B" * 10**6]
    held = os.dup(child.process.stdin.fileno())
    child.close()
    os.close(held)
    assert child.process.returncode == 0


def test_a_child_that_stops_is_quoted_each_time_that_it_is_asked():
    child = Child([sys.executable, "-c", SHOUTER], "stopped")
    for _ in range(2):
        with pytest.raises(HoldgymError, match=r"^stopped\nnoise\nlast words$"):
            child.ask(b"die")
    child.close()


def test_neither_a_stray_line_nor_half_a_reply_passes_for_one():
    script = r"print('warning\n{1}\n{2', end='')"
    child = Child([sys.executable, "-c", script], "stopped", mark=b"{")
    assert child.reply() == b"{1}"
    with pytest.raises(HoldgymError, match=r"stopped\n\{2"):
        child.reply()
    child.close()
