"""A print file for a mail house: many letters, each starting on a front page."""

import io
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

import pikepdf

from preisblatt.notices.letter.forms import FileLimit
from preisblatt.notices.pdf.compacting import share_streams
from preisblatt.notices.pdf.flyers import A4
from preisblatt.notices.pdf.incremental_update import SavedPdf
from preisblatt.notices.pdf.letter_renderer import LetterForm, RenderedLetter

_A4 = b"/MediaBox[0 0 %a %a]" % A4


class PageReferences(NamedTuple):
    """What a page is made of, as references to objects of the skeleton."""

    resources: bytes
    content: bytes


class _Skeleton(NamedTuple):
    """A PDF with one copy of each page that a print file repeats."""

    base: SavedPdf
    letter_pages: dict[LetterForm, list[PageReferences]]
    enclosed_pages: dict[LetterForm, list[list[PageReferences]]]  # of each sheet and flyer


def print_files(
    letters: list[RenderedLetter], limit: FileLimit | None
) -> Iterator[tuple[int, bytes]]:
    """The letters in as few files as a service's limit allows, each with its number of letters.

    Every letter is within the limit by itself.
    """
    while letters:
        count = len(letters)
        if limit:
            pages = accumulate(2 * letter.form.sheets for letter in letters)
            count = max(1, sum(1 for reached in pages if reached <= limit.pages))
        content = _print_file(letters[:count])
        while limit and count > 1 and len(content) > limit.size:
            count //= 2
            content = _print_file(letters[:count])
        yield count, content
        letters = letters[count:]


def _print_file(letters: list[RenderedLetter]) -> bytes:
    """One PDF of `letters`, in which each form and each sheet is stored only once."""
    used = dict.fromkeys(letter.form for letter in letters)
    # Sorted, they are most likely those of the batch before, whose skeleton is kept.
    forms = sorted(used, key=lambda form: form.base.content)
    skeleton = _skeleton(tuple(forms))
    base = skeleton.base
    tree = base.pdf.Root.Pages.objgen[0]
    objects: dict[int, bytes] = {}
    pages = []

    def add(content: bytes) -> bytes:
        number = base.size + len(objects)
        objects[number] = content
        return b"%d 0 R" % number

    def add_pages(templates: list[PageReferences], filled: dict[int, bytes]) -> None:
        head = b"<</Type/Page/Parent %d 0 R" % tree
        for index, (resources, content) in enumerate(templates):
            if index in filled:
                content = add(filled[index])
            pages.append(add(b"%b/Resources %b/Contents %b>>" % (head, resources, content)))
        if len(templates) % 2:  # A blank back page.
            pages.append(add(b"%b/Resources<<>>>>" % head))

    for letter in letters:
        add_pages(skeleton.letter_pages[letter.form], letter.contents)
        for enclosed in skeleton.enclosed_pages[letter.form]:
            add_pages(enclosed, {})
    objects[tree] = b"<</Type/Pages%b/Count %d/Kids[%b]>>" % (_A4, len(pages), b" ".join(pages))
    return base.content + base.update(objects)


@lru_cache(1)
def _skeleton(forms: tuple[LetterForm, ...]) -> _Skeleton:
    """The skeleton for letters of these forms. The update replaces its page tree."""
    pdf = pikepdf.new()
    letters = {form: copy_pages(form.base.pdf.pages[: form.letter_pages], pdf) for form in forms}
    sheets: dict[bytes | None, list[slice]] = {}
    for form in forms:
        if form.enclosure not in sheets:  # The forms of a network enclose the same sheet.
            pages = form.base.pdf.pages
            sheets[form.enclosure] = [copy_pages(pages[part], pdf) for part in form.sheet_pages]
    used = dict.fromkeys(flyer.for_print for form in forms for flyer in form.flyers)
    opened = {content: pikepdf.open(io.BytesIO(content)) for content in used}
    flyers = {content: copy_pages(opened[content].pages, pdf) for content in used}
    share_streams(pdf)
    base = SavedPdf(pdf)
    saved = [
        PageReferences(page.obj.Resources.unparse(), page.obj.Contents.unparse())
        for page in base.pdf.pages
    ]
    return _Skeleton(
        base,
        {form: saved[letters[form]] for form in forms},
        {
            form: [
                *(saved[part] for part in sheets[form.enclosure]),
                *(saved[flyers[f.for_print]] for f in form.flyers),
            ]
            for form in forms
        },
    )


def copy_pages(pages: Iterable[pikepdf.Page], target: pikepdf.Pdf) -> slice:
    """Append `pages` to `target`, without tags or links. Returns where they stand in it."""
    start = len(target.pages)
    for page in pages:
        copy = target.add_blank_page().obj
        copy.Resources = target.copy_foreign(page.obj.Resources)
        copy.Contents = target.copy_foreign(page.obj.Contents)
    return slice(start, len(target.pages))
