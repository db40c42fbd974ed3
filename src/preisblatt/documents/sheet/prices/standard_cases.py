"""What a year costs in the standard cases."""

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.sheet.prices.price_tables import NETWORK
from preisblatt.documents.wording import german, sentences
from preisblatt.documents.wording.tables import Column, Row, Table, table, with_detail
from preisblatt.findings import PreisblattError
from preisblatt.pricing.costs.yearly_cost import STANDARD_CASES, Usage, recurring, year_cost
from preisblatt.pricing.prices.trace import Quote

_COLUMNS = (
    Column("Beispiel"),
    NETWORK,
    Column("Leistung", "figure", "kW", optional=True),
    Column("Verbrauch", "figure", "kWh"),
    Column("netto", "figure", "€/Jahr"),
    Column("brutto", "key", "€/Jahr"),
    Column("Mischpreis", "figure", "ct/kWh"),
)


def cost_table(sheet: SheetContext) -> Table | None:
    cases = [(c.name, Usage(c.kw, c.kwh, c.m2, c.meter)) for c in sheet.terms.sheet.cases]
    left_out = [] if cases else [q for q in sheet.period.quotes if _needs_more(q)]
    rows, beyond = [], []
    for name, usage in cases or STANDARD_CASES:
        for network in sheet.networks:
            quotes = [quote for quote in sheet.period.in_network(network) if quote not in left_out]
            try:
                rows += (
                    [_row(name, sheet.network_name(network), usage, quotes)]
                    if recurring(quotes)
                    else []
                )
            except PreisblattError as problem:
                if cases:
                    sheet.findings.add(*problem.findings)
                beyond.append(name)
    notes = [
        "Gerechnet ist ein volles Jahr zu den Preisen dieses Blatts. Mischpreis: Bruttokosten "
        "geteilt durch den Verbrauch."
    ]
    if left_out:
        what = german.listing(f"{q.price.name} (je nach {_depends_on(q)})" for q in left_out)
        notes.append(f"Nicht enthalten: {what}.")
    if beyond:
        notes.append(f"Außerhalb der Stufen dieses Tarifs: {german.listing(beyond)}.")
    return table("So viel kostet ein Jahr", _COLUMNS, rows, notes) if rows else None


def _needs_more(quote: Quote) -> bool:
    """The standard cases name neither a meter nor an area."""
    return not quote.unit.is_fee and bool({quote.price.by, quote.price.measure} & {"meter", "m²"})


def _depends_on(quote: Quote) -> str:
    return sentences.MEASURES["meter" if quote.price.by == "meter" else "m²"]


def _row(name: str, network: str, usage: Usage, quotes: list[Quote]) -> Row:
    cost = year_cost(quotes, usage)
    assert usage.kwh
    area = german.amount(usage.m2, "m²") if usage.m2 else None
    kw = "" if usage.kw is None else usage.kw
    return Row(
        [
            with_detail(name, usage.meter, area),
            network,
            kw,
            usage.kwh,
            cost.net,
            cost.gross,
            cost.cents_per(usage.kwh),
        ]
    )
