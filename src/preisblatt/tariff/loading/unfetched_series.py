"""A series that names a Destatis table, and whose file `index fetch` has yet to bring."""

from dataclasses import replace

from preisblatt.findings import Findings, warning
from preisblatt.i18n import _
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.model.symbols import Symbol
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.values.dated import Dated


def without_unfetched_series(edition: Edition, inputs: InputFiles, findings: Findings) -> Edition:
    """Until then the symbol has no series. Its `means` count, and any other value is missing."""

    def sound(symbols: dict[str, Symbol]) -> dict[str, Symbol]:
        return {name: _as_it_is_now(name, own, inputs, findings) for name, own in symbols.items()}

    def terms_now(terms: TariffTerms) -> TariffTerms:
        prices = {
            name: price.model_copy(update={"symbols": sound(price.symbols)})
            for name, price in terms.prices.items()
        }
        return terms.with_entries(prices, sound(terms.symbols))

    return replace(edition, networks={key: terms_now(own) for key, own in edition.networks.items()})


def _as_it_is_now(name: str, symbol: Symbol, inputs: InputFiles, findings: Findings) -> Symbol:
    """Of a dated series, an earlier file cannot be fetched, so a missing one stays an error."""
    if len(symbol.series) != 1 or symbol.faulty:
        return symbol
    series = symbol.series.entries[0].value
    with Findings().collect():  # A file that may not be read is reported when it is read.
        if series.table and series.file and not inputs.has(series.file):
            message = _("series-not-fetched", name=name, table=series.table, file=series.file)
            findings.add(warning("not-fetched", series.place, message, subject=name))
            return symbol.model_copy(update={"series": Dated()})
    return symbol
