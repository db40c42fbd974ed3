"""The assistant's answers as commented files. Nothing that was not answered is written."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from pathlib import Path

from preisblatt.desk.answers import Answers
from preisblatt.desk.assistant.questions import (
    KINDS,
    ROLES,
    SUPPLIER,
    AskedPrice,
    AskedSymbol,
    window_of,
)
from preisblatt.desk.files.yaml_edits import scalar
from preisblatt.desk.year.project import TARIFFS
from preisblatt.documents.wording import german
from preisblatt.file_names import is_a_device
from preisblatt.reading.numbers import written
from preisblatt.reading.tables.headers import header_key
from preisblatt.tariff.model.scope import BASE

SUPPLIER_FILE = TARIFFS / "gemeinsam" / "versorger.yaml"

_COMMENT_COLUMN = 39
_OPENING = """\
# Eingerückt wird mit Leerzeichen. Was hinter einem # steht, ist ein Kommentar. Das PDF trägt
# diese Datei samt Kommentaren als Anhang; schreiben Sie also nichts Vertrauliches hinein.
# Überschreiben Sie nie einen Wert, der einmal gegolten hat: Ein neuer kommt mit seinem Tag dazu.
"""
_CLOSING = """
# Pflichtangaben für die Website. Entfernen Sie die # und tragen Sie die Zahlen ein:
# network:
#   year: das Jahr dieser Angaben
#   heat_fed_in: eingespeiste Wärme in MWh
#   heat_delivered: abgegebene Wärme in MWh
#   primary_energy_factor: der Primärenergiefaktor
#   renewable_share: der Anteil erneuerbarer Energien in Prozent

# Allgemeine Bestimmungen für das Preisblatt:
# sections:
#   abrechnung:
#     title: Abrechnung
#     text: Hier steht Ihr Text.
"""


def _line(indent: int, key: str, value: str | Decimal | date | None, comment: str = "") -> str:
    """One entry; nothing for an empty value."""
    if value is None or value == "":
        return ""
    if isinstance(value, date):
        value = german.short_day(value)
    return _raw(
        indent, key, written(value) if isinstance(value, Decimal) else scalar(value), comment
    )


def _raw(indent: int, key: str, yaml: str, comment: str = "") -> str:
    line = f"{'  ' * indent}{key}: {yaml}".rstrip()
    return f"{line:<{_COMMENT_COLUMN - 2}}  # {comment}\n" if comment else f"{line}\n"


def link_in(answers: Answers, field: str) -> str:
    """A link as people type it, with its https:// added."""
    text = answers[field]
    return f"https://{text}" if text and "://" not in text else text


def supplier_text(answers: Answers, logo: str | None) -> str:
    facts = {key: answers[key] for key in SUPPLIER} | {"website": link_in(answers, "website")}
    return "".join(
        [
            "# Ihr Unternehmen. Mehrere Tarife können diese Datei nutzen.\n\nsupplier:\n",
            *(_line(1, key, text) for key, text in facts.items()),
            "\nbranding:\n",
            _line(1, "logo", logo, "SVG, PNG oder JPEG, im Ordner dieser Datei"),
            _line(1, "color", answers["color"], "Ihre Hausfarbe"),
            "\n# Für die Website:\n# website:\n",
            "#   terms_url: Link zu den Versorgungsbedingungen\n",
            "#   imprint_url: Link zum Impressum\n",
            "#   privacy_url: Link zur Datenschutzerklärung\n",
            "#   arbitration: Ob Sie an Verfahren einer Schlichtungsstelle teilnehmen\n",
        ]
    )


def tariff_path(title: str) -> Path:
    """A file for a tariff of this title. Its name is the tariff's id too."""
    spelled = "-".join(filter(None, map(header_key, re.split(r"[\s/-]+", title))))
    stem = unicodedata.normalize("NFKD", spelled).encode("ascii", "ignore").decode()[:40].strip("-")
    is_unfit = not stem or is_a_device(stem) or stem in ("assets", "site")
    return TARIFFS / f"{f'tarif-{stem}'.strip('-') if is_unfit else stem}.yaml"


def tariff_text(answers: Answers, prices: list[AskedPrice], symbols: list[AskedSymbol]) -> str:
    first_adjustment = answers.day("first_adjustment")
    lines = [
        _OPENING,
        "\nformat: 1\n",
        _line(
            0,
            "id",
            tariff_path(answers["title"]).stem,
            "nie ändern: daran erkennt das Archiv den Tarif",
        ),
        _line(0, "title", answers["title"]),
        _line(
            0, "valid_from", answers.day("valid_from"), "ab diesem Tag werden die Preise berechnet"
        ),
        _raw(
            0,
            "include",
            f"[{SUPPLIER_FILE.relative_to(TARIFFS).as_posix()}]",
            "Name, Anschrift und Logo",
        ),
        "\nprices:\n",
        "\n".join("".join(_price_lines(each, first_adjustment)) for each in prices),
    ]
    if symbols:
        lines += ["\nsymbols:\n", "\n".join("".join(_symbol_lines(answers, s)) for s in symbols)]
    if answers["notice_weeks"]:
        weeks = _line(1, "notice_weeks", answers["notice_weeks"], "die Ankündigungsfrist in Wochen")
        lines += ["\nnotices:\n", weeks]
    return "".join([*lines, _CLOSING])


def _price_lines(price: AskedPrice, first_adjustment: date | None) -> Iterator[str]:
    yield _raw(1, price.id, "")
    yield _line(2, "name", price.name)
    yield _line(2, "unit", price.unit)
    if not price.formula:
        yield _line(2, "base", price.base, "netto; ohne Formel ist das der Preis")
        return
    yield _line(2, "base", price.base, f"der Basispreis, netto; in der Formel {price.id}{BASE}")
    yield _line(2, "formula", str(price.formula))
    if price.months:
        days = ", ".join(f"01.{month:02}." for month in price.months)
        yield _raw(2, "adjusts", f"[{days}]", "die Tage der Anpassung")
    if price.base is not None:
        yield _line(2, "first_adjustment", first_adjustment, "bis dahin gilt der Basispreis")
    yield _line(2, "round", price.places, "Nachkommastellen")


def _symbol_lines(answers: Answers, symbol: AskedSymbol) -> Iterator[str]:
    field, kind = symbol.field, answers[f"{symbol.field}-kind"]
    if kind not in KINDS:
        answers.faults[f"{field}-kind"] = "Wählen Sie, was für ein Wert das ist."
    yield _raw(1, symbol.id, "")
    yield _line(2, "name", answers.required(f"{field}-name"))
    yield _line(2, "role", answers[f"{field}-role"], ROLES.get(answers[f"{field}-role"], ""))
    if symbol.has_base and answers.required(f"{field}-base"):
        comment = f"der Basiswert; in der Formel {symbol.id}{BASE}"
        yield _line(2, "base", answers.number(f"{field}-base"), comment)
    if kind == "mean" and (window := window_of(answers, symbol)):
        yield _line(
            2, "base_year", answers[f"{field}-base-year"], "in diesem Jahr steht der Index bei 100"
        )
        yield _raw(2, "window", "")
        yield _raw(3, "months", str(window[0]), "über so viele Monate wird gemittelt")
        yield _raw(3, "gap", str(window[1]), "so viele liegen zwischen ihnen und der Anpassung")
        yield _line(2, "round", answers[f"{field}-places"], "Nachkommastellen des Mittels")
    if kind == "co2":
        yield _line(2, "statutory", "co2_price", "bis 2025 die gesetzlichen Festpreise")
    if kind == "constant" and answers.required(f"{field}-value"):
        yield _line(2, "value", answers.number(f"{field}-value"))
    if answers[f"{field}-source"] or (
        answers[f"{field}-url"] and answers.required(f"{field}-source")
    ):
        yield _raw(2, "source", "")
        yield _line(3, "name", answers[f"{field}-source"])
        yield _line(3, "url", link_in(answers, f"{field}-url"))
