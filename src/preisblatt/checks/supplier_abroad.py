"""A supplier outside Germany, for whom the built-in VAT and the law that is cited do not hold."""

import re
from collections.abc import Iterator

from preisblatt.findings import Finding, warning
from preisblatt.i18n import _
from preisblatt.tariff.model.tariff_terms import TariffTerms

_NEIGHBOURS = r"(?i)\.(?:at|ch|li|lu|it|fr|be|nl|dk|pl|cz)(?:/|$)"
# By the supplier's key. The surer signs come first.
_SIGNS = {
    "vat_id": r"^(?!DE)[A-Z]{2,3}[ -]?\d",
    "postcode": r"^(?!(?:DE?[- ]*)?\d{5}$)",
    "phone": r"^\(?(?:\+|00) ?(?!49)[1-9]",
    "city": r"Österreich|[,(] ?Schweiz|Liechtenstein|Luxemburg|Südtirol|^(?:[A-Z]+-)?\d{4} ",
    "email": _NEIGHBOURS,
    "website": _NEIGHBOURS,
}


def check(terms: TariffTerms) -> Iterator[Finding]:
    supplier = terms.supplier
    if not supplier or all(price.vat == "none" for price in terms.prices.values()):
        return
    for key, sign in _SIGNS.items():
        if (text := getattr(supplier, key)) and re.search(sign, text):
            message = _("supplier-seems-abroad", text=text)
            yield warning("foreign-supplier", supplier.at(key), message)
            return
