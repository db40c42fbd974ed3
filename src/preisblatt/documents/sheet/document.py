"""The price sheet."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256
from typing import Any

from markupsafe import Markup

from preisblatt.approval.approved_view import branding_on
from preisblatt.documents.exports.json_data import as_json, quote_data, trace_data
from preisblatt.documents.rendering.house_style import HouseStyle
from preisblatt.documents.rendering.pdf import Attachment, PdfOrder, render_pdf
from preisblatt.documents.rendering.pictures import Asset
from preisblatt.documents.sheet.annex import annex_tables
from preisblatt.documents.sheet.body.view import body_view
from preisblatt.documents.sheet.clause.amendment import amendment_view
from preisblatt.documents.sheet.clause.sections import clause_context
from preisblatt.documents.sheet.context import SheetContext, sheet_context
from preisblatt.documents.sheet.correction import Correction
from preisblatt.documents.sheet.prices.changes import changes_on_sheet
from preisblatt.documents.sheet.prices.key_figures import key_figures_by_network
from preisblatt.documents.sheet.prices.price_notes import general_notes
from preisblatt.documents.sheet.prices.price_tables import price_tables
from preisblatt.documents.sheet.prices.standard_cases import cost_table
from preisblatt.documents.sheet.prices.upcoming_prices import upcoming_prices_table, validity
from preisblatt.documents.sheet.requirements import check_requirements, require_few_enough_rows
from preisblatt.documents.wording import german, phrases
from preisblatt.documents.wording.links import where_to_get
from preisblatt.extract.period_extract import EXTRACT_FILE, extract_of
from preisblatt.findings import Findings, error, fault
from preisblatt.i18n import _
from preisblatt.pricing.history.periods import Period, Pricer
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.settings import Paper
from preisblatt.tariff.model.tariff_terms import TariffTerms
from preisblatt.tariff.texts.body import shows

TEMPLATE = "sheet.html"
VALUES_FILE = "werte.json"


@dataclass(frozen=True)
class SheetDocument:
    """A sheet that has passed its checks, ready to be rendered."""

    tariff: LoadedTariff
    period: Period
    context: dict[str, Any]
    house_style: HouseStyle
    correction: Correction | None = None  # of a signed sheet, which this one replaces

    @property
    def file_stem(self) -> str:
        """The file's name without its suffix."""
        parts = ["preisblatt", self.tariff.id]
        # A sheet for one of several networks must not replace the sheet for all.
        if len(self.tariff.networks) < len(self.tariff.terms.networks):
            parts += [str(key) for key in self.tariff.networks]
        parts.append(str(self.period.start))
        return "-".join(parts)

    def as_reconstruction(self, note: str) -> "SheetDocument":
        """The sheet with a mark on each page, and a note, that it was made after its time."""
        branding = self.context["branding"].marked(phrases.RECONSTRUCTION_MARK)
        return replace(self, context=self.context | {"branding": branding, "reconstruction": note})

    def with_note(self, note: str) -> "SheetDocument":
        """The sheet with a sentence below its heading, where a reconstruction has its note."""
        return replace(self, context=self.context | {"reconstruction": note})

    def as_corrected(self, correction: Correction | None) -> "SheetDocument":
        """The sheet with a mark on each page, and a note, that it replaces a signed one."""
        if not correction or not (note := correction.note(self.tariff.networks)):
            return self
        branding = self.context["branding"].marked(phrases.CORRECTED_VERSION)
        context = self.context | {"branding": branding, "correction": note}
        return replace(self, context=context, correction=correction)

    def html(self) -> str:
        return self._html

    @cached_property
    def _html(self) -> str:
        return self.house_style.for_screen(TEMPLATE, self.context)

    def html_digest(self) -> str:
        return sha256(self.html().encode()).hexdigest()

    def pdf_order(self, preprinted: bool = False) -> PdfOrder:
        paper = None
        if preprinted:
            paper = self.tariff.terms.branding.paper or Paper.model_construct()
        return self._order_with(paper=paper)

    def pdf(self) -> bytes:
        return render_pdf(self.pdf_order())

    def enclosure_order(self) -> PdfOrder:
        """The PDF for a letter: prices, clause and provisions, and where to find the rest."""
        return self._order_with(abridged=_what_is_left_out(self.context, self.tariff.terms))

    def _order_with(self, **variant: object) -> PdfOrder:
        require_few_enough_rows(self.period, self.tariff.terms.at("prices"))
        source = self.house_style.for_print(TEMPLATE, self.context | variant)
        return PdfOrder(source, list(self._attachments()), self.period.start, self.tariff.place)

    def _attachments(self) -> Iterator[Attachment]:
        """Never the tariff's own files, which hold comments, later terms and other networks."""
        asset = Asset(extract_of(self.tariff, self.period.start).encode(), "application/yaml")
        description = f"Auszug aus dem Tarif, nur für die Preise ab {german.day(self.period.start)}"
        yield Attachment(EXTRACT_FILE, description, asset, "Source")
        values = {
            "on": self.period.start,
            "prices": [quote_data(q) | trace_data(q) for q in self.period.quotes],
        }
        asset = Asset(as_json(values).encode(), "application/json")
        description = "Preise mit allen verwendeten Werten"
        yield Attachment(VALUES_FILE, description, asset, "Data")


def compose(pricer: Pricer, period: Period, findings: Findings) -> SheetDocument:
    """The sheet for a period.

    Raises `findings`, with those of the document added, if there is an error among them.
    """
    house_style = check_requirements(pricer.tariff, period.start, findings)
    if not period.quotes and not findings.has_errors:
        message = _("no-price-on-day", day=period.start)
        findings.add(error("not-valid", pricer.terms.at("prices"), message))
    findings.raise_errors()
    context = _context(sheet_context(pricer, period.start, findings))
    findings.raise_errors()
    _require_the_body(house_style, context)
    return SheetDocument(pricer.tariff, period, context, house_style)


def _require_the_body(house_style: HouseStyle, context: dict[str, Any]) -> None:
    """A project's template from before it had a body may replace the block that prints it."""
    own = house_style.templates.own.get(TEMPLATE)
    if (
        own
        and context["body"]
        and 'own-text">' not in house_style.for_print(TEMPLATE, context).html
    ):
        raise fault("bad-template", own.place, _("template-lacks-body"))


def prices_context(sheet: SheetContext) -> dict[str, Any]:
    """The title and the prices, which the sheet and the site's pages have alike."""
    terms, single = sheet.terms, len(sheet.networks) == 1
    network = sheet.networks[0]
    networks, key_figures = key_figures_by_network(sheet)
    title = f"{terms.title}, {terms.networks[network].name}" if single and network else terms.title
    return {
        "title": title,
        "key_figures": key_figures,
        "networks": networks,
        "price_tables": list(price_tables(sheet)),
        "general_notes": general_notes(sheet),
    }


def _context(sheet: SheetContext) -> dict[str, Any]:
    terms = sheet.terms
    context = {
        **prices_context(sheet),
        "supplier": terms.supplier,
        "branding": branding_on(sheet.pricer.tariff, sheet.period.start),
        "reconstruction": None,
        "correction": None,
        "paper": None,
        "abridged": None,
        "heading": terms.sheet.heading,
        "validity": validity(sheet),
        "since": german.short_day(sheet.period.start),
        "provisional": any(quote.net.provisional for quote in sheet.period.quotes),
        "note": sheet.paragraphs(terms.sheet.note),
        "intro": sheet.paragraphs(terms.sheet.intro),
        "later": upcoming_prices_table(sheet),
        "amendment": amendment_view(sheet),
        "provisions_number": sheet.provisions_number,
        **optional_parts(sheet),
    }
    if not shows(terms, "headline"):
        context |= {"key_figures": [], "networks": None}
    if body := body_view(sheet):
        heading = body.plain_title or terms.sheet.heading
        return context | {"body": body, "heading": heading, "clauses": [], "provisions": []}
    return context | clause_context(sheet) | {"body": None, "provisions": _provisions(sheet)}


def optional_parts(sheet: SheetContext) -> dict[str, Any]:
    """The parts that a tariff may leave out."""
    terms = sheet.terms
    return {
        "costs": cost_table(sheet) if shows(terms, "costs") else None,
        "changes": changes_on_sheet(sheet) if shows(terms, "changes") else None,
        "annex": list(annex_tables(sheet)) if shows(terms, "annex") else [],
    }


def _provisions(sheet: SheetContext) -> list[dict[str, str]]:
    return [
        {
            "number": sheet.numbers[name],
            "title": section.title,
            "text": sheet.paragraphs(section.text),
        }
        for name, section in sheet.terms.sections.items()
    ]


def _what_is_left_out(context: dict[str, Any], terms: TariffTerms) -> Markup:
    """The enclosure's note on where to find the rest."""
    parts = {
        phrases.PART_CHANGES: context["changes"] or context["amendment"],
        phrases.PART_LATER: context["later"] and context["later"].rows,
        phrases.PART_COSTS: context["costs"],
        phrases.PART_ANNEX: context["annex"],
    }
    listed = german.listing(name for name, part in parts.items() if part)
    sentences: list[str] = [phrases.ENCLOSURE_LEAVES_OUT]
    if listed:
        sentences.append(phrases.FULL_SHEET_ALSO_HAS.format(parts=listed))
        sentences.append(where_to_get(terms).html)
    return Markup(" ").join(sentences)
