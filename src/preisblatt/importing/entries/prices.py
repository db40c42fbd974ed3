"""A price's entry: its clause first, and its printed figures once its symbols are settled."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from preisblatt.findings import Findings, Place
from preisblatt.i18n import _
from preisblatt.importing.claims import LEFT_OUT, Claim, Entry, distinct
from preisblatt.importing.entries import formulas, price_clause
from preisblatt.importing.entries.price_rows import PriceLine, fit_together, lines_of
from preisblatt.importing.entries.price_units import unit_claims
from preisblatt.importing.entries.price_vat import vat_claims, vat_rate
from preisblatt.importing.entries.schedule import Schedule
from preisblatt.importing.entries.stated_prices import stated_claims
from preisblatt.importing.readings import Readings
from preisblatt.importing.rules.prices.tiers import Tier, tier_kinds
from preisblatt.importing.text.amounts import unit_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.price_names import PriceWord
from preisblatt.tariff.changes.edits import Value, as_node
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_days_of_year
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.values.rounding import Rounding

CHOICE = "variante"  # picks the rows that have only labels
_WITHOUT_IT = Claim(LEFT_OUT, None)


class PriceEntry(Entry):
    def __init__(self, readings: Readings, price_id: str, answers: Mapping[str, Value]) -> None:
        super().__init__(answers, ("prices", price_id))
        self._readings, self.id = readings, price_id
        self.formulas = readings.cast.formulas_of(price_id)
        self.formula = self.formulas[0].formula if self.formulas else None
        word = readings.cast.price_names.get(price_id)
        self.name = word.name if word else price_id
        # No option, but the passage for a question that has no other
        self._at = [Claim(None, own.equation.excerpt) for own in self.formulas]
        self._settle_name(word)
        units = unit_claims(readings, price_id, self.formula)
        self.unit = str(self.settle("unit", units, _("ask-unit", name=self.name), self._at) or "")
        self.lines = lines_of(readings.prices_of(price_id, "current", "base", "vat"), self.unit)
        self.has_rows = any(line.tier for line in self.lines)
        self.line_entries = [
            self._row_entry(n, line) if self.has_rows else self for n, line in enumerate(self.lines)
        ]
        self._settle_formula()
        if "formula" in self.values:
            self._settle_clause()
        self._settle_vat()
        self._settle_minimum()
        if self.has_rows:
            self._settle_tiers([line.tier for line in self.lines if line.tier])

    def label_of(self, line: PriceLine) -> str:
        return f"{self.name} ({line.tier.excerpt.text})" if line.tier else self.name

    def _claims(self, key: str) -> list[Claim]:
        return self._readings.claims.on(self.id, key)

    def _settle_name(self, word: PriceWord | None) -> None:
        """A row that every customer would pay for must be known to be a price."""
        if not word:
            self.settle("name", [], _("ask-price-name", name=self.id), self._at)
            return
        units = [own.unit for own in self._readings.prices_of(self.id, "current", "base")]
        is_doubtful = not word.is_known and any(own.time or own.is_energy for own in units)
        claim = Claim(word.name, word.excerpt, doubt=_("name-is-unusual") if is_doubtful else None)
        self.settle("name", [claim], _("ask-if-a-price", name=word.name), [_WITHOUT_IT])

    def _row_entry(self, position: int, line: PriceLine) -> Entry:
        entry = Entry(self._answers, ("prices", self.id, "rows", position))
        for key, value in line.head.items():
            entry.put(key, value, line.tier.excerpt if line.tier else None)
        return entry

    def _settle_formula(self) -> None:
        asking, readings = _("ask-formula", name=self.name), self._readings
        if self.formulas:
            claims = [*map(formulas.formula_claim, self.formulas), *self._claims("formula")]
            claims += formulas.weights_in_words(self.formulas[0], readings)
            self.settle("formula", claims, asking)
        else:
            signs = price_clause.signs_of_a_formula(readings, self.id)
            offers = [*formulas.formulas_like_the_others(self.id, readings), _WITHOUT_IT]
            self.settle("formula", signs, offers=offers, asking=asking)

    def _settle_clause(self) -> None:
        if not self.formula or Name(self.id + BASE) in self.formula.names:
            self._settle_bases()
        days = price_clause.adjustment_claims(self._readings, self.id)
        offers = [*self._at, Claim(["01.01."], None), _WITHOUT_IT]
        self.settle("adjusts", days, _("ask-adjusts", name=self.name), offers)
        if "base" in self.line_entries[0].values:
            asking = _("ask-first-adjustment", name=self.name)
            self.settle("first_adjustment", self._claims("first_adjustment"), asking=asking)
        places = price_clause.rounding_claims(self._claims("round"), self.lines)
        offers = [*self._at, Claim("2", None), Claim("3", None)]
        self.settle("round", places, _("ask-rounding", name=self.name), offers)

    def _settle_bases(self) -> None:
        each = [price_clause.base_claims(self._readings, self.id, line) for line in self.lines]
        for line, entry, claims in zip(self.lines, self.line_entries, each, strict=True):
            doubted = [replace(own, doubt=_("row-lacks-base")) for own in claims]
            offers = [*self._at, *price_clause.net_claims(line, "current"), _WITHOUT_IT]
            asking = _("ask-base-price", name=self.label_of(line))
            entry.settle("base", claims if all(each) else doubted, asking, offers)

    def _settle_vat(self) -> None:
        unit = unit_in(self.unit)
        is_one_off = bool(self.unit) and not unit.time and not unit.is_energy and unit.per != "m³"
        if is_one_off and unit.per:
            self.put("once", "true")
        claims = vat_claims(self.name, self.lines, is_one_off, self._readings.first_day)
        self.settle("vat", claims, asking=_("ask-vat", name=self.name))

    def _settle_minimum(self) -> None:
        per = unit_in(self.unit).per.replace("MWh", "kWh")
        claims = [] if self.known("once") else self._claims(f"minimum in {per}")
        self.settle(
            "minimum", claims, offers=[_WITHOUT_IT], asking=_("ask-minimum", name=self.name)
        )

    def _settle_tiers(self, tiers: list[Tier]) -> None:
        by, at = next((tier.by for tier in tiers if tier.by), ""), tiers[0].excerpt
        if by != "label" or self.known("vat") is None:  # The rows of a fee are only listed.
            is_odd = by == "label" and unit_in(self.unit).is_energy
            doubt = _("rows-may-be-no-choice") if is_odd else None
            claims = [Claim(CHOICE if by == "label" else by, at, doubt=doubt)] if by else []
            self.settle("by", claims, _("ask-by", name=self.name), [Claim(None, at)])
        if tiers[0].has_label:
            return
        sentences = _sentences_on_tiers(self._readings, self.id)
        claims = list(tier_kinds(tiers, sentences))
        offers = [Claim("steps", at), Claim("zones", at)]
        # Flat amounts are steps, unless each row says that it comes on top.
        are_flat = self.unit and not unit_in(self.unit).per and len(claims) != len(tiers)
        claims = offers[:1] if are_flat or len(tiers) == 1 else claims
        self.settle("tiers", claims, _("ask-tiers", name=self.name), offers)

    def finish(self, computed: Sequence[bool]) -> None:
        """A line that the tariff does not compute has its printed figure as a stated price."""
        for line, entry, is_computed in zip(self.lines, self.line_entries, computed, strict=True):
            if not is_computed:
                self._settle_stated(line, entry)
        if self.has_rows:
            self._settle_rows()

    def _settle_stated(self, line: PriceLine, entry: Entry) -> None:
        claims = distinct(stated_claims(line, self.vat_rate, "formula" in self.values))
        if day := self._readings.first_day:
            claims = [replace(own, value={str(day): own.value or ""}) for own in claims]
        entry.settle("stated", claims, asking=_("ask-price", name=self.label_of(line)))

    def _settle_rows(self) -> None:
        entries = self.line_entries
        if fit_together(self.lines) and self.answer("rows") is None:
            self.put("rows", [self.adopt(("rows", n), own) for n, own in enumerate(entries)])
            return
        rows = [own.values for own in entries]
        at = (line.figures[0].amount.excerpt for line in self.lines if line.figures)
        claims = [Claim(rows, own, doubt=_("rows-do-not-fit")) for own in at]
        self.settle("rows", claims, _("ask-rows", name=self.name))

    @property
    def has_printed_formula(self) -> bool:
        """False if it is open, or if the user has given another."""
        printed = [formulas.formula_claim(own).value for own in self.formulas]
        return self.known("formula") is not None and [self.known("formula")] == printed[:1]

    @property
    def has_printed_rows(self) -> bool:
        """False if they are a question, or have been one."""
        return not self.has_rows or fit_together(self.lines)

    @property
    def vat_rate(self) -> Decimal | None:
        """The statutory one on the first day."""
        return vat_rate(str(self.values.get("vat", "heat")), self._readings.first_day)

    @property
    def schedule(self) -> Schedule:
        days: Sequence[tuple[int, int]] = ()
        with Findings().collect():  # An answer may be anything. The loader reports its faults.
            if adjusts := self.known("adjusts"):
                days = read_days_of_year(as_node(adjusts, Place("")), ReadingContext(Findings()))
        return Schedule(days, self._readings.first_day)


def rounding_of(entry: Entry) -> Rounding:
    with Findings().collect():
        if value := entry.known("round"):
            return read_rounding(as_node(value, Place("")), ReadingContext(Findings()))
    return ()


def _sentences_on_tiers(readings: Readings, price_id: str) -> list[Excerpt]:
    """Those that name this price or none, but not in the section of another price with tiers."""
    tiered = {own.price for own in readings.prices if own.tier and not own.tier.has_label}
    found = []
    for own in readings.survey.statements:
        about = {one.id for one in own.mentions if one.is_price} or tiered & set(own.section)
        if price_id in about or not about:
            found.append(own.excerpt)
    return found
