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


def test_no_code_looks_at_the_text_of_a_message():
    """A message has no methods of a text, so this leaves only wording it too early."""
    allowed = {
        "cli",
        "desk",
        "findings.py",
        "i18n.py",
        "reports.py",
    }  # The last writes rejected.csv.
    for path in PACKAGE.rglob("*.py"):
        if allowed.isdisjoint(path.relative_to(PACKAGE).parts):
            worded = re.findall(
                r"(?:str\(|\{)(?:[\w.]*message\b|_\()", path.read_text(encoding="utf-8")
            )
            assert worded == [], path
