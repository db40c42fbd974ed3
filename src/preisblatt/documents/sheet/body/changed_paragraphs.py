"""Which paragraphs of the body an amendment changes, old beside new.

Passages are matched first, and then the paragraphs within each. So a sentence that has moved is
shown as gone in one place and as new in the other.
"""

from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from markupsafe import Markup

from preisblatt.documents.sheet.body.quoting import QuotedLine, QuotedPassage, quoted_passages
from preisblatt.documents.sheet.context import SheetContext, cited
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.tables import Column, Row, Table, table

_COLUMNS = (Column("Stelle"), Column("bisher", "condition"), Column("neu", "condition"))
_LEAST_LIKENESS = 0.4  # of two texts that are shown as one, reworded

_Difference = tuple[str, QuotedLine | None, QuotedLine | None]  # where, before and after


class ChangedText(NamedTuple):
    """The changes for a page, and as lines of text."""

    table: Table
    plain: list[str]


def changed_text(old: SheetContext, new: SheetContext) -> ChangedText | None:
    """Both have a body. None where a reader would see no difference."""
    before, after = quoted_passages(old), quoted_passages(new)
    former = _former_passages(before, after)
    differences: list[_Difference] = []
    moves = []
    for now in after:
        was = former.get(now)
        own = list(_differences(was, now, former))
        differences += own
        if was and not own and was.number != now.number and now.has_label:
            moves.append(f"{cited(was.number)} wird {cited(now.number)}")
    for was in before:
        if was not in former.values():
            differences += [(f"bisher {was.name}", line, None) for line in was.lines]
    notes = [phrases.RENUMBERED.format(moves=german.listing(moves))] if moves else []
    if not differences and not notes:
        return None
    rows = [(where, *_printed(was, now)) for where, was, now in differences]
    return ChangedText(
        table(
            "",
            _COLUMNS,
            [Row([where, _marked(a, b), _marked(b, a)]) for where, a, b in rows],
            notes,
        ),
        [f"{where} – bisher: {a}\n{where} – neu: {b}" for where, a, b in rows] + notes,
    )


def _former_passages(
    old: list[QuotedPassage], new: list[QuotedPassage]
) -> dict[QuotedPassage, QuotedPassage]:
    """What each new passage was before. The surest signs of that go first."""
    signs: list[Callable[[QuotedPassage, QuotedPassage], bool]] = [
        lambda was, now: (was.number, was.typed) == (now.number, now.typed),
        lambda was, now: was.typed == now.typed,
        lambda was, now: was.number == now.number and was.opening == now.opening,
        lambda was, now: was.opening == now.opening,
        lambda was, now: was.number == now.number and _are_alike(was.typed, now.typed),
        lambda was, now: _are_alike(was.typed, now.typed),
        lambda was, now: was.has_label and now.has_label and was.number == now.number,
    ]
    former, left = {new[0]: old[0]}, old[1:]  # The first is the text before any heading.
    for is_the_same in signs:
        for now in [passage for passage in new if passage not in former]:
            if was := next((was for was in left if is_the_same(was, now)), None):
                former[now] = was
                left.remove(was)
    return former


def _differences(
    was: QuotedPassage | None, now: QuotedPassage, former: dict[QuotedPassage, QuotedPassage]
) -> Iterator[_Difference]:
    if not was:
        yield from ((now.name, None, line) for line in now.lines)
        return
    where = now.name if was.number == now.number else f"{now.name}, bisher {was.number or was.name}"
    has_moved = now.parent is not None and former.get(now.parent) is not was.parent
    for position, (old, new) in enumerate(_paired_lines(was.lines, now.lines)):
        if not old or not new or old.typed != new.typed or (has_moved and not position):
            yield where, old, new


def _paired_lines(
    old: list[QuotedLine], new: list[QuotedLine]
) -> Iterator[tuple[QuotedLine | None, QuotedLine | None]]:
    """Each line with what it has become. One that is gone or new stands alone."""
    matcher = SequenceMatcher(None, [a.typed for a in old], [b.typed for b in new], autojunk=False)
    for _kind, old_start, old_end, new_start, new_end in matcher.get_opcodes():
        gone, added = old[old_start:old_end], new[new_start:new_end]
        if len(gone) == len(added):
            yield from zip(gone, added, strict=True)
            continue
        for was in gone:
            found = next((n for n, now in enumerate(added) if _are_alike(was.typed, now.typed)), -1)
            yield from ((None, line) for line in added[: max(found, 0)])
            yield was, added[found] if found >= 0 else None
            added = added[found + 1 :]
        yield from ((None, line) for line in added)


def _printed(was: QuotedLine | None, now: QuotedLine | None) -> tuple[str, str]:
    if was and now and was.printed == now.printed:
        remark = (
            phrases.SAME_WORDS_MOVED if was.typed == now.typed else phrases.SAME_WORDS_OTHER_FORM
        )
        return was.printed, f"{now.printed} {remark}"
    return was.printed if was else "–", now.printed if now else "entfällt"


def _by_words(one: str, other: str) -> SequenceMatcher[str]:
    return SequenceMatcher(None, one.split(), other.split(), autojunk=False)


def _are_alike(one: str, other: str) -> bool:
    matcher = _by_words(one, other)
    return matcher.quick_ratio() >= _LEAST_LIKENESS and matcher.ratio() >= _LEAST_LIKENESS


def _marked(text: str, other: str) -> Markup:
    """The text, with the words in bold that the other lacks, unless the two share none."""
    words, matcher = text.split(), _by_words(text, other)
    if not matcher.ratio() or other == "–":
        return german.as_html(text)
    parts = []
    for kind, start, end, _other_start, _other_end in matcher.get_opcodes():
        if part := " ".join(words[start:end]):
            parts.append(part if kind == "equal" else Markup("<strong>{}</strong>").format(part))
    return german.as_html(Markup(german.unbroken(Markup(" ").join(parts))))
