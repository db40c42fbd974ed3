"""From a customer to the bytes of their letter."""

import io
import math
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from hashlib import sha256
from typing import Any

import pikepdf

from preisblatt.documents.rendering.fonts import Face
from preisblatt.documents.rendering.house_style import HouseStyle
from preisblatt.documents.rendering.pdf import Layout, PdfOrder, lay_out
from preisblatt.documents.wording import german, who_pays
from preisblatt.findings import fault
from preisblatt.i18n import _
from preisblatt.notices.letter.content import Mailing, letter_context
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.letter.slots import SUMMARY, Slots, line_slot
from preisblatt.notices.pdf import filling
from preisblatt.notices.pdf.compacting import drop_plain_spans, share_fonts, share_streams
from preisblatt.notices.pdf.enclosing import characters_in, enclose, one_after_another, parts_of
from preisblatt.notices.pdf.filling import Stencils
from preisblatt.notices.pdf.flyers import Flyer, flyers_for
from preisblatt.notices.pdf.incremental_update import SavedPdf, stream_object

TEMPLATE, _COLLECTED = "letter.html", "collected-letter.html"
# Each layout leaves 0.3 MB in WeasyPrint, so a worker is replaced after this many. Until then it
# keeps every form, at 0.6 MB: networks, steps and meters soon make a hundred shapes.
LAYOUTS_A_LIFE = 500
_CORNERS = ("top-left-corner", "top-right-corner")  # of the page; templates hardly use them
_PX_PER_MM = 96 / 25.4
_UNINKED = 1  # px at the top of a line
_SUMMARY_LINE = 106  # characters that a line holds on average


class LetterForm:
    """A laid-out letter with its enclosure. A full layout is a form without slots."""

    def __init__(
        self,
        letter: pikepdf.Pdf,
        stencils: Stencils,
        sheet: bytes | None,
        flyers: tuple[Flyer, ...] = (),
    ) -> None:
        self.letter_pages = len(letter.pages)
        self.stencils = stencils
        self.enclosure = sheet
        self.flyers = flyers  # They go with the letter, but are no part of its file.
        drop_plain_spans(letter)
        whole = enclose(letter, sheet) if sheet else letter
        share_fonts(whole)
        share_streams(whole)
        self.base = SavedPdf(whole)
        self.pages = len(self.base.pdf.pages)
        self.sheet_pages = parts_of(self.base.pdf)[1:] if sheet else []
        # The object number of each filled page's content.
        self.streams = {n: self.base.pdf.pages[n].obj.Contents.objgen[0] for n in stencils}
        self.digest = sha256(self.base.content)
        self.slots = {slot.name: slot for slot in filling.slots_in(stencils)}

    @property
    def sheets(self) -> int:
        """Printed on both sides, with each enclosure starting on a sheet of its own."""
        own = (self.letter_pages, *(part.stop - part.start for part in self.sheet_pages))
        return sum(math.ceil(pages / 2) for pages in (*own, *(f.pages for f in self.flyers)))


@dataclass(frozen=True)
class RenderedLetter:
    """One customer's letter: a form, and the pages that were filled in."""

    form: LetterForm
    contents: dict[int, bytes]  # the stream object of each page that was filled
    is_filled: bool = True  # Else the form was laid out for this letter alone.

    @cached_property
    def ending(self) -> bytes:
        """What follows the form's bytes."""
        objects = {self.form.streams[page]: stream for page, stream in self.contents.items()}
        return self.form.base.update(objects) if objects else b""

    @property
    def sha256(self) -> str:
        digest = self.form.digest.copy()
        digest.update(self.ending)
        return digest.hexdigest()


class LetterRenderer:
    """Makes the letters about one price change, and keeps a form for each shape of letter.

    `lay_out_blank` lays out the forms, which hold nothing personal and so may be shared.
    """

    def __init__(
        self,
        change: PriceChange,
        house_style: HouseStyle,
        mailing: Mailing,
        enclosures: Mapping[str | None, bytes],
        lay_out_blank: Callable[[PdfOrder], Layout] = lay_out,
    ) -> None:
        self._lay_out_blank = lay_out_blank
        self.change = change
        self.house_style = house_style
        self.mailing = mailing
        self.enclosures = enclosures  # by network
        self.layouts = 0
        self.context = lru_cache(LAYOUTS_A_LIFE)(partial(letter_context, change, mailing=mailing))
        self._form = lru_cache(LAYOUTS_A_LIFE)(self._blank_form)
        self._glyph_style = lru_cache(None)(self._glyphs_beside)

    def filled(self, shape: LetterShape, values: Mapping[str, str]) -> RenderedLetter | None:
        """The letter, filled into its shape's form; None where it needs a layout of its own."""
        in_lines = self._with_summary_in_lines(shape, values)
        if not in_lines or not (form := self._form(shape, tuple(in_lines))):
            return None
        contents = {}
        for page, stencil in form.stencils.items():
            if (pieces := filling.fill(stencil, in_lines)) is None:
                return None
            contents[page] = stream_object(pieces)
        return RenderedLetter(form, contents)

    def _with_summary_in_lines(
        self, shape: LetterShape, values: Mapping[str, str]
    ) -> dict[str, str] | None:
        """The values with a slot for each line of the summary; None if it cannot be broken.

        Only a form tells a line's width and font, so that for the likely number of lines is asked.
        """
        sentences = values[SUMMARY].translate(self._plainer_characters).split("\n")
        count = sum(math.ceil(len(text) / _SUMMARY_LINE) or 1 for text in sentences)
        likely = _with_lines(values, [""] * count)
        if not (form := self._form(shape, tuple(likely))):
            return None
        if not (slot := form.slots.get(line_slot(SUMMARY, 0))):
            return likely  # A project's own template does not print it.
        try:
            return _with_lines(values, [line for text in sentences for line in slot.lines(text)])
        except KeyError:
            return None

    @cached_property
    def _plainer_characters(self) -> dict[int, str]:
        """A slot has one font. Where that lacks the ₂ of CO₂, a 2 spares every letter a layout."""
        widths = self.house_style.typeface.faces()[0].widths
        return {ord(c): unicodedata.normalize("NFKC", c) for c in "₂₃²³" if c not in widths}

    def laid_out(self, shape: LetterShape, values: Mapping[str, str]) -> RenderedLetter:
        """The letter with a layout of its own, which is slow."""
        pdf = self._whole_layout(self._order(self.context(shape), values))
        return RenderedLetter(self._with_enclosures(pdf, {}, shape.network), {}, is_filled=False)

    def collected(
        self,
        context: Mapping[str, Any],
        values: Mapping[str, str],
        sheets: Sequence[bytes],
        networks: Iterable[str | None],
    ) -> RenderedLetter:
        """One letter about several contracts, with these sheets and these networks' flyers."""
        order, tariff = self._order(context, values, template=_COLLECTED), self.change.pricer.tariff
        if 'id="delivery-points"' not in order.source.html:
            raise fault("bad-template", tariff.place, _("template-lacks-delivery-points"))
        day = self.change.after.start
        flyers = {own.content: own for key in networks for own in flyers_for(tariff, day, key)}
        enclosure = one_after_another(sheets) if sheets else None
        form = LetterForm(self._whole_layout(order), {}, enclosure, tuple(flyers.values()))
        return RenderedLetter(form, {}, is_filled=False)

    def _whole_layout(self, order: PdfOrder) -> pikepdf.Pdf:
        self.layouts += 1
        layout = lay_out(order)
        self._require_room(layout)
        return pikepdf.open(io.BytesIO(layout.pdf))

    def _with_enclosures(
        self, pdf: pikepdf.Pdf, stencils: Stencils, network: str | None
    ) -> LetterForm:
        flyers = flyers_for(self.change.pricer.tariff, self.change.after.start, network)
        return LetterForm(pdf, stencils, self.enclosures.get(network), flyers)

    def _order(
        self,
        context: Mapping[str, Any],
        values: Mapping[str, str],
        css: str = "",
        template: str = TEMPLATE,
    ) -> PdfOrder:
        source = self.house_style.for_print(template, {**context, "slot": Slots(values)})
        html = source.html
        # WeasyPrint tells where an element with an id has landed. A template may print a slot
        # twice, and only the first may have the id.
        for name in values:
            html = html.replace(f'data-slot="{name}"', f'id="slot-{name}"', 1)
        place = self.change.pricer.tariff.place
        return PdfOrder(replace(source, html=html), [], self.mailing.dated, place, css)

    def _require_room(self, layout: Layout) -> None:
        """Raise if the supplier's details leave their zones."""
        form, boxes = self.mailing.form, layout.boxes
        head, window, sender = boxes.get("letterhead"), boxes.get("window"), boxes.get("return")
        if head and window and head.bottom > form.letterhead_ends * _PX_PER_MM:
            message = _("letterhead-in-window")
        elif sender and sender.top < form.sender_starts * _PX_PER_MM - _UNINKED:
            message = _("sender-line-too-long", form=form.id)
        else:
            return
        raise fault("render-failed", self.change.pricer.terms.at("supplier"), message)

    def _blank_form(self, shape: LetterShape, names: tuple[str, ...]) -> LetterForm | None:
        """The form for letters of this shape; None if the template cannot be filled."""
        self.layouts += 1
        marks = {name: filling.placeholder(n) for n, name in enumerate(names)}
        layout = self._blank_layout(shape, marks)
        self._require_room(layout)
        pdf = pikepdf.open(io.BytesIO(layout.pdf))
        try:
            stencils = filling.cut(pdf, marks, layout.boxes)
            own = self.house_style.templates.own.get(TEMPLATE)
            if own and (self._defies_filling(own) or self._moves(shape, marks, stencils)):
                return None
        except filling.Unfillable:
            return None
        return self._with_enclosures(pdf, stencils, shape.network)

    def _blank_layout(self, shape: LetterShape, marks: Mapping[str, str]) -> Layout:
        css = self._glyph_style(shape.network)
        return self._lay_out_blank(self._order(self.context(shape), marks, css))

    def _defies_filling(self, own: str) -> bool:
        """Whether a project's template may choose by a slot's value, or has text in a corner.

        No trial layout can show either.
        """
        in_corner = any(corner in own.lower() for corner in _CORNERS)
        return in_corner or not self.house_style.templates.only_prints(own, "slot")

    def _moves(self, shape: LetterShape, marks: Mapping[str, str], stencils: Stencils) -> bool:
        """Whether, in a project's own template, anything else depends on a slot's content."""
        longer = {name: filling.placeholder(n + 100) for n, name in enumerate(marks)}
        other = self._blank_layout(shape, longer)
        pdf = pikepdf.open(io.BytesIO(other.pdf))
        return _fixed(filling.cut(pdf, longer, other.boxes)) != _fixed(stencils)

    def _glyphs_beside(self, network: str | None) -> str:
        """CSS that sets the alphabet in the page's corners, from where `cut` removes it again.

        With the sheet's characters as well, one pair of fonts serves the whole file.
        """
        shared = characters_in(self.enclosures[network]) if self.enclosures else ""
        regular, bold = self.house_style.typeface.faces()[:2]
        left, right = _CORNERS
        quantities = self.change.after.terms.criteria.quantities
        units = "".join(quantity.unit for quantity in quantities if not quantity.is_built_in)
        names = "".join(sorted({*self._names()}.difference(filling.ALPHABET)))
        letters = _corner_rule(left, regular, filling.ALPHABET + shared + units + names)
        figures = _corner_rule(right, bold, filling.FIGURES + shared)
        return f"@page :first {{ {letters}{figures} }}"

    def _names(self) -> str:
        """All words from the tariff that a summary may hold."""
        words: list[str] = []
        for period in (self.change.before, self.change.after):
            words += map(who_pays.price_name, period.terms.prices.values())
            words += (who_pays.row_detail(q.price, q.row) + q.unit.text for q in period.quotes)
            for name, symbol in period.terms.all_symbols():
                words += [symbol.name or name, symbol.description or ""]
        return german.single_spaced(" ".join(words))


def _with_lines(values: Mapping[str, str], lines: list[str]) -> dict[str, str]:
    others = {name: text for name, text in values.items() if name != SUMMARY}
    return others | {line_slot(SUMMARY, index): line for index, line in enumerate(lines)}


def _corner_rule(corner: str, face: Face, characters: str) -> str:
    """CSS that sets those of `characters` that `face` has in a corner of the page."""
    codes = [ord(letter) for letter in filling.GLYPHS + characters if letter in face.widths]
    escaped = "".join(f"\\{code:06x}" for code in codes)
    style = f"font-size: 1pt; font-weight: {face.weight}; white-space: pre"
    return f'@{corner} {{ content: "{escaped}"; {style} }}'


def _fixed(stencils: Stencils) -> list[object]:
    """What must be the same whatever the slots hold: their edges, and all between them."""
    parts = (part for stencil in stencils.values() for part in stencil)
    return [part if isinstance(part, bytes) else (part.left, part.right) for part in parts]
