"""How a row of a table names a price or a total."""

from preisblatt.documents.sheet.prices.key_figures import TOTAL
from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.wording.tables import with_detail
from preisblatt.pricing.costs.total_per_kwh import TotalPerKwh
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.prices.trace import Quote
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition

_PROVISIONAL = "vorläufig"


def status(quote: Quote) -> str:
    """The mark of a provisional price; empty for a final one."""
    return _PROVISIONAL if quote.net.provisional else ""


def name_of(quote: Quote, *details: str) -> str:
    """The first cell of a price's row: its name, who pays it, `details` and its status."""
    return with_detail(quote.price.name, *payers(quote.price, quote.row), *details, status(quote))


def payers(price: PriceDefinition, row: int | None) -> list[str]:
    """The price's condition and its row's range, as far as it has them."""
    return [who_pays.condition(price.when), who_pays.row_detail(price, row)]


def former_limits(change: Change) -> str:
    """Whom the old figure was for; empty unless that has changed."""
    if not (old := change.former) or not change.has_other_limits:
        return ""
    return f"bisher {german.with_commas(*payers(old.price, old.row))}"


def total_name(total: TotalPerKwh) -> str:
    """The first cell of a total's row."""
    return with_detail(TOTAL, *total_details(total))


def total_details(total: TotalPerKwh) -> list[str]:
    """What sets a total apart: its customers, and whether it is provisional."""
    details = total_conditions(total)
    if any(part.quote.net.provisional for part in total.parts):
        details.append(_PROVISIONAL)
    return details


def total_conditions(total: TotalPerKwh) -> list[str]:
    """The customers for whom a total holds, in words."""
    if total.extreme:
        return ["mindestens" if total.extreme == "lowest" else "höchstens"]
    return [who_pays.short(requirement) for requirement in total.customers]


def quote_name(tariff: LoadedTariff, quote: Quote) -> str:
    """Such as "Grundpreis, bis 20 kW, Nord"."""
    network = tariff.terms.network_name(quote.network)
    return german.with_commas(who_pays.figure_name(quote.price, quote.row), network)
