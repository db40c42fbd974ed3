"""Which paragraphs of the body an amendment changes, old beside new."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.context import SheetContext, cited
from preisblatt.documents.wording import german, markdown, phrases
from preisblatt.documents.wording.tables import Column, Row, Table, table
from preisblatt.tariff.texts.body import Passage

_COLUMNS = (Column("Stelle"), Column("bisher", "condition"), Column("neu", "condition"))
_LEAST_LIKENESS = 0.4  # of two paragraphs that are shown as one, reworded


class _Paragraph(NamedTuple):
    number: str
    where: str
    typed: str  # with its placeholders, so that new figures are no change
    printed: str


class ChangedText(NamedTuple):
    """The changes for a page, and as lines of text."""

    table: Table
    plain: list[str]


def changed_text(old: SheetContext, new: SheetContext) -> ChangedText | None:
    """Both have a body. None where a reader would see no difference."""
    rows, plain, moves = [], [], {}
    for was, now in _pairs(list(_paragraphs(old)), list(_paragraphs(new))):
        if was and now and was.typed == now.typed:
            if was.number and now.number and was.number != now.number:
                moves[was.number] = now.number
            continue
        where = _where(was, now)
        before, after = was.printed if was else "–", now.printed if now else "entfällt"
        marked = [_marked(before, after), _marked(after, before)] if was and now else []
        rows.append(Row([where, *(marked or map(german.as_html, (before, after)))]))
        plain.append(f"{where} – bisher: {before}\n{where} – neu: {after}")
    listed = german.listing(f"{cited(was)} wird {cited(now)}" for was, now in moves.items())
    notes = [phrases.RENUMBERED.format(moves=listed)] if moves else []
    return ChangedText(table("", _COLUMNS, rows, notes), plain + notes) if rows or notes else None


def _where(was: _Paragraph | None, now: _Paragraph | None) -> str:
    if was and now and was.number and was.number != now.number:
        return f"{now.where}, bisher {was.number}"
    if was and not now and was.number:
        return f"bisher {was.where}"
    return next(own.where for own in (now, was) if own)


def _paragraphs(sheet: SheetContext) -> Iterator[_Paragraph]:
    body = sheet.body
    assert body
    fill = sheet.filler(body.text)
    title = [(body.root, body.title)] if body.title else []
    for passage, node in [*title, *body.root.walk()]:
        tokens = node.to_tokens()
        printed = markdown.plain_blocks(tokens, fill)
        for block in (body.block(t, passage) for t in tokens if t.type == "generated"):
            printed.append(
                f"[{phrases.BLOCK_NAMES[block.kind]}{f' {block.id}' if block.id else ''}]"
            )
        typed = german.single_spaced(" ".join(token.content for token in tokens))
        if printed:
            yield _Paragraph(passage.number, _name_of(passage, fill), typed, " ".join(printed))


def _name_of(passage: Passage, fill: markdown.Filler) -> str:
    if passage.number:
        return cited(passage.number)
    if not passage.opening:
        return "Anfang"
    return f"„{' '.join(markdown.plain_blocks(passage.opening.to_tokens(), fill))}“"


def _pairs(
    old: list[_Paragraph], new: list[_Paragraph]
) -> Iterator[tuple[_Paragraph | None, _Paragraph | None]]:
    """Each paragraph with what it has become. One that is gone or new stands alone."""
    matcher = SequenceMatcher(None, [p.typed for p in old], [p.typed for p in new], autojunk=False)
    for _kind, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        waiting = new[new_start:new_end]
        for was in old[old_start:old_end]:
            found = _successor(was, waiting)
            if found is None:
                yield was, None
                continue
            yield from ((None, added) for added in waiting[:found])
            yield was, waiting[found]
            waiting = waiting[found + 1 :]
        yield from ((None, added) for added in waiting)


def _successor(was: _Paragraph, candidates: list[_Paragraph]) -> int | None:
    """The first that reads much the same, or else the next if it has the same number."""
    for index, now in enumerate(candidates):
        if _by_words(was.typed, now.typed).ratio() >= _LEAST_LIKENESS:
            return index
    return 0 if candidates and candidates[0].number == was.number else None


def _by_words(one: str, other: str) -> SequenceMatcher[str]:
    return SequenceMatcher(None, one.split(), other.split(), autojunk=False)


def _marked(text: str, other: str) -> Markup:
    """The text, with the words in bold that the other lacks."""
    words, parts = text.split(), []
    for kind, start, end, _other_start, _other_end in _by_words(text, other).get_opcodes():
        if part := german.as_html(" ".join(words[start:end])):
            parts.append(part if kind == "equal" else Markup("<strong>{}</strong>").format(part))
    return Markup(" ").join(parts)
