"""Web addresses for readers who hold paper."""

from markupsafe import Markup, escape

from preisblatt.documents.wording import phrases
from preisblatt.documents.wording.markdown import Filling


def printed_address(url: str) -> Markup:
    """A link that shows its address. It breaks only if it is longer than a line."""
    return Markup('<a class="address" href="{0}">{0}</a>').format(url)


def where_to_get(website: str | None) -> Filling:
    """The sentence on where a reader gets the sheet."""
    if not website:
        return Filling(escape(phrases.GET_IT_FROM_US), phrases.GET_IT_FROM_US)
    return Filling(
        Markup(phrases.GET_IT_ONLINE).format(address=printed_address(website)),
        phrases.GET_IT_ONLINE.format(address=website),
    )
