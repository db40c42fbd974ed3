"""Clause text: Markdown to HTML or to plain text, with its placeholders filled."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup

from preisblatt.documents.wording import german
from preisblatt.tariff.model.placeholders import PLACEHOLDER

# Markdown would take "1. April" at the start of a line for a list, and 2*3*4 for emphasis.
_DATE_AT_START = re.compile(
    rf"^([ >*+-]*\d+)\.(?=\s+(?:{german.MONTH_NAME}|Quartal|Halbjahr))", re.MULTILINE
)
_TIMES = re.compile(r"(?<=[\w)}])\*(?=[\w({])")
_BLOCK_ENDS = ("paragraph_close", "heading_close", "list_item_close", "tr_close")


class Filling(NamedTuple):
    """What takes a placeholder's place, in HTML and in plain text."""

    html: Markup
    plain: str


Filler = Callable[[str], Filling]  # takes what stands between a placeholder's braces


class _Markdown(MarkdownIt):
    """A parser that takes only web and e-mail addresses as links."""

    def validateLink(self, url: str) -> bool:
        return bool(re.match(r"(?i)https?://|mailto:", url))


def _text(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    html = Markup()
    for position, piece in enumerate(PLACEHOLDER.split(tokens[index].content)):
        is_placeholder = position % 2 == 1
        html += env["fill"](piece).html if is_placeholder else german.unbroken(piece)
    return str(german.as_html(html))


def _cell(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any) -> str:
    """A cell's opening tag.

    A class, since a strict Content-Security-Policy forbids the style that Markdown would set.
    """
    right = "right" in str(tokens[index].attrGet("style"))
    return f'<{tokens[index].tag} class="{"figure" if right else "text"}">'


def _list_item(
    _renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any
) -> str:
    starts_with_text = tokens[index + 1].type == "paragraph_open"
    return "<li>" if starts_with_text else "<li>" + _item_number(tokens[index])


def _paragraph(renderer: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    """A paragraph's opening tag, with its list item's number, so that no page parts them."""
    tag = str(renderer.renderToken(tokens, index, options, env))
    starts_item = index > 0 and tokens[index - 1].type == "list_item_open"
    return tag + _item_number(tokens[index - 1]) if starts_item else tag


def _item_number(item: Token) -> str:
    """The number that the item was given, if any."""
    return f'<span class="item-number">{int(item.info)}. </span>' if item.info else ""


def _link(renderer: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    """A link's opening tag. On paper, the address follows a label that hides it."""
    link = tokens[index]
    if link.markup != "autolink" and tokens[index + 1].content != link.attrGet("href"):
        link.attrSet("data-address", str(link.attrGet("href")).removeprefix("mailto:"))
    return str(renderer.renderToken(tokens, index, options, env))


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
_MARKDOWN.add_render_rule("paragraph_open", _paragraph)
_MARKDOWN.add_render_rule("link_open", _link)
_MARKDOWN.add_render_rule("text", _text)
_MARKDOWN.add_render_rule("list_item_open", _list_item)


def paragraphs(text: str, fill: Filler) -> Markup:
    """The text as HTML paragraphs, lists and tables."""
    return Markup(_MARKDOWN.render(_protected(text), {"fill": fill}))


def inline(text: str, fill: Filler) -> Markup:
    """The text as HTML that can stand within a line."""
    return Markup(_MARKDOWN.renderInline(_protected(text), {"fill": fill}))


def plain(text: str, fill: Filler) -> str:
    """The text without markup, with an empty line after each paragraph, item and table row."""
    blocks = []
    words: list[str] = []
    for token in _MARKDOWN.parse(_protected(text)):
        if token.type == "list_item_open":
            words.append(f"{int(token.info)}." if token.info else "–")
        elif token.type == "inline":
            words.append(_plain_inline(token.children or [], fill))
        elif token.type in _BLOCK_ENDS and not token.hidden:
            blocks.append(german.single_spaced(" ".join(words)))
            words = []
    return "\n\n".join(block for block in blocks if block)


def _plain_inline(tokens: list[Token], fill: Filler) -> str:
    text = ""
    open_links = []
    for token in tokens:
        if token.type == "text":
            text += PLACEHOLDER.sub(lambda found: fill(found[1]).plain, token.content)
        elif token.type in ("softbreak", "hardbreak"):
            text += "\n"
        elif token.type == "link_open":
            open_links.append((token, len(text)))
        elif token.type == "link_close":
            link, start = open_links.pop()
            text += _spelled_out_address(link, label=text[start:])
    return text


def _spelled_out_address(link: Token, label: str) -> str:
    """A link's address in brackets, to follow its label; empty where the label stands alone."""
    address = str(link.attrGet("href")).removeprefix("mailto:")
    if address == label:
        return ""
    return f" ({address})"


def _protected(text: str) -> str:
    return _TIMES.sub(r"\\*", _DATE_AT_START.sub(r"\1\\.", text))
