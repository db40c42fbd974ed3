"""The `prices` command."""

import sys
from itertools import groupby
from typing import Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.history import print_history
from preisblatt.cli.output import announce, print_table, report
from preisblatt.documents.exports.explanation import explain as explanation
from preisblatt.documents.exports.json_data import as_json, quote_data, trace_data
from preisblatt.documents.exports.price_history import customers_text, period_csv
from preisblatt.documents.wording import who_pays
from preisblatt.i18n import translated as _
from preisblatt.pricing.costs.charge_lines import factor_lines
from preisblatt.pricing.history.changes import fuel_share
from preisblatt.pricing.prices.trace import Quote
from preisblatt.reading.numbers import written
from preisblatt.steps.contracts import for_contract
from preisblatt.steps.selection import Selection, priced_periods, pricer_for, select_period
from preisblatt.tariff.loading.loader import read_tariff


def prices(
    tariff: options.TariffFile,
    on: options.On = None,
    network: options.Network = None,
    contract: options.ContractNumber = None,
    price: Annotated[
        list[str] | None, typer.Option(metavar="ID", help=_("Only this price."))
    ] = None,
    explain: Annotated[bool, typer.Option("--explain", help=_("Show the working."))] = False,
    history: Annotated[
        bool, typer.Option("--history", help=_("Every period, up to --on if given."))
    ] = False,
    csv: Annotated[bool, typer.Option("--csv", help=_("Print CSV for German Excel."))] = False,
    json: options.Json = False,
    allow: options.Allow = None,
) -> None:
    if csv and (json or explain):
        raise typer.BadParameter(_("--csv excludes --json and --explain."))
    if history and explain:
        raise typer.BadParameter(_("--explain shows one day; use it without --history."))
    pricer = pricer_for(
        for_contract(read_tariff(tariff, allow or ()), contract), network, price or ()
    )
    selection = select_period(pricer, on).checked()
    if not on:
        announce(selection.pricer.tariff.id, selection.period)
    report(selection.warnings)
    if history:
        print_history(pricer, priced_periods(pricer, on), csv=csv, json=json)
    elif csv:
        sys.stdout.buffer.write(period_csv(pricer, selection.period))
    elif json:
        _print_json(selection, explain)
    elif explain:
        _print_explanations(selection)
    else:
        _print_table(selection)


def _print_explanations(selection: Selection) -> None:
    calculators = selection.period.calculators
    texts = [explanation(calculators[quote.network], quote) for quote in selection.period.quotes]
    print("\n\n".join(texts))


def _print_json(selection: Selection, explain: bool) -> None:
    entries = []
    for quote in selection.period.quotes:
        entry = quote_data(quote)
        entry["fuel_share"] = fuel_share(selection.period.calculators[quote.network], quote)
        if explain:
            entry |= trace_data(quote)
        entries.append(entry)
    print(as_json({"on": selection.on, "prices": entries}), end="")


def _print_table(selection: Selection) -> None:
    header = [
        _("Id"),
        _("Price"),
        _("Network"),
        _("Row"),
        _("Net"),
        _("Gross"),
        _("Unit"),
        _("VAT"),
        _("Since"),
        "",
    ]
    rows = []
    for _key, group in groupby(selection.period.quotes, lambda quote: (quote.id, quote.network)):
        rows += _lines(list(group))
    print_table(header, rows, right=[4, 5, 7])


def _lines(quotes: list[Quote]) -> list[list[str]]:
    """One price in one network: its figures, its rows on request, and its factor."""
    price = quotes[0].price
    start = [quotes[0].id, price.name, quotes[0].network or ""]
    by_row = {quote.row or 0: _figures(quote) for quote in quotes}
    for index, row in enumerate(price.rows):
        if row.on_request:
            by_row[index] = ["", "", "", "", "", "nach Vereinbarung"]
    lines = [
        [*start, customers_text(price, index if price.rows else None), *by_row[index]]
        for index in sorted(by_row)
    ]
    for factor in factor_lines(price):
        customers, value = who_pays.named(factor.customers), f"× {written(factor.value)}"
        lines.append([*start, customers, value, value, "", "", "", ""])
    return lines


def _figures(quote: Quote) -> list[str]:
    notes = ["einmalig"] if quote.price.once else []
    if quote.net.provisional:
        notes.append("vorläufig")
    return [
        written(quote.net.figure),
        written(quote.gross),
        quote.unit.text,
        f"{quote.vat} %",
        str(quote.net.since),
        ", ".join(notes),
    ]
