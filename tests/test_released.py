"""Programs for the released Python package keep working; see docs/developing.md."""

import pytest
import surface
from conftest import ROOT


def test_the_package_holds_all_that_was_released():
    released = (ROOT / "tests/released.txt").read_text().splitlines()
    assert "holdgym.TrafficEnv" in released
    assert list(surface.breaks(released, surface.current())) == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("f(a)", "g(a)", "gone or changed: f"),
        ("f", "f(self)", "gone or changed: f"),
        ("f(a, *, b=1)", "f(a, **others)", "f no longer takes b"),
        ("f(a, b)", "f(b, a)", "f no longer takes a as argument 1"),
        ("f(a)", "f(*, a)", "f no longer takes a as argument 1"),
        ("f(a)", "f(a, /)", "f no longer takes a"),
        ("f(a=1)", "f(a=2)", "f no longer takes a=1 by default"),
        ("f(**settings)", "f()", "f no longer takes any keywords"),
        ("f(a)", "f(a, *, b)", "f now requires b"),
        ("A", "A; A requires f", "new: A requires f"),
    ],
)
def test_a_break_is_found(old, new, said):
    assert said in surface.breaks([old], new.split("; "))


@pytest.mark.parametrize("new", ["f(a, c=2, *, b=1)", "f(a=0, b=1)", "f(a, *, b=1, **others); g()"])
def test_an_addition_passes(new):
    assert list(surface.breaks(["f(a, *, b=1)"], new.split("; "))) == []
