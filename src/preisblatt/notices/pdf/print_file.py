"""A print file for a mail house: many letters, each starting on a front page."""

from functools import lru_cache

import pikepdf

from preisblatt.notices.pdf.compacting import share_streams
from preisblatt.notices.pdf.incremental_update import SavedPdf
from preisblatt.notices.pdf.letter_renderer import LetterForm, RenderedLetter

_A4 = b"/MediaBox[0 0 595.276 841.89]"

PageReferences = tuple[bytes, bytes]  # references to a page's resources and to its content


def print_file(letters: list[RenderedLetter]) -> bytes:
    """Each form's pages and fonts are stored once, and so are the sheet's."""
    used = dict.fromkeys(letter.form for letter in letters)
    # Sorted, they are most likely those of the batch before, whose skeleton is kept.
    forms = sorted(used, key=lambda form: form.base.content)
    base, own, enclosure = _skeleton(tuple(forms))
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
            content = add(filled[index]) if index in filled else content
            pages.append(add(b"%b/Resources %b/Contents %b>>" % (head, resources, content)))
        if len(templates) % 2:
            pages.append(add(b"%b/Resources<<>>>>" % head))

    for letter in letters:
        add_pages(own[letter.form], letter.contents)
        add_pages(enclosure, {})
    objects[tree] = b"<</Type/Pages%b/Count %d/Kids[%b]>>" % (_A4, len(pages), b" ".join(pages))
    return base.content + base.update(objects)


@lru_cache(1)
def _skeleton(
    forms: tuple[LetterForm, ...],
) -> tuple[SavedPdf, dict[LetterForm, list[PageReferences]], list[PageReferences]]:
    """A PDF with one copy of each page; the update replaces its page tree."""
    pdf = pikepdf.new()
    groups = [form.base.pdf.pages[: form.letter_pages] for form in forms]
    groups.append(forms[0].base.pdf.pages[forms[0].letter_pages :])
    for page in (page for group in groups for page in group):
        copy = pdf.add_blank_page().obj
        copy.Resources, copy.Contents = map(
            pdf.copy_foreign, (page.obj.Resources, page.obj.Contents)
        )
    share_streams(pdf)
    base = SavedPdf(pdf)
    saved = ((page.obj.Resources.unparse(), page.obj.Contents.unparse()) for page in base.pdf.pages)
    *own, enclosure = ([next(saved) for _page in group] for group in groups)
    return base, dict(zip(forms, own, strict=True)), enclosure
