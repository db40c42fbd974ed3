"""A document's origin: a digest of all that it rests on. If that differs now, it is outdated."""

import json
from collections.abc import Iterable, Sequence
from datetime import date
from hashlib import sha256
from typing import Any

from preisblatt.documents.sheet.context import sheet_context
from preisblatt.documents.sheet.prices.upcoming_prices import upcoming_prices_table, validity
from preisblatt.extract.period_extract import extract_of
from preisblatt.extract.selected_keys import with_effects
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.dates import find_date
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.loading.input_files import TEMPLATES, InputFiles
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.effects import Effect
from preisblatt.tariff.model.placeholders import symbols_in_tables


def sheet_origin(tariff: LoadedTariff, start: date) -> str:
    """Of the sheet for the period that begins on `start`."""
    pricer = Pricer(tariff)
    return _origin(pricer, start, start, ["sheet.html"], announced_by_sheet(pricer, start))


def letters_origin(tariff: LoadedTariff, start: date) -> str:
    """Of the letters about the change on `start`, but for the list.

    Of later days, their enclosure says only how long the prices hold.
    """
    pricer = Pricer(tariff)
    sheet = sheet_context(pricer, start, Findings())
    more = [_letter_settings(tariff, start), tariff.terms.public, validity(sheet), sheet.period.end]
    notices = tariff.terms.notices
    names = [signer.image for signer in notices.signers if signer.image]
    names += [own.file for key in tariff.networks for own in notices.enclosures_for(start, key)]
    return _origin(pricer, start, start, TEMPLATES, more + _digests(tariff.inputs, names))


def _letter_settings(tariff: LoadedTariff, start: date) -> dict[str, Any]:
    """Without the mailings of other price changes."""
    settings = with_effects(tariff.tree, [Effect.LETTERS], tariff)
    notices = settings.pop("notices", {})
    for day, mailing in notices.pop("mailings", {}).items():
        if find_date(day) == start:
            notices["mailings"] = mailing
    return settings | ({"notices": notices} if notices else {})


def site_origin(pricer: Pricer, first: date, last: date, signed: Sequence[str]) -> str:
    """Of a tariff's pages, from its first period to its last. `signed` names its signed sheets."""
    settings = with_effects(pricer.tariff.tree, [Effect.WEBSITE], pricer.tariff)
    more = [settings, announced_by_sheet(pricer, last), signed]
    return _origin(pricer, first, last, ["sheet.html"], more)


def _origin(pricer: Pricer, first: date, last: date, templates: Sequence[str], more: object) -> str:
    inputs, branding = pricer.tariff.inputs, pricer.terms.branding
    fonts = (branding.font.regular, branding.font.bold) if branding.font else ()
    parts = [
        extract_of(pricer.tariff, last, since=first),
        # The built-in tables are not in the extract, and an update may correct them.
        [(quote.net.figure, quote.gross) for quote in pricer.on(last).quotes],
        [inputs.templates().get(name) for name in templates],
        [name and sha256(inputs.read(name)[1]).hexdigest() for name in (branding.logo, *fonts)],
        more,
    ]
    return sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()


def _digests(inputs: InputFiles, names: Iterable[Text]) -> list[str]:
    """Of signatures and flyers. One that cannot be read is left out; `check` reports it."""
    digests = set()
    for name in names:
        with Findings().collect():
            digests.add(f"{name} {sha256(inputs.read(name)[1]).hexdigest()}")
    return sorted(digests)


def announced_by_sheet(pricer: Pricer, start: date) -> list[object]:
    """What a sheet says of later days, and so takes from other periods than its own."""
    sheet = sheet_context(pricer, start, Findings())
    last = sheet.pricer.last_known
    values_by_year = [
        [(entry.day, entry.value) for entry in (*symbol.values, *symbol.means) if entry.day <= last]
        for calculator in sheet.period.calculators.values()
        for name, symbol in calculator.terms.all_symbols()
        if symbol.table or name in symbols_in_tables(calculator.terms)
    ]
    return [validity(sheet), upcoming_prices_table(sheet), values_by_year]
