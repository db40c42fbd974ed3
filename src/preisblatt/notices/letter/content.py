"""What a letter says. Personal values stand in slots; all else follows from its shape."""

import math
from collections.abc import Iterator
from datetime import date
from typing import Any, NamedTuple

from preisblatt.approval.approved_view import branding_on
from preisblatt.documents.rendering.text_pictures import picture_address
from preisblatt.documents.sheet.clause.amendment import AmendmentView, amendment_view
from preisblatt.documents.sheet.prices.cause_rows import CauseCells, cause_cells
from preisblatt.documents.sheet.prices.changes import ChangesView, changes_view
from preisblatt.documents.sheet.prices.fuel_shares import fuel_shares
from preisblatt.documents.wording import german, phrases
from preisblatt.findings import Findings
from preisblatt.notices.letter.forms import EnvelopeForm
from preisblatt.notices.letter.instalment import instalment_terms
from preisblatt.notices.letter.price_change import PriceChange
from preisblatt.notices.letter.price_direction import direction_of
from preisblatt.notices.letter.price_table import price_table
from preisblatt.notices.letter.replacement import Replacement
from preisblatt.notices.letter.shape import LetterShape
from preisblatt.notices.letter.slots import basis_in_words, cause_slot, customer_details
from preisblatt.notices.letter.text_blocks import TextBlocks
from preisblatt.pricing.history.changes import Change
from preisblatt.pricing.history.waivers import waived
from preisblatt.reading.dates import end_of_twelve_months
from preisblatt.tariff.model.settings import Supplier
from preisblatt.tariff.texts.body import shows

_FOOTER_LINE = 85  # characters that a line holds at least


class Mailing(NamedTuple):
    """What all letters of a run share."""

    dated: date
    form: EnvelopeForm
    has_enclosure: bool


class CauseRow(NamedTuple):
    """A line of the table of causes. Its amount is personal."""

    cells: CauseCells
    slot: str


class PlainTexts(NamedTuple):
    """The text blocks that an e-mail repeats, without markup."""

    opening: str
    closing: str
    signature: str


def letter_context(change: PriceChange, shape: LetterShape, mailing: Mailing) -> dict[str, Any]:
    """The template's context for all letters of one shape."""
    findings = Findings()
    words = TextBlocks(change.pricer, change.after, findings, [shape.network])
    changes = change.changes_in(shape)
    start, prices = words.period.start, words.terms.prices
    to_come = {name for name, price in prices.items() if (price.valid_from or start) > start}
    amendment = amendment_view(words, {price.quote.id for price in changes} | to_come)
    context = {
        **_stationery(words, shape, mailing),
        **_costs(change, words, shape, mailing),
        **_reasons(words, shape, changes),
        **framing_texts(words, changes, amendment, shape.replaces),
        "prices": price_table(changes, shown=shape.shown),
        "where": words.where_to_read(mailing.has_enclosure).html,
        "signers": _signers(words),
        **_enclosures(change, shape, mailing),
    }
    findings.raise_errors()
    return context


def framing_texts(
    words: TextBlocks,
    changes: list[Change],
    amendment: AmendmentView | None,
    replaces: Replacement | None,
) -> dict[str, Any]:
    """The subject, the opening and the closing, and what else goes by all of a letter's prices."""
    opening = words.text(direction_of(changes))
    signed_by = [german.with_commas(own.name, own.role) for own in words.terms.notices.signers]
    context = {
        "whole_year": _whole_year(changes, words.period.start),
        "subject": words.plain(words.text("subject")),
        "opening": words.paragraphs(opening),
        "is_replacing": False,
        "amendment": amendment,
        "also_amending": phrases.ALSO_AMENDING.format(what=amendment.what) if amendment else "",
        "closing": words.paragraphs(words.text("closing")),
        "signature": words.paragraphs(words.text("signature")),
        "plain_texts": PlainTexts(
            opening=words.plain(opening) + (f"\n\n{amendment.lead}" if amendment else ""),
            closing=words.plain(words.text("closing")),
            signature="\n".join([words.plain(words.text("signature")), *signed_by]),
        ),
    }
    return context | _replacing(replaces, context) if replaces else context


def _signers(words: TextBlocks) -> list[dict[str, str | None]]:
    inputs = words.pricer.tariff.inputs
    return [
        {
            "name": signer.name,
            "role": signer.role,
            "image": signer.image and picture_address(inputs, signer.image),
        }
        for signer in words.terms.notices.signers
    ]


def _enclosures(change: PriceChange, shape: LetterShape, mailing: Mailing) -> dict[str, Any]:
    since = german.day(change.first_day_of_sheet(shape.network))
    own = change.pricer.terms.notices.enclosures_for(change.after.start, shape.network)
    names = [f"Preisblatt ab {since}"] if mailing.has_enclosure else []
    return {
        "enclosed": mailing.has_enclosure,
        "sheet_since": since,
        "enclosures": names + [enclosure.title for enclosure in own],
    }


def _replacing(replacement: Replacement, context: dict[str, Any]) -> dict[str, Any]:
    """Subject and opening themselves say it, so that a project's own template does too."""
    texts: PlainTexts = context["plain_texts"]
    opening = f"{replacement.opening}\n\n{german.capitalised(texts.opening)}"
    return {
        "subject": replacement.subject(context["subject"]),
        "opening": replacement.before(context["opening"]),
        "plain_texts": texts._replace(opening=opening),
        "is_replacing": True,
    }


def _stationery(words: TextBlocks, shape: LetterShape, mailing: Mailing) -> dict[str, Any]:
    """The letterhead, the address field, the block beside it and the footer."""
    terms = words.terms
    legal = list(_legal_footer(terms.supplier)) if terms.supplier else []
    footer = _footer([*legal, terms.branding.footer or ""])
    return {
        "supplier": terms.supplier,
        "branding": branding_on(words.pricer.tariff, words.period.start),
        "paper": terms.branding.paper if shape.preprinted else None,
        "form": mailing.form.id,
        "address_lines": shape.address_lines,
        "legal": legal,
        "footer": footer,
        "footer_room": 17 + 4 * math.ceil(len(footer) / _FOOTER_LINE),
        "date": german.day(mailing.dated),
        "title": terms.title,
        "network": terms.networks[shape.network].name if shape.network else None,
        "names_contract": shape.names_contract,
        "since": german.day(words.period.start),
    }


def _costs(
    change: PriceChange, words: TextBlocks, shape: LetterShape, mailing: Mailing
) -> dict[str, Any]:
    return {
        "details": customer_details(change, shape),
        "basis": phrases.BASES[basis_in_words(change, shape)],
        "instalment": words.paragraphs(words.text("instalment")) if shape.has_instalment else None,
        "instalment_changes": shape.instalment_changes,
        "instalment_terms": instalment_terms(
            words.terms.notices, words.period.start, mailing.dated, shape.instalments_a_year
        ),
    }


def _whole_year(changes: list[Change], start: date) -> str:
    quotes = [change.new for change in changes if change.new]
    year_ends = end_of_twelve_months(start)
    ends_early = any((quote.price.valid_until or date.max) < year_ends for quote in quotes)
    sentences = [phrases.AS_IF_A_WHOLE_YEAR if ends_early else phrases.FOR_A_WHOLE_YEAR]
    if any(quote.unit.is_energy for quote in quotes):
        sentences.append(phrases.BY_ACTUAL_CONSUMPTION)
    return " ".join(sentences)


def _reasons(words: TextBlocks, shape: LetterShape, changes: list[Change]) -> dict[str, Any]:
    has_new_clause = any(price.causes and price.causes.amendment is not None for price in changes)
    has_waiver = any(waived(price.new) for price in changes)
    return {
        "reasons_text": words.paragraphs(
            words.reasons_text(shape.causes, has_new_clause, has_waiver)
        ),
        "causes": [CauseRow(c, cause_slot(n)) for n, c in enumerate(cause_cells(shape.causes))],
        "causes_note": phrases.SAVING_IS_ELSEWHERE if shape.saves_otherwise else "",
        "fuel_shares": fuel_shares(words, changes),
        "fuel_method": phrases.FUEL_METHOD_ON_SHEET
        if shows(words.terms, "changes")
        else phrases.FUEL_SHARE_METHOD,
        "changes": _by_price(words, changes),
    }


def _by_price(words: TextBlocks, changes: list[Change]) -> ChangesView | None:
    """The reasons for each price, which a project's own template may print."""
    # Of a price in zones, the last zone that the customer reaches stands for all.
    last_rows = {c.quote.id: c for c in changes if c.needs_explaining and c.old and c.new}
    if not last_rows:
        return None
    view = changes_view(words, list(last_rows.values()))
    return view if view.reasons else None


def _legal_footer(supplier: Supplier) -> Iterator[str]:
    """The company's details that GmbHG § 35a asks of a business letter."""
    labels = {
        "": supplier.name,
        "Rechtsform: ": supplier.legal_form,
        "Sitz: ": supplier.seat,
        "Register: ": supplier.register_entry,
        "Geschäftsführung: ": supplier.directors,
        "Vorsitz des Aufsichtsrats: ": supplier.board_chair,
        "USt-IdNr.: ": supplier.vat_id,
        "Bank: ": supplier.bank,
    }
    return (label + value for label, value in labels.items() if value)


def _footer(items: list[str]) -> str:
    """The footer's text.

    A short item stays on one line, and no line starts with the separator.
    """
    whole = (item.replace(" ", german.NBSP) if len(item) < 50 else item for item in items if item)
    return f"{german.NBSP}· ".join(whole)
