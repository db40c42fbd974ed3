"""Clause text: Markdown to HTML, with its placeholders filled."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from preisblatt.documents.wording import german
from preisblatt.tariff.model.placeholders import PLACEHOLDER

Filler = Callable[[str], Markup]

# Markdown would take "1. April" at the start of a line for a list, and 2*3*4 for emphasis.
_DATE_AT_START = re.compile(
    rf"^([ >*+-]*\d+)\.(?=\s+(?:{german.MONTH_NAME}|Quartal|Halbjahr))", re.MULTILINE
)
_TIMES = re.compile(r"(?<=[\w)}])\*(?=[\w({])")


class _Markdown(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        return bool(re.match(r"(?i)https?://|mailto:", url))


def _text(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    pieces = PLACEHOLDER.split(tokens[index].content)
    filled = (env["fill"](p) if n % 2 else german.unbroken(p) for n, p in enumerate(pieces))
    return str(german.as_html(Markup().join(filled)))


def _cell(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any) -> str:
    """A class, since a strict Content-Security-Policy forbids the style that Markdown would set."""
    right = "right" in str(tokens[index].attrGet("style"))
    return f'<{tokens[index].tag} class="{"figure" if right else "text"}">'


def _list_item(
    _renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any
) -> str:
    """An item keeps the number that it was given."""
    written = tokens[index].info
    return f'<li><span class="item-number">{int(written)}. </span>' if written else "<li>"


_MARKDOWN = _Markdown("zero").enable(
    ["heading", "list", "table", "emphasis", "link", "autolink", "escape", "newline"]
)
# The sheet numbers its own headings, so one in a text is only set off.
_MARKDOWN.add_render_rule("heading_open", lambda *_arguments: '<p class="subheading">')
_MARKDOWN.add_render_rule("heading_close", lambda *_arguments: "</p>")
_MARKDOWN.add_render_rule("th_open", _cell)
_MARKDOWN.add_render_rule("td_open", _cell)
_MARKDOWN.add_render_rule(
    "table_open", lambda *_arguments: '<div class="block" tabindex="0"><table>'
)
_MARKDOWN.add_render_rule("table_close", lambda *_arguments: "</table></div>")
_MARKDOWN.add_render_rule("text", _text)
_MARKDOWN.add_render_rule("list_item_open", _list_item)


def paragraphs(text: str, fill: Filler) -> Markup:
    return Markup(_MARKDOWN.render(_protected(text), {"fill": fill}))


def inline(text: str, fill: Filler) -> Markup:
    return Markup(_MARKDOWN.renderInline(_protected(text), {"fill": fill}))


def plain(html: str) -> str:
    """Our own HTML as text, with an empty line between paragraphs."""
    linked = re.sub(r'<a href="(?:mailto:)?([^#"]+)">(.*?)</a>', _spelled_out, str(html))
    blocks = re.split(r"</(?:p|li|tr)>", re.sub("<li>(?!<span class=.item)", "– ", linked))
    return "\n\n".join(filter(None, (Markup(block).striptags() for block in blocks)))


def _spelled_out(link: re.Match[str]) -> str:
    return link[2] if link[1] == link[2] else f"{link[2]} ({link[1]})"


def _protected(text: str) -> str:
    return _TIMES.sub(r"\\*", _DATE_AT_START.sub(r"\1\\.", text))
