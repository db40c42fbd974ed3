"""The real Typer still says and draws what `typer_internals` replaces."""

import re

import pytest
import typer

from preisblatt import i18n
from preisblatt.cli import typer_internals
from preisblatt.cli.commands import app

# For each phrase, a command line that provokes it.
MISTAKES = {
    "Missing argument": "cost",
    "Missing option": "notices x y",
    "Missing command": "archive --",
    "No such option": "site --x",
    "No such command": "bild",
    "Possible options": "site --ou",
    "Did you mean": "bild",
    "Invalid value for": "cost x --kwh z",
    "Invalid value": "prices x --csv --json",
    "Got unexpected extra argument(s)": "schema x",
    "requires an argument": "site --out",
    "does not take a value": "check x --json=1",
    "Input should be a valid integer, unable to parse string as an integer": "archive diff a b",
    "Input should be less than or equal to": "notices x y --on 2025-01-01 --part-size 5001",
    "Input should be greater than or equal to": "notices x y --on 2025-01-01 --jobs 0",
    "Value error, ": "index show x --daily z",
    "is not one of": "index show x --daily z",
}


def command_lines(command, words=()):
    yield " ".join(words)
    for name, below in getattr(command, "commands", {}).items():
        yield from command_lines(below, (*words, name))


@pytest.fixture
def help_of(run, monkeypatch):
    """A command's help, without colours."""
    monkeypatch.setenv("COLUMNS", "200")
    return lambda line: re.sub(r"\x1b\[[\d;]*m", "", run(*line.split(), "--help").out)


def test_every_phrase_is_provoked():
    assert MISTAKES.keys() == typer_internals.phrases().keys()


@pytest.mark.parametrize(("english", "line"), MISTAKES.items())
def test_typer_says_the_phrase_and_the_user_reads_german(english, line, monkeypatch):
    monkeypatch.setenv(i18n.VARIABLE, "de")
    with pytest.raises(typer.TyperException) as raised:
        app(line.split(), prog_name="preisblatt", standalone_mode=False)
    assert english in raised.value.format_message()
    described = typer_internals.describe(raised.value)
    assert english not in described
    assert typer_internals.phrases()[english] in described


@pytest.mark.parametrize(
    ("line", "german"),
    [
        ("archive", "Befehle"),
        ("archive diff", "Aufruf:"),
        ("archive diff", "Argumente"),
        ("archive diff", "Optionen"),
        ("archive diff", "[erforderlich]"),
        ("archive diff", "[Standard: archive]"),
    ],
)
def test_typers_words_in_the_help_are_german(help_of, line, german, monkeypatch):
    monkeypatch.setenv(i18n.VARIABLE, "de")
    text = help_of(line)
    assert german in text
    assert i18n.translated("Show this help.") in text


@pytest.mark.parametrize("line", list(command_lines(typer.main.get_command(app))))
def test_no_help_shows_python_types_braces_or_ranges(help_of, line):
    text = help_of(line)
    assert "--help" in text
    assert not re.findall(r"\s<\S+>|[{}]|\[\[|[<>]=", text)


@pytest.mark.parametrize(
    "usage",
    [
        "notices [OPTIONS] TARIFF CUSTOMERS",
        "check [OPTIONS] TARIFF...",
        "build [OPTIONS] [TARIFF]...",
    ],
)
def test_the_usage_line_names_the_arguments(help_of, usage):
    command, *_rest = usage.split()
    assert f"Usage: preisblatt {usage}" in [line.strip() for line in help_of(command).splitlines()]
