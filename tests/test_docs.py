"""The docs' commands and examples run, and their tables are complete."""

import re
import shlex
import shutil
from datetime import date
from pathlib import Path

import pytest
from support import ROOT, TARIFFS, sheet_html, tariff, text_of

import preisblatt
from preisblatt.checks.acceptance import WARNINGS
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.rows import FactorRow, PriceRow
from preisblatt.tariff.model.settings import Network

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", page(name), re.DOTALL)


@pytest.fixture
def _with_examples(write, tmp_path):
    shutil.copytree(TARIFFS, tmp_path / "tariffs")


@pytest.fixture
def follow(run, write, monkeypatch, tmp_path):
    """Do what a page says, in its order: its commands, and its edits of the project's files."""
    monkeypatch.setenv("PREISBLATT_KEYS", str(tmp_path / "keys"))

    def follow(name):
        results = []
        steps = re.findall(
            r"```(\w+) ?(.*?)\n(.*?)```|(Löschen Sie .*?)\n\n", page(name), re.DOTALL
        )
        for language, file, text, deletions in steps:
            if language == "sh":
                results += run_commands(run, monkeypatch, text)
            elif language == "csv":
                with Path(file).open("a", encoding="utf-8") as table:
                    table.write(text)
            elif language == "yaml":
                edit_tariff(text)
            for file, words in re.findall(r"in `(.*?)` die Zeile mit\s`(.*?)`", deletions):
                delete_line(next(Path().rglob(file)), words)
        assert results
        return results

    return follow


def run_commands(run, monkeypatch, text):
    results = []
    for program, arguments in re.findall("^(preisblatt|cd) (.*)", text, re.MULTILINE):
        if program == "cd":
            monkeypatch.chdir(arguments)
        else:
            results.append(run(*shlex.split(arguments)))
            assert results[-1].status == 0, (arguments, results[-1])
    return results


def delete_line(path, words):
    text, count = re.subn(f".*{words}.*\n", "", path.read_text(encoding="utf-8"))
    assert count == 1
    path.write_text(text, encoding="utf-8")


def edit_tariff(excerpt):
    """Put in the lines marked "neu" and "statt". An excerpt without marks goes to the end."""
    path = Path("tariffs/tarif.yaml")
    text = re.sub(" +# .*", "", path.read_text(encoding="utf-8"))
    before = re.sub(r"(?m)^( *).*# statt ", r"\1", re.sub(".*# neu\n", "", excerpt))
    if before == excerpt:
        path.write_text(text + excerpt, encoding="utf-8")
    else:
        assert text.count(before) == 1, before
        path.write_text(text.replace(before, excerpt), encoding="utf-8")


@pytest.mark.slow
@pytest.mark.usefixtures("_with_examples")
@pytest.mark.parametrize(
    "name", ["README.md", "docs/archive.md", "docs/kundenliste.md", "docs/forecast.md"]
)
def test_the_commands(follow, name):
    follow(name)


@pytest.mark.slow
def test_the_first_year_and_the_next(follow):
    follow("docs/erste-schritte.md")
    sheet = text_of(sheet_html(Path("tariffs/tarif.yaml")))
    assert "Entwurf" not in sheet
    *_earlier, check, _add, _notices, show, _add_letters, found = follow(
        "docs/das-naechste-jahr.md"
    )
    # 13,10 * (0,1 + 0,5 * H/130 + 0,4 * 164,8/162,4) is 13,308 for H = 132,6 and 13,258 for 131,6.
    assert re.search(r"as 13,31 .* gives 13,26 .*history-changed", check.out, re.DOTALL)
    assert "AP: 13,26 / 15,78 ct/kWh" in show.out
    assert "GP 1: 56,55 / 67,29 €/kW/a" in show.out  # 55 * (0,4 + 0,6 * 104,7/100)
    assert (found.out.count("is withdrawn"), found.out.endswith("is valid.\n")) == (1, True)


@pytest.mark.slow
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
    prose = re.sub("`[^`\n]*`", "", page(path))
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = path.parent / file if file else path
        assert target.exists(), file
        if anchor:
            headings = re.findall("^#+ (.*)", page(target), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


def test_the_architecture_names_files_that_exist():
    names = re.findall(
        r"`([\w/]+\.(?:py|js|html))`", page("docs/architecture.md") + page("CONTRIBUTING.md")
    )
    files = [
        path.as_posix()
        for top in ("src", "templates", "tests")
        for path in (ROOT / top).rglob("*.*")
    ]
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
