"""Web addresses for readers who hold paper."""

import re
from urllib.parse import quote

from markupsafe import Markup, escape

from preisblatt.documents.wording import phrases
from preisblatt.documents.wording.markdown import Filling
from preisblatt.tariff.model.tariff_terms import TariffTerms


def printed_address(url: str) -> Markup:
    """A link that shows its address. It breaks only if it is longer than a line."""
    return Markup('<a class="address" href="{}">{}</a>').format(url, _typeable(url))


def _typeable(url: str) -> str:
    """The address with each character beyond Latin escaped, since the font may lack it."""
    return re.sub("[^\x20-\x7e\xa1-\u017f]", lambda found: quote(found[0]), url)


def where_to_get(terms: TariffTerms) -> Filling:
    """The sentence on where a reader gets the sheet. That of a special contract is not online."""
    website = terms.supplier.website if terms.supplier and terms.public else None
    if not website:
        return Filling(escape(phrases.GET_IT_FROM_US), phrases.GET_IT_FROM_US)
    return Filling(
        Markup(phrases.GET_IT_ONLINE).format(address=printed_address(website)),
        phrases.GET_IT_ONLINE.format(address=website),
    )
