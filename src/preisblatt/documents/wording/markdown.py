"""Clause text: Markdown to HTML or to plain text, with its placeholders filled."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import takewhile
from typing import Any, NamedTuple

from markdown_it.renderer import RendererHTML
from markdown_it.token import Token
from markupsafe import Markup

from preisblatt.documents.wording import german
from preisblatt.tariff.model.placeholders import PLACEHOLDER
from preisblatt.tariff.texts.syntax import TEXT_PARSER

_BLOCK_ENDS = ("paragraph_close", "heading_close", "list_item_close", "tr_close")
_FEW_COLUMNS = 5
_SIGNS = {"-": "dash", "+": "plus", "*": "star"}
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


class Filling(NamedTuple):
    """What takes a placeholder's place, in HTML and in plain text."""

    html: Markup
    plain: str


class Filler(NamedTuple):
    """What a text takes from outside itself."""

    placeholder: Callable[[str], Filling]  # takes what stands between the braces
    picture: Callable[[Token], str]  # gives the address of the picture's file


def _text(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    html = Markup()
    for position, piece in enumerate(PLACEHOLDER.split(tokens[index].content)):
        is_placeholder = position % 2 == 1
        html += env["fill"].placeholder(piece).html if is_placeholder else german.unbroken(piece)
    return str(german.as_html(html))


def _script(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any) -> str:
    return str(Markup("<{0}>{1}</{0}>").format(tokens[index].tag, tokens[index].content))


def _picture(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: Any) -> str:
    fill, picture = env["fill"], tokens[index]
    description = _plain_inline(picture.children or [], fill)
    tag = Markup('<img class="picture" src="{}" alt="{}">')
    return str(tag.format(fill.picture(picture), description))


def _cell(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any) -> str:
    """A cell's opening tag.

    A class, since a strict Content-Security-Policy forbids the style that Markdown would set.
    """
    right = "right" in str(tokens[index].attrGet("style"))
    return f'<{tokens[index].tag} class="{"figure" if right else "text"}">'


def _table(_renderer: Any, tokens: Sequence[Token], index: int, *_others: Any) -> str:
    head = takewhile(lambda token: token.type != "tr_close", tokens[index:])
    is_wide = sum(token.type == "th_open" for token in head) > _FEW_COLUMNS
    return '<div class="block" tabindex="0"><table' + (' class="many-columns">' if is_wide else ">")


def _bullets(_renderer: Any, tokens: Sequence[Token], index: int, *_others: Any) -> str:
    """A body prints the sign that was typed, which may be a minus, a plus or a footnote's."""
    return f'<ul class="{_SIGNS[tokens[index].markup]}">'


def _list_item(
    _renderer: Any, tokens: Sequence[Token], index: int, _options: Any, _env: Any
) -> str:
    starts_with_text = tokens[index + 1].type == "paragraph_open"
    return "<li>" if starts_with_text else "<li>" + _item_number(tokens[index])


def _paragraph(renderer: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    """A paragraph's opening tag, with its list item's number, so that no page parts them."""
    tag = str(renderer.renderToken(tokens, index, options, env))
    if label := tokens[index].meta.get("label"):  # typed in a body, behind a bullet
        return f"{tag}{label.text} "
    starts_item = index > 0 and tokens[index - 1].type == "list_item_open"
    return tag + _item_number(tokens[index - 1]) if starts_item else tag


def _subheading(_renderer: Any, tokens: Sequence[Token], index: int, *_others: Any) -> str:
    """The sheet has its own headings, so one in a text is only set off."""
    label = tokens[index].meta.get("label")
    return '<p class="subheading">' + (f"{label.text} " if label else "")


def _item_number(item: Token) -> str:
    """The number that the item was given, if any."""
    return f'<span class="item-number">{int(item.info)}. </span>' if item.info else ""


def _link(renderer: Any, tokens: Sequence[Token], index: int, options: Any, env: Any) -> str:
    """A link's opening tag. On paper, the address follows a label that hides it."""
    link = tokens[index]
    if link.markup != "autolink" and _spelled_out_address(link, tokens[index + 1].content):
        link.attrSet("data-address", str(link.attrGet("href")).removeprefix("mailto:"))
    return str(renderer.renderToken(tokens, index, options, env))


_RULES: dict[str, Callable[..., str]] = {
    "heading_open": _subheading,
    "heading_close": lambda *_arguments: "</p>",
    "th_open": _cell,
    "td_open": _cell,
    "table_open": _table,
    "bullet_list_open": _bullets,
    "table_close": lambda *_arguments: "</table></div>",
    "paragraph_open": _paragraph,
    "link_open": _link,
    "text": _text,
    "list_item_open": _list_item,
    "script": _script,
    "image": _picture,
    "page_break": lambda *_arguments: '<div class="page-break"></div>',
}
_RENDERER = RendererHTML()
_RENDERER.rules.update({kind: partial(rule, _RENDERER) for kind, rule in _RULES.items()})  # type: ignore[misc]


def rendered(tokens: Sequence[Token], fill: Filler) -> Markup:
    return Markup(_RENDERER.render(tokens, TEXT_PARSER.options, {"fill": fill}))


def paragraphs(text: str, fill: Filler) -> Markup:
    """The text as HTML paragraphs, lists and tables."""
    return rendered(TEXT_PARSER.tokens(text), fill)


def inline(text: str, fill: Filler) -> Markup:
    """The text as HTML that can stand within a line."""
    return rendered(TEXT_PARSER.inline_tokens(text), fill)


def plain(text: str, fill: Filler) -> str:
    """The text without markup, with an empty line after each paragraph, item and table row."""
    return "\n\n".join(plain_blocks(TEXT_PARSER.tokens(text), fill))


def plain_blocks(tokens: Sequence[Token], fill: Filler) -> list[str]:
    blocks = []
    words: list[str] = []
    for token in tokens:
        if token.type == "list_item_open":
            words.append(f"{int(token.info)}." if token.info else "–")
        elif token.type == "inline":
            words.append(_plain_inline(token.children or [], fill))
        elif token.type in _BLOCK_ENDS and not token.hidden:
            blocks.append(" ".join(words))
            words = []
    return list(filter(None, map(german.single_spaced, [*blocks, " ".join(words)])))


def _plain_inline(tokens: list[Token], fill: Filler) -> str:
    text = ""
    open_links = []
    for token in tokens:
        if token.type in ("text", "text_special"):
            text += PLACEHOLDER.sub(lambda found: fill.placeholder(found[1]).plain, token.content)
        elif token.type in ("softbreak", "hardbreak"):
            text += "\n"
        elif token.type == "script":
            text += token.content.translate(_LOWERED if token.tag == "sub" else _RAISED)
        elif token.type == "image":
            text += f"[Bild: {_plain_inline(token.children or [], fill)}]"
        elif token.type == "link_open":
            open_links.append((token, len(text)))
        elif token.type == "link_close":
            link, start = open_links.pop()
            text += _spelled_out_address(link, label=text[start:])
    return text


def _spelled_out_address(link: Token, label: str) -> str:
    """A link's address in brackets, to follow its label; empty where the label stands alone."""
    address = str(link.attrGet("href")).removeprefix("mailto:")
    if label.rstrip("/") in (address.rstrip("/"), address.partition("://")[2].rstrip("/")):
        return ""
    return f" ({address})"
