"""The Markdown that every text may use: pictures, subscripts and page breaks beside the usual."""

import re
from collections.abc import Callable, Iterator
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_core import StateCore
from markdown_it.rules_inline import StateInline, image
from markdown_it.token import Token

from preisblatt.reading.dates import MONTH_NAME
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.model.placeholders import PAGE_BREAK

INTERRUPTS = ["paragraph", "blockquote", "list"]  # "blockquote" stands for tables too

# Markdown would take "1. April" at the start of a line for a list, and 2*3*4 for emphasis.
_DATE_AT_START = re.compile(
    rf"^([ >*+-]*\d+)\.(?=\s+(?:{MONTH_NAME}|Quartal|Halbjahr))", re.MULTILINE
)
_TIMES = re.compile(r"(?<=[\w)}])\*(?=[\w({])")
# Between words, a tilde means "about".
_LOWERED_OR_RAISED = re.compile(r"(?<=\S)~([\w,.+-]{1,20})~|<(su[bp])>([^<>\n]{1,100})</\2>")
_PICTURE = re.compile(r"(?<!\\)(!\[(?:[^\[\]]|\[[^\]]*\])*\])\((?:[^()]|\([^()]*\))*\)")
_LINE_BREAK = re.compile(r"<br ?/?>")
# Markdown allows no space in a file's name, but Windows does.
_NAME_WITH_SPACES = re.compile(r"(?i)(!\[[^\]\n]*\]\()([^<>()\"\n]+\.\w{3,4})\)")


class TextParser(MarkdownIt):
    """Only web and e-mail addresses become links. HTML stays text, but for sub, sup and br."""

    def __init__(self) -> None:
        super().__init__("zero")
        self.enable(["heading", "list", "table", "emphasis", "link", "autolink"])
        self.enable(["escape", "newline", "image"])
        self.inline.ruler.at("image", _picture)
        self.inline.ruler.before("autolink", "small_tags", _small_tags)
        self.block.ruler.before("table", "page_break", _page_break, {"alt": INTERRUPTS})
        self.core.ruler.before("text_join", "unwrap", _unwrap)
        self.core.ruler.push("unlink_pictures", _unlink_pictures)

    def validateLink(self, url: str) -> bool:
        return bool(re.match(r"(?i)https?://|mailto:", url))

    def tokens(self, text: str) -> list[Token]:
        return self.parse(_protected(text))

    def inline_tokens(self, text: str) -> list[Token]:
        return self.parseInline(_protected(text))


def _protected(text: str) -> str:
    text = _NAME_WITH_SPACES.sub(lambda found: f"{found[1]}<{_forward(found[2])}>)", text)
    return _TIMES.sub(r"\\*", _DATE_AT_START.sub(r"\1\\.", text))


def _forward(path: str) -> str:
    return path.strip().replace("\\", "/")


_ANY_ADDRESS = MarkdownIt("zero").enable("escape")


def _picture(state: StateInline, silent: bool) -> bool:
    """The library's rule, by a parser that takes a file's name for an address."""
    own, state.md = state.md, _ANY_ADDRESS
    try:
        return image(state, silent)
    finally:
        state.md = own


def _small_tags(state: StateInline, silent: bool) -> bool:
    found = _LOWERED_OR_RAISED.match(state.src, state.pos, state.posMax)
    line_break = _LINE_BREAK.match(state.src, state.pos, state.posMax)
    if found and not silent:
        state.push("script", found[2] or "sub", 0).content = found[1] or found[3]
    elif line_break and not silent:
        state.push("hardbreak", "br", 0)
    if taken := found or line_break:
        state.pos = taken.end()
    return bool(taken)


def _unwrap(state: StateCore) -> None:
    """Where the author's editor has wrapped a line must not part a figure from its unit."""
    for token in state.tokens:
        for child in token.children or ():
            if child.type == "softbreak":
                child.type, child.content = "text", " "


def _unlink_pictures(state: StateCore) -> None:
    """WeasyPrint does not tag a picture's link as PDF/UA asks. So the address is the link."""
    for token in state.tokens:
        children: list[Token] = []
        for child in token.children or ():
            if child.type == "image" and children and children[-1].type == "link_open":
                link = children.pop()
                children += [child, link, Token("text", "", 0, content=str(link.attrGet("href")))]
            else:
                children.append(child)
        token.children = children or token.children


def line_in(state: StateBlock, line: int) -> str:
    return state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]].rstrip()


def take_line(state: StateBlock, line: int, kind: str) -> Token:
    token = state.push(kind, "", 0)
    token.map, state.line = [line, line + 1], line + 1
    return token


def _page_break(state: StateBlock, line: int, _end: int, silent: bool) -> bool:
    is_one = bool(PAGE_BREAK.fullmatch(line_in(state, line)))
    if is_one and not silent:
        take_line(state, line, "page_break")
    return is_one


TEXT_PARSER = TextParser()


def picture_name(picture: Token, text: Text) -> Text:
    """The file that a picture in `text` names, with the line that it stands in."""
    name = unquote(str(picture.attrGet("src")))
    return Text.at(name, text.place_of(name.rpartition("/")[2]))


def pictures_in(text: Text) -> Iterator[tuple[Text, str]]:
    """Each picture's file and description."""
    for token in TEXT_PARSER.tokens(text) if "![" in text else ():
        for child in token.children or ():
            if child.type == "image":
                yield picture_name(child, text), child.content.strip()


def overfull_rows(text: Text) -> Iterator[str]:
    """The rows of tables with more cells than their head. Markdown drops these in silence."""
    lines = text.split("\n")
    for token in TEXT_PARSER.tokens(text) if "|" in text else ():
        if token.type == "table_open" and token.map:
            head, _rule, *rows = lines[slice(*token.map)]
            yield from (row for row in rows if any(_cells(row)[len(_cells(head)) :]))


def _cells(row: str) -> list[str]:
    inner = row.strip().removeprefix("|").removesuffix("|")
    return [cell.strip() for cell in re.split(r"(?<!\\)\|", inner)]


def with_picture_names(text: Text, name_for: Callable[[Text], str]) -> str:
    """The text with another name for each picture's file, and without a picture's title."""

    def renamed(found: re.Match[str]) -> str:
        picture = Text.at(found[0], text.place)
        names = [name for name, _description in pictures_in(picture)]
        return f"{found[1]}(<{name_for(names[0])}>)" if names else found[0]

    return _PICTURE.sub(renamed, text)
