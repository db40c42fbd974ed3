"""The docs' commands and examples run, and their tables are complete."""

import re
import shlex
import shutil
from datetime import date

import pytest
from support import ROOT, TARIFFS, sheet_html, tariff

import preisblatt
from preisblatt.checks.acceptance import WARNINGS
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.rows import FactorRow, PriceRow
from preisblatt.tariff.model.settings import Network

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


@pytest.fixture
def _with_examples(write, tmp_path):
    shutil.copytree(TARIFFS, tmp_path / "tariffs")


@pytest.mark.usefixtures("_with_examples")
@pytest.mark.parametrize("name", ["README.md", "docs/erste-schritte.md", "docs/archive.md"])
def test_the_commands(run, monkeypatch, tmp_path, name):
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))
    commands = re.findall("^(preisblatt|cd) (.*)", "".join(blocks(name, "sh")), re.MULTILINE)
    assert commands
    for program, arguments in commands:
        if program == "cd":
            monkeypatch.chdir(arguments)
        else:
            assert run(*shlex.split(arguments)).status == 0, arguments


@pytest.mark.usefixtures("_with_examples")
def test_the_python_example(capsys):
    exec(blocks("docs/commands.md", "python")[0], {})
    assert "5560.28" in capsys.readouterr().out


def test_the_tariff_example(write):
    path = write(blocks("docs/tariff-format.md", "yaml")[0])
    assert preisblatt.check(path) == []
    assert str(preisblatt.load(path).prices().prices[0].net) == "51.50"  # 50 * (0.4 + 0.6 * 1.05)


def test_every_key_and_code_is_documented():
    docs = "".join(map(page, PAGES))
    keys = {
        key
        for part in (*TariffMapping.__subclasses__(), Network, PriceRow, FactorRow)
        for key in part.model_fields
    }
    assert not [key for key in keys if not re.search(rf"`{key}`|\b{key}:", docs)]
    source = "".join(map(page, (ROOT / "src").rglob("*.py")))
    codes = set(re.findall(r'\b(?:error|fault|warning)\(\s*"([a-z-]+)"', source))
    assert not [code for code in codes if f"`{code}`" not in docs]
    in_checks = "".join(map(page, (ROOT / "src/preisblatt/checks").glob("*.py")))
    assert set(re.findall(r'\bwarning\(\s*"([a-z-]+)"', in_checks)) <= set(WARNINGS) <= codes


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page(path)):
        target = path.parent / file if file else path
        assert target.exists(), file
        if anchor:
            headings = re.findall("^#+ (.*)", page(target), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_architecture_names_files_that_exist():
    names = re.findall(r"`([\w/]+\.(?:py|js|html))`", page("docs/architecture.md"))
    files = [path.as_posix() for top in ("src", "templates") for path in (ROOT / top).rglob("*.*")]
    assert names
    assert not [name for name in names if not any(file.endswith(f"/{name}") for file in files)]


RECIPES = re.findall(
    r"## (.*?)\n+```yaml\n(.*?)```\n+`cost(.*?)` gives ([\d.,]+) € net",
    page("docs/recipes.md"),
    re.DOTALL,
)


@pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: recipe[0])
def test_each_recipe(run, write, recipe):
    _title, snippet, options, net = recipe
    assert len(RECIPES) == page("docs/recipes.md").count("\n## ")
    path = write(tariff(snippet))
    cost = run("cost", path, "--on", "2025-01-01", "--json", *options.split()).json
    assert cost["net"] == net.replace(".", "").replace(",", ".")
    assert "So viel kostet ein Jahr" in sheet_html(path, date(2025, 1, 1))
