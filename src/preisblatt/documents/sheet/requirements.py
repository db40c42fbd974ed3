"""What a document needs beyond what prices need."""

from collections.abc import Iterator
from datetime import date

from preisblatt.documents.rendering.house_style import HouseStyle, read_house_style
from preisblatt.documents.sheet.text_lengths import overlong_texts
from preisblatt.findings import Finding, Findings, Place, error, fault
from preisblatt.i18n import _
from preisblatt.pricing.grouping import grouped
from preisblatt.pricing.history.periods import Period
from preisblatt.reading import limits
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import Text, texts_in
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition

_NOT_PRINTED = frozenset(
    {"accept", "include", "series", "logo", "font", "columns", "formula", "url", "id", "amendments"}
    | {"image", "mailings"}
)


def check_requirements(tariff: LoadedTariff, day: date, findings: Findings) -> HouseStyle:
    """The tariff's house style. What a document for `day` would lack is added to `findings`."""
    house_style = read_house_style(tariff, findings)
    for edition in {tariff.edition_on(day - DAY), tariff.edition_on(day)}:
        printed = list(_printed(edition))
        findings.add(*_names(edition), *house_style.typeface.missing_glyphs(printed))
        findings.add(*overlong_texts(edition, printed))
    return house_style


def require_few_enough_rows(period: Period, place: Place) -> None:
    """Raises for prices that no PDF could hold, before time is spent on the template."""
    tables = grouped(((quote.id, quote.network), quote.net.figure) for quote in period.quotes)
    distinct = {(price_id, tuple(figures)) for (price_id, _network), figures in tables.items()}
    if (rows := sum(len(figures) for _id, figures in distinct)) > limits.SHEET_ROWS:
        message = _("too-many-sheet-rows", count=rows, most=limits.SHEET_ROWS)
        raise fault("too-large", place, message)


def _names(edition: Edition) -> Iterator[Finding]:
    terms = edition.as_written
    if "supplier" not in terms.node:
        yield error("missing-key", terms.place, _("document-needs-supplier"))
    for price_id in terms.prices:
        for name, symbol in terms.symbols_of(price_id).items():
            if not symbol.name and not symbol.faulty:
                yield error("missing-key", symbol.place, _("symbol-needs-name", name=name))


def _printed(edition: Edition) -> Iterator[Text]:
    terms = edition.as_written
    if edition.amendment:
        yield edition.amendment.reason
    yield from texts_in(terms.node, _NOT_PRINTED)
    for name, part in (*terms.prices.items(), *terms.all_symbols()):
        yield Text.at(name, part.place)
    for network_terms in edition.networks.values():
        for price in network_terms.prices.values():
            yield from _reasons_from_tables(price)


def _reasons_from_tables(price: PriceDefinition) -> Iterator[Text]:
    """The reasons for stated prices that are not among the YAML's own texts."""
    for row in price.row_indices:
        for entry in price.line(row).stated:
            reason = entry.value.reason
            if reason and not isinstance(reason, Text):
                yield Text.at(reason, entry.place)
