"""The shape of the Python packages."""

import ast
import graphlib
from collections import Counter

from conftest import ROOT

FILES = {
    ".".join(file.relative_to(ROOT / "src").with_suffix("").parts).removesuffix(".__init__"): file
    for file in (ROOT / "src").rglob("*.py")
}


def imported(file):
    """Our modules that a file imports anywhere, even in a function or only for type checks."""
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{file} has a relative import"
            for alias in node.names:
                name = f"{node.module}.{alias.name}"
                yield name if name in FILES else node.module


def test_no_modules_import_each_other():
    graph = {name: FILES.keys() & set(imported(file)) for name, file in FILES.items()}
    # With a cycle there is no such order, and the error names its modules.
    order = list(graphlib.TopologicalSorter(graph).static_order())
    assert order.index("holdgym._traffic") < order.index("holdgym._batch") < order.index("holdgym")


def test_no_package_has_more_than_twenty_modules():
    assert max(Counter(file.parent for file in FILES.values()).values()) <= 20
