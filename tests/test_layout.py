"""Rules of docs/architecture.md that no linter holds."""

import ast
from collections import Counter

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
