"""Pieces of HTML for the supplier's own site, which a CMS puts into its pages."""

from typing import Any
from urllib.parse import quote

from preisblatt.pricing.history.periods import Period
from preisblatt.website.site_tariff import NetworkContext
from preisblatt.website.tariff_page import period_context

# The parts of each fragment, by its name.
_FRAGMENTS = {
    "preistabelle": ("current", "link", "announced", "network"),
    "aktuell": ("current",),
    "preisblatt": ("link",),
    "angekuendigt": ("announced",),
    "netz": ("network",),
}


def fragments(sheet: NetworkContext, page_context: dict[str, Any]) -> dict[str, bytes]:
    """Each by its name. One with nothing to show is written too, since a CMS asks for it."""
    site_tariff = sheet.site_tariff
    later = [period for period in site_tariff.periods if period.start > sheet.period.start]
    context = {
        "branding": sheet.pricer.terms.branding,
        "shown": _prices(sheet, sheet.period),
        "later": [_prices(sheet, period) for period in later],
        "facts": page_context["facts"],
        "facts_year": page_context["facts_year"],
    }
    render = site_tariff.house_style.render
    return {
        name: render("site/fragment.html", context, parts=parts).encode()
        for name, parts in _FRAGMENTS.items()
    }


def _prices(sheet: NetworkContext, period: Period) -> dict[str, Any]:
    context = period_context(sheet.on(period))
    if url := sheet.pricer.terms.website.url:  # A relative link works only beside the fragment.
        file = sheet.site_tariff.sheet_file(period.start, "pdf")
        context["pdf"] = f"{url.rstrip('/')}/{quote(file)}"
    return context
