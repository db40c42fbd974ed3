"""The forecast as a paper for the management, on two pages at most."""

from dataclasses import replace
from io import BytesIO
from itertools import islice
from typing import Any, NamedTuple

import pikepdf

from preisblatt.documents.rendering.pdf import PdfOrder, render_pdf
from preisblatt.documents.sheet.requirements import check_requirements
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Table
from preisblatt.findings import Findings
from preisblatt.forecast.outlook import Outlook
from preisblatt.forecast.report import ForecastTables, summary_of, tables_of
from preisblatt.forecast.revenue import MOST_HIT, Revenue
from preisblatt.forecast.tables import network_name
from preisblatt.pricing.costs.total_per_kwh import leading_unit
from preisblatt.steps import clock
from preisblatt.website.chart_data import charts_over_time
from preisblatt.website.svg_charts import Chart

_MOST_PAGES = 2
_YEARS_DRAWN = 5
_CHARTS = 2  # side by side


class _Length(NamedTuple):
    most_hit: int
    most_rows: int  # of a table of prices or windows. The assumptions are always listed in full.
    is_brief: bool


_LENGTHS = (
    _Length(MOST_HIT, 60, False),
    _Length(5, 60, False),
    _Length(3, 24, True),
    _Length(3, 12, True),
    _Length(1, 5, True),
)


def paper_of(outlook: Outlook, revenue: Revenue | None) -> bytes:
    """The longest version that fits."""
    tariff, findings = outlook.assumptions.real.tariff, Findings()
    house_style = check_requirements(tariff, outlook.start, findings)
    findings.raise_errors()
    context = _context(outlook, revenue)
    for length in _LENGTHS:
        tables = _shortened(tables_of(outlook, revenue, length.most_hit, length.is_brief), length)
        own = {"tables": tables, "is_brief": length.is_brief}
        source = house_style.for_print("forecast.html", context | own)
        content = render_pdf(PdfOrder(source, [], clock.today(), tariff.place))
        with pikepdf.open(BytesIO(content)) as pdf:
            if len(pdf.pages) <= _MOST_PAGES:
                break
    return content


def _context(outlook: Outlook, revenue: Revenue | None) -> dict[str, Any]:
    terms, network = outlook.period.terms, next(iter(outlook.period.calculators))
    return {
        "supplier": terms.supplier,
        "branding": terms.branding,
        "paper": None,
        "subtitle": f"{terms.title} · Preise ab {german.day(outlook.start)}",
        "dated": german.day(clock.today()),
        "summary": summary_of(outlook, revenue),
        "charts": _charts(outlook, network),
        "chart_network": network_name(outlook, network),
    }


def _charts(outlook: Outlook, network: str | None) -> list[Chart]:
    """What rests on an assumption is drawn as yet to come."""
    real, first_year = outlook.assumptions.real, outlook.start.year - _YEARS_DRAWN
    periods = [
        (period, period is outlook.period or not real.on(period.start).complete)
        for period in outlook.pricer.periods_until(outlook.start)
        if period.start.year >= first_year and not Findings(period.findings).has_errors
    ]
    unit = leading_unit(outlook.period.in_network(network))
    return list(islice(charts_over_time(periods, network, unit), _CHARTS))


def _shortened(tables: ForecastTables, length: _Length) -> ForecastTables:
    def cut(own: Table) -> Table:
        if not (more := len(own.rows[length.most_rows :])):
            return own
        note = phrases.FORECAST_MORE_ROWS.format(count=more)
        return replace(own, rows=own.rows[: length.most_rows], notes=(note, *own.notes))

    windows, later = (cut(own) if own else None for own in (tables.windows, tables.year_after))
    return tables._replace(prices=cut(tables.prices), windows=windows, year_after=later)
