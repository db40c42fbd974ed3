"""A document, read: the tariff, the text, the questions and the audit."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import PurePath

from preisblatt.findings import Place, fault
from preisblatt.i18n import Message, _
from preisblatt.importing.audit import (
    clause_figures,
    gross_figures,
    references,
    statutory_figures,
    sums,
)
from preisblatt.importing.audit.contradictions import contradictions
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.audit.unread_terms import unread_terms
from preisblatt.importing.body.markdown import body_text
from preisblatt.importing.body.placeholders import placements_for
from preisblatt.importing.body.typed_leftovers import typed_leftovers
from preisblatt.importing.entries.price_vat import vat_rate
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.tariff_text import tariff_text
from preisblatt.importing.text.survey import Survey
from preisblatt.reading import limits
from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.changes.edits import Keys, Value
from preisblatt.tariff.loading.open_questions import OPEN
from preisblatt.tariff.model.tariff_terms import FORMAT
from preisblatt.tariff.texts.body import Body
from preisblatt.tariff.values.dated import DayOfYear

BODY_FILE = "klausel.md"


class ImportedSheet:
    """`answers` are the user's, by the keys of their questions."""

    def __init__(
        self, blocks: Sequence[Block], file: str, answers: Mapping[str, Value] | None = None
    ) -> None:
        _require_within_limits(blocks, file)
        self.file, self.survey = file, Survey(blocks)
        self.tariff = TariffEntry(self.survey, answers or {})
        self.questions, self.sources = self.tariff.questions, self.tariff.sources
        if not self.tariff.prices and not answers:
            raise fault("no-prices", Place(file), _("document-has-no-prices"))
        self._placements = placements_for(self.tariff)

    @property
    def tree(self) -> dict[str, Value]:
        """The tariff file's entries, with "?" for what is open."""
        values = self.tariff.values
        head = {key: values[key] for key in values if key not in ("prices", "symbols")}
        return {"format": str(FORMAT), **head, "sheet": {"body": BODY_FILE}, **values}

    @property
    def settled_tree(self) -> dict[str, Value]:
        """The same without the entries that are open."""
        return _without_open(self.tree)

    def days_of(self, symbol: str) -> tuple[DayOfYear, ...]:
        """When the prices that use the symbol are adjusted."""
        prices = (
            self.tariff.prices[use.price] for use in self.tariff.symbols if use.symbol == symbol
        )
        return tuple(sorted({day for price in prices for day in price.schedule.days}))

    def body(self, names: Collection[str] | None = None) -> str:
        """`names` are the tariff's prices, rows and symbols, if the user may have changed them."""
        placements = self._placements if names is None else placements_for(self.tariff, names)
        day, leftovers = self.tariff.readings.first_day, typed_leftovers(self.tariff, placements)
        notes = {own.excerpt.index: f"<!-- geschrieben für {day} -->" for own in leftovers if day}
        return body_text(self.survey, placements, self.sources.get(("title",)), notes)

    def yaml(self, tree: Mapping[str, Value]) -> str:
        """The tree, or a part of it, with the passages and the questions as comments."""
        return tariff_text(tree, self.tariff, dict(self._notes()), PurePath(self.file).name)

    def _notes(self) -> Iterator[tuple[Keys, list[Message]]]:
        """What the audit says of a price's figures stands above that price."""
        for name, price in self.tariff.prices.items():
            figures = [own.amount.excerpt for line in price.lines for own in line.figures]
            errors = [own for own in self.differences if own.severity == "error" or own.expected]
            yield ("prices", name), [own.message for own in errors if own.excerpt in figures]

    @cached_property
    def differences(self) -> list[AuditResult]:
        """Errors first, each in the document's order."""
        found: dict[object, AuditResult] = {}
        for own in self._audit():
            is_a_figure = own.expected is not None and own.code != "doubtful-reference"
            found.setdefault((own.printed, own.expected) if is_a_figure else own, own)
        wrong = [own.excerpt for own in found.values() if own.severity == "error"]
        typed = [
            own
            for own in typed_leftovers(self.tariff, self._placements)
            if not any(map(own.excerpt.overlaps, wrong))
        ]
        return sorted(
            [*found.values(), *typed],
            key=lambda own: (own.severity, own.expected is None, own.excerpt),
        )

    def _audit(self) -> Iterator[AuditResult]:
        tariff, survey, day = self.tariff, self.survey, self.tariff.readings.first_day
        yield from clause_figures.prices(tariff)
        yield from clause_figures.examples(survey.equations)
        yield from contradictions(tariff.unsettled)
        yield from unread_terms(tariff)
        yield from gross_figures.prices(tariff)
        yield from gross_figures.runs(survey.blocks, vat_rate("heat", day))
        yield from sums.in_tables(survey.cells)
        yield from sums.in_lists(survey)
        yield from sums.in_sentences(survey)
        yield from statutory_figures.symbols(tariff)
        yield from statutory_figures.vat_rates(tariff)
        yield from references.references(
            survey.blocks, Body(Text.at(self.body(), Place(BODY_FILE, 1)))
        )
        yield from references.spreadsheet_errors(survey.blocks)


def _require_within_limits(blocks: Sequence[Block], file: str) -> None:
    """A longer paragraph could not be set in the new sheet."""
    for block in blocks:
        if (length := len(block.text)) > limits.PARAGRAPH_LENGTH:
            most = limits.PARAGRAPH_LENGTH
            message = _("paragraph-too-long", start=block.text[:20], length=length, most=most)
            raise fault("too-large", Place(file, block.line), message)
    if sum(len(re.findall(r"\d,\d|=|€|EUR", own.text)) for own in blocks) > limits.DOCUMENT_FIGURES:
        raise fault("too-large", Place(file), _("too-many-figures", most=limits.DOCUMENT_FIGURES))


def _without_open(entries: Mapping[str, Value]) -> dict[str, Value]:
    def settled(value: Value) -> Value:
        if isinstance(value, Mapping):
            return _without_open(value)
        return [settled(item) for item in value] if isinstance(value, list) else value

    return {key: settled(value) for key, value in entries.items() if value != OPEN}
