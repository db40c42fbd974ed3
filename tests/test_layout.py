"""Rules of docs/architecture.md that no linter holds."""

import ast
import re
from collections import Counter
from graphlib import TopologicalSorter

import grimp
from support import ROOT

PACKAGE = ROOT / "src/preisblatt"


def definitions(path, kind):
    tree = ast.parse(path.read_text(encoding="utf-8"))
    return [node.name for node in tree.body if isinstance(node, kind)]


def test_no_two_classes_share_a_name():
    names = Counter(
        name for path in PACKAGE.rglob("*.py") for name in definitions(path, ast.ClassDef)
    )
    assert [name for name, count in names.items() if count > 1] == []


def test_no_package_defines_anything_in_its_init():
    inits = PACKAGE.glob("*/**/__init__.py")  # The topmost imports the API when it is first used.
    assert [path for path in inits if definitions(path, ast.ClassDef | ast.FunctionDef)] == []


def test_the_tests_folders_are_the_sources():
    for path in (ROOT / "tests").rglob("test_*.py"):
        assert (PACKAGE / path.parent.relative_to(ROOT / "tests")).is_dir(), path


def test_no_modules_import_each_other_in_a_circle():
    graph = grimp.build_graph("preisblatt", cache_dir=None)  # It counts imports for types too.
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    TopologicalSorter(imports).prepare()  # It raises for a circle.
    assert len(imports) > 100


def turned_into_text(tree):
    """Each expression that stands in an f-string or in `str(…)`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.FormattedValue):
            yield ast.unparse(node.value)
        elif isinstance(node, ast.Call) and ast.unparse(node.func) == "str" and node.args:
            yield ast.unparse(node.args[0])


def test_only_front_ends_word_a_message():
    """A message has no methods of a text, so code can read its words only by wording it."""
    front_ends = {"cli", "desk", "findings.py", "i18n.py", "reports.py", "tariff_text.py"}
    for path in PACKAGE.rglob("*.py"):
        if front_ends.isdisjoint(path.relative_to(PACKAGE).parts):
            worded = turned_into_text(ast.parse(path.read_text(encoding="utf-8")))
            assert not [code for code in worded if re.search(r"message$|^_\(", code)], path
