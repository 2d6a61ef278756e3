"""The measured figures in the README and the docs come from the benchmark scripts."""

import importlib.util
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"<!-- (table|figure|output) (\S+) -->(.*?)<!-- end -->", re.DOTALL)
CALL = re.compile(r'\bpublish(?:_(figure|output))?\(\s*f?"([^"{]+)')


def blocks():
    return [block for page in PAGES for block in BLOCK.findall(page.read_text(encoding="utf-8"))]


def test_the_pages_mark_what_the_scripts_write():
    scripts = "".join(f.read_text(encoding="utf-8") for f in (ROOT / "benchmarks").glob("*.py"))
    written = {(kind or "table", name) for kind, name in CALL.findall(scripts)}
    marked = {(kind, name) for kind, name, _ in blocks()}
    assert marked == written


def test_no_mark_is_empty():
    assert [name for _, name, content in blocks() if not content.strip()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_estimate_is_typed_by_hand(page):
    prose = BLOCK.sub("", page.read_text(encoding="utf-8"))
    assert re.findall(r".*\d ± \d.*", prose) == []


def test_a_script_replaces_its_own_marks_alone(tmp_path):
    spec = importlib.util.spec_from_file_location("pages", ROOT / "benchmarks/pages.py")
    pages = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(pages)
    pages.PAGES = [tmp_path / "one.md", tmp_path / "two.md"]
    text = "Is <!-- figure gain -->{}<!-- end -->, not <!-- figure gain-2 -->9<!-- end -->.\n"
    for page in pages.PAGES:
        page.write_text(text.format("old"), encoding="utf-8")
    pages.publish_figure("gain", r"5 % \1")
    for page in pages.PAGES:
        assert page.read_text(encoding="utf-8") == text.format(r"5 % \1")
