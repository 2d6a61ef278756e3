"""Writes measured tables, figures and commands' output into the README and the docs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def markdown(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(cells) + " |" for cells in (heading, *rows)]
    return "\n".join([lines[0], "|" + "---|" * len(heading), *lines[1:]])


def publish(name: str, heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Puts a table in place of the one that a page marks with its name."""
    fill(f"table {name}", f"\n\n{markdown(heading, rows)}\n\n")


def publish_figure(name: str, text: str) -> None:
    """The same for a few words within a sentence."""
    fill(f"figure {name}", text)


def publish_output(name: str, lines: Iterable[str]) -> None:
    """The same for commands with what they print."""
    fill(f"output {name}", "\n".join(["\n\n```console", *lines, "```\n\n"]))


def fill(mark: str, content: str) -> None:
    """Prints some text, and puts it between each ``<!-- mark -->`` and its ``<!-- end -->``."""
    print(f"\n{mark}\n{content.strip()}", flush=True)
    block = re.compile(rf"(<!-- {re.escape(mark)} -->).*?(<!-- end -->)", re.DOTALL)
    texts = {page: page.read_text(encoding="utf-8") for page in PAGES}
    marked = {page: text for page, text in texts.items() if block.search(text)}
    for page, text in marked.items():
        draft = page.with_suffix(".draft")
        draft.write_text(block.sub(lambda m: m[1] + content + m[2], text), encoding="utf-8")
        draft.replace(page)
    if not marked:
        print(f"No page has the mark <!-- {mark} -->.")
