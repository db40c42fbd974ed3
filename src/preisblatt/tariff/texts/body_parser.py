"""The Markdown of a sheet's body: typed numbers in place of numbered lists, and blocks."""

from itertools import takewhile

from markdown_it.rules_block import StateBlock, list_block, paragraph
from markdown_it.rules_core import StateCore
from markdown_it.token import Token

from preisblatt.tariff.model.placeholders import PLACEHOLDER, names_a_block
from preisblatt.tariff.texts.labels import (
    begins_a_list,
    begins_a_paragraph,
    label_of,
    with_bare_label,
)
from preisblatt.tariff.texts.syntax import INTERRUPTS, TextParser, line_in, take_line

_BOLD = "**"
_BELOW_ALL_HEADINGS = 7


def _generated(state: StateBlock, line: int, _end: int, silent: bool) -> bool:
    found = PLACEHOLDER.fullmatch(line_in(state, line))
    if not found or not names_a_block(found[1]):
        return False
    if not silent:
        take_line(state, line, "generated").content = found[1]
    return True


def _bullets(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A numbered list would lose the way in which its numbers were typed."""
    is_numbered = with_bare_label(line_in(state, line)).startswith((*"0123456789§", "Art"))
    return not is_numbered and list_block(state, line, end, silent)


def _paragraph(state: StateBlock, first: int, _end: int, silent: bool) -> bool:
    """The library's rule, up to the next typed number or block, however far that is indented."""
    whole, end = state.lineMax, first + 1
    while end < whole and not state.isEmpty(end) and not _interrupts(state, first, end):
        end += 1
    state.lineMax = end
    paragraph(state, first, end, silent)
    state.lineMax = whole
    return True


def _interrupts(state: StateBlock, first: int, line: int) -> bool:
    opening, before, text = (with_bare_label(line_in(state, n)) for n in (first, line - 1, line))
    is_marked = state.sCount[line] < state.blkIndent or text != line_in(state, line)
    if (is_marked and label_of(text)) or begins_a_paragraph(text, before, label_of(opening)):
        return True
    below = takewhile(bool, (line_in(state, n) for n in range(line + 1, state.lineMax)))
    if _has_columns(text) or _has_columns(before) or begins_a_list(text, below):
        return True
    rules = state.md.block.ruler.getRules("paragraph")
    return any(rule(state, line, state.lineMax, True) for rule in rules)


def _has_columns(line: str) -> bool:
    """Whether tabs have laid it out. The one after a label does not count."""
    label = label_of(line)
    return "\t" in line.removeprefix(label.text if label else "").strip()


def _take_labels(state: StateCore) -> None:
    """Move each label from its heading's or paragraph's text into the opening token."""
    tokens = state.tokens
    for opening, inline, closing in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if opening.type == "paragraph_open" and not opening.level:
            _bold_line_as_heading(opening, inline, closing)
            inline.content = with_bare_label(inline.content)
        is_heading = opening.type == "heading_open"
        may_have_one = is_heading or opening.type == "paragraph_open"
        if may_have_one and (label := label_of(inline.content, is_heading)):
            opening.meta["label"] = label
            inline.content = inline.content.removeprefix(label.text).lstrip()


def _bold_line_as_heading(opening: Token, inline: Token, closing: Token) -> None:
    """A text that comes from Word often has its numbered headings merely in bold."""
    before, *bold = inline.content.split(_BOLD)
    is_a_title = not before and bold[1:] == [""] and not bold[0].endswith(".")
    if is_a_title and (label := label_of(bold[0], is_heading=True)):
        opening.type, closing.type, inline.content = "heading_open", "heading_close", bold[0]
        opening.tag = f"h{_BELOW_ALL_HEADINGS + label.number.count('.')}"


# A line that begins with > is no quotation, since "> 100 kW" may wrap that way.
BODY_PARSER = TextParser()
BODY_PARSER.enable(["lheading", "hr", "entity"])
BODY_PARSER.block.ruler.before("table", "generated", _generated, {"alt": INTERRUPTS})
BODY_PARSER.block.ruler.at("list", _bullets, {"alt": ["paragraph", "blockquote"]})
BODY_PARSER.block.ruler.at("paragraph", _paragraph)
BODY_PARSER.core.ruler.after("block", "labels", _take_labels)
