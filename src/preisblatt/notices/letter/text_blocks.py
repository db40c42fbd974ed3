"""The letters' text blocks, where the tariff has none of its own."""

from collections.abc import Collection
from functools import cached_property

from markupsafe import Markup, escape

from preisblatt.documents.sheet.context import SheetContext
from preisblatt.documents.wording import phrases
from preisblatt.documents.wording.links import where_to_get
from preisblatt.documents.wording.markdown import Filling
from preisblatt.findings import Place
from preisblatt.pricing.costs.cost_causes import CostCause
from preisblatt.reading.yaml_tree import Text


class TextBlocks(SheetContext):
    """The texts of letters and the announcement, filled like those of the sheet."""

    def section_name(self, name: str) -> str:
        return f"{super().section_name(name)} des Preisblatts"

    def link(self, name: str) -> Markup:
        """The section's name alone, since a letter cannot link into the sheet."""
        return escape(self.section_name(name))

    @cached_property
    def _own(self) -> dict[str, Text]:
        network = self.networks[0] if len(self.networks) == 1 else None
        return self.terms.notices.texts_for(self.period.start, network)

    def text(self, key: str) -> Text:
        """The tariff's own text for a block, or else the default."""
        return self._own.get(key) or Text.at(phrases.LETTER_TEXTS[key], Place(key))

    def reasons_text(
        self, causes: Collection[CostCause], has_new_clause: bool, has_waiver: bool
    ) -> Text:
        """The text above a table with these causes."""
        kinds = {cause.kind for cause in causes}
        if self._own.get("reasons") is not self.terms.notices.texts.reasons:
            return self.text("reasons")  # It was written for this very change.
        if "clause" in kinds:
            return Text.at(phrases.REASONS_WITH_AMENDMENT, Place("reasons"))
        lacks_formula = any(cause.price and not cause.price.formula for cause in causes)
        is_set = has_waiver or "set_anew" in kinds
        by_formula = "input" in kinds and not is_set and not lacks_formula
        if not has_new_clause and (by_formula or "reasons" in self._own):
            return self.text("reasons")
        return Text.at(phrases.REASONS_WITHOUT_FORMULA, Place("reasons"))

    def where_to_read(self, enclosed: bool) -> Filling:
        """The sentences that tell where to find the price sheet."""
        words = phrases.SHEET_IS_ENCLOSED if enclosed else phrases.SHEET_HAS_ALL
        if not any(quote.price.formula for quote in self.period.quotes):
            words = phrases.PRICES_ARE_ENCLOSED if enclosed else phrases.SHEET_HAS_ALL_PRICES
        if enclosed:
            return Filling(escape(words), words)
        where = where_to_get(self.terms)
        return Filling(Markup("{} {}").format(words, where.html), f"{words} {where.plain}")
