"""A price's entry: its clause first, and its printed figures once its symbols are settled."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from preisblatt.findings import Findings, Place
from preisblatt.i18n import _
from preisblatt.importing.claims import LEFT_OUT, Claim, Entry, Reach, distinct, most_particular
from preisblatt.importing.entries.formulas import (
    formula_claim,
    formulas_like_the_others,
    weights_in_words,
)
from preisblatt.importing.entries.price_rows import PriceLine, fit_together, lines_of
from preisblatt.importing.entries.price_units import in_unit, unit_claims
from preisblatt.importing.entries.symbols import Schedule
from preisblatt.importing.readings import Readings
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.rules.prices.tiers import tier_kinds
from preisblatt.importing.rules.rounding import in_places
from preisblatt.importing.text.amounts import unit_in
from preisblatt.importing.text.price_names import PriceWord
from preisblatt.pricing.exact import round_to, with_vat
from preisblatt.pricing.prices.statutory import statutory_tables
from preisblatt.reading.numbers import written
from preisblatt.tariff.changes.edits import Value, as_node
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.dates import read_days_of_year
from preisblatt.tariff.fields.rounding import read_rounding
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name
from preisblatt.tariff.loading.open_questions import OPEN
from preisblatt.tariff.values.rounding import Rounding, places_of

_DAMAGES = re.compile(r"(?i)mahn|erinnerung|inkasso|sperr|unterbrech|rücklast|einstellung|verzug")
CHOICE = "variante"  # picks the rows that have only labels


class PriceEntry(Entry):
    def __init__(self, readings: Readings, price_id: str, answers: Mapping[str, Value]) -> None:
        super().__init__(answers, ("prices", price_id))
        self._readings, self.id = readings, price_id
        self.formulas = readings.cast.formulas_of(price_id)
        self.formula = self.formulas[0].formula if self.formulas else None
        word = readings.cast.price_names.get(price_id)
        self.name = word.name if word else price_id
        self._at = [Claim(None, own.equation.excerpt) for own in self.formulas]
        self._settle_name(word)
        self.settle(
            "unit",
            unit_claims(readings, price_id, self.formula),
            _("ask-unit", name=self.name),
            self._at,
        )
        self.unit = str(self.known("unit") or "")
        self.lines = lines_of(readings.prices_of(price_id, "current", "base", "vat"))
        self.has_rows = any(line.tier for line in self.lines)
        self.line_entries = (
            [Entry(answers, ("prices", price_id, "rows", n)) for n in range(len(self.lines))]
            if self.has_rows
            else [self]
        )
        self._settle_formula()
        if "formula" in self.values:
            self._settle_clause()
        self._settle_vat()
        if self.has_rows:
            self._settle_rows()

    def _settle_name(self, word: PriceWord | None) -> None:
        """A row that every customer would pay for must be known to be a price."""
        if not word:
            self.settle("name", [], _("ask-price-name", name=self.id), self._at)
            return
        units = [own.unit for own in self._readings.prices_of(self.id, "current", "base")]
        is_doubtful = not word.is_known and any(own.time or own.is_energy for own in units)
        claim = Claim(word.name, word.excerpt, doubt=_("name-is-unusual") if is_doubtful else None)
        self.settle("name", [claim], _("ask-if-a-price", name=word.name), [Claim(LEFT_OUT, None)])

    def _claims(self, key: str) -> list[Claim]:
        return self._readings.claims.on(self.id, key)

    def figures(
        self, line: PriceLine, kind: str, *bases: str
    ) -> list[tuple[Decimal, PrintedPrice]]:
        """In the price's unit. Those that are printed in it count before any other."""
        found = [
            (value, own)
            for own in line.of_kind(kind, *bases)
            if (value := in_unit(own, self.unit)) is not None
        ]
        return [pair for pair in found if pair[1].unit.fits(unit_in(self.unit))] or found

    def _settle_formula(self) -> None:
        """A base price or a day of adjustment shows that there is one, even if none was found."""
        asking = _("ask-formula", name=self.name)
        if self.formulas:
            claims = [*map(formula_claim, self.formulas), *self._claims("formula")]
            self.settle(
                "formula", [*claims, *weights_in_words(self.formulas[0], self._readings)], asking
            )
            return
        signs = [own.excerpt for own in self._claims("adjusts") if own.reach == Reach.NAMED]
        signs += [own.amount.excerpt for own in self._readings.prices_of(self.id, "base")]
        signs += [
            at
            for block in self._readings.survey.blocks
            for at in block.find_all(rf"\b{self.id}_?[0₀]\b")
        ]
        doubts = [Claim(None, at, doubt=_("formula-not-found")) for at in signs]
        offers = [*formulas_like_the_others(self.id, self._readings), Claim(LEFT_OUT, None)]
        self.settle("formula", doubts, offers=offers, asking=asking)

    def _settle_clause(self) -> None:
        for line, entry in zip(self.lines, self.line_entries, strict=True):
            if not self.formula or Name(self.id + BASE) in self.formula.names:
                self._settle_base(line, entry)
        claims = self._claims("adjusts")
        # "Halbjährlich" without days is no doubt beside a sentence that names two.
        often = [
            own
            for own in self._claims("how often")
            if not any(other.reach < own.reach or _are_as_many(own, other) for other in claims)
        ]
        offers = [*self._at, Claim(["01.01."], None), Claim(LEFT_OUT, None)]
        self.settle("adjusts", claims + often, _("ask-adjusts", name=self.name), offers)
        if "base" in self.line_entries[0].values:
            self.settle(
                "first_adjustment",
                self._claims("first_adjustment"),
                asking=_("ask-first-adjustment", name=self.name),
            )
        self._settle_rounding()

    def _settle_base(self, line: PriceLine, entry: Entry) -> None:
        claims = [
            Claim(written(value), own.amount.number)
            for value, own in self.figures(line, "base", "net")
        ]
        printed = [
            Claim(written(value), own.amount.number)
            for value, own in self.figures(line, "current", "net")
        ]
        if not self.has_rows:
            examples = (own for own in self._readings.examples if own.of == self.id)
            claims += [
                Claim(
                    written(number.value),
                    own.equation.excerpt,
                    Reach.NAMED if self._readings.is_current(own) else Reach.EXAMPLE,
                )
                for own in examples
                for name, number in own.values
                if name == Name(self.id + BASE)
                # It may have the base price in another unit.
                and not any(
                    _digits(number.value) == _digits(base.amount.value)
                    for base in line.of_kind("base")
                )
            ]
        if not claims and any(
            own.excerpt.has(
                r"(?:zugleich|gleichzeitig|auch|[Pp]reise.{0,20} sind) (?:die |der |unsere )?(?:Basis|Ausgangs)(?!\w*e aus)"
            )
            for own in self._readings.survey.statements
        ):
            claims = printed
        entry.settle(
            "base",
            claims,
            _("ask-base-price", name=self.label_of(line)),
            [*self._at, *printed, Claim(LEFT_OUT, None)],
        )

    def label_of(self, line: PriceLine) -> str:
        return f"{self.name} ({line.tier.excerpt.text})" if line.tier else self.name

    def _settle_rounding(self) -> None:
        """Where the text is silent, the printed prices show the places. They must not contradict it."""
        printed = [
            pair
            for line in self.lines
            for pair in self.figures(line, "current", "net") or self.figures(line, "current")
        ]
        claims = [
            replace(own, value=in_places(own.value, self.unit))
            for own in most_particular(self._claims("round"))
        ]
        if printed:
            value, figure = max(printed, key=lambda pair: places_of(pair[0]))
            least, most = places_of(value.normalize()), max(2, places_of(value))
            lasts = [
                str(own.value[-1] if isinstance(own.value, list) else own.value) for own in claims
            ]
            if not claims or any(
                last.isdigit() and not least <= int(last) <= most for last in lasts
            ):
                claims.append(Claim(str(most), figure.amount.number, Reach.EXPRESSLY_ALL))
        self.settle(
            "round",
            claims,
            _("ask-rounding", name=self.name),
            [*self._at, Claim("2", None), Claim("3", None)],
        )

    def _settle_vat(self) -> None:
        """Damages, such as a reminder's fee, mostly bear no VAT. Nothing is taken for granted of them."""
        figures = [own for line in self.lines for own in line.of_kind("current")]
        unit = unit_in(self.unit)
        is_one_off = bool(self.unit) and not unit.time and not unit.is_energy and unit.per != "m³"
        if is_one_off and unit.per:
            self.put("once", "true")
        has_a_gross = (
            len({own.basis for own in figures}) > 1 < len({own.amount.value for own in figures})
        )
        if (free := [own for own in figures if own.is_free_of_vat]) and not has_a_gross:
            self.put("vat", "none", free[0].amount.excerpt)
        elif is_one_off and figures:
            at, has_both = figures[0].amount.excerpt, len({own.basis for own in figures}) > 1
            if has_both and len({own.amount.value for own in figures}) == 1:
                self.put("vat", "none", at)
            elif (
                has_both
                or not _DAMAGES.search(self.name)
                or figures[0].words.has(r"zzgl|zuzüglich|plus|in[kc]l")
            ):
                is_as_for_heat = has_a_gross and self._fits_only_the_rate_on_heat()
                self.put("vat", "heat" if is_as_for_heat else "standard", at)
            else:
                self.settle(
                    "vat",
                    [],
                    _("ask-vat", name=self.name),
                    [Claim("none", at), Claim("standard", at)],
                )

    def _fits_only_the_rate_on_heat(self) -> bool:
        day, line = self._readings.first_day, self.lines[0]
        pairs = list(
            zip(line.of_kind("current", "net"), line.of_kind("current", "gross"), strict=False)
        )
        rates = [
            statutory_tables()[own].values.on(day) if day else None
            for own in ("vat_heat", "vat_standard")
        ]
        fits = [
            bool(rate and gross_rule(net.amount.value, gross.amount.value, rate))
            for net, gross in pairs[:1]
            for rate in rates
        ]
        return fits == [True, False]

    def _settle_rows(self) -> None:
        tiers = [line.tier for line in self.lines if line.tier]
        by = next((tier.by for tier in tiers if tier.by), "")
        is_flat = not unit_in(self.unit).per
        if by != "label" or self.known("vat") is None:
            self.settle(
                "by",
                [Claim(CHOICE if by == "label" else by, tiers[0].excerpt)] * bool(by),
                _("ask-by", name=self.name),
                [Claim(None, tiers[0].excerpt)],
            )
        if not tiers[0].has_label:
            own = [
                s.excerpt
                for s in self._readings.survey.statements
                if {m.id for m in s.mentions if m.is_price} <= {self.id}
                or self.id in {m.id for m in s.mentions}
            ]
            claims = list(tier_kinds(tiers, own))
            offers = [Claim(kind, tiers[0].excerpt) for kind in ("steps", "zones")]
            self.settle(
                "tiers",
                offers[:1]
                if is_flat and self.unit and len(claims) != len(tiers) or len(tiers) == 1
                else claims,
                _("ask-tiers", name=self.name),
                offers,
            )
        for line, entry in zip(self.lines, self.line_entries, strict=True):
            self._describe_row(line, entry)

    def _describe_row(self, line: PriceLine, entry: Entry) -> None:
        tier, head = line.tier, {}
        if tier and tier.has_label:
            head["label"] = tier.excerpt.text
        elif tier and tier.high is not None:
            head["up_to"] = written(tier.high)
        own = next((figure.unit for figure in line.figures if figure.kind != "vat"), None)
        if own and not own.per and unit_in(self.unit).per:
            head["unit"] = own.filled_from(unit_in(self.unit))._replace(per="").text
        entry.values = {**head, **entry.values}
        entry.sources |= {(key,): tier.excerpt for key in head if tier}

    def finish(self, computed: Sequence[bool]) -> None:
        """A line that the tariff does not compute has its printed figure as a stated price."""
        for line, entry, is_computed in zip(self.lines, self.line_entries, computed, strict=True):
            if not is_computed:
                self._settle_stated(line, entry)
        if not self.has_rows:
            return
        rows = [entry.values for entry in self.line_entries]
        if fit_together(self.lines) and self.answer("rows") is None:
            self.put(
                "rows",
                [self.adopt(("rows", n), entry) for n, entry in enumerate(self.line_entries)],
            )
        else:
            at = (line.figures[0].amount.excerpt for line in self.lines if line.figures)
            claims = [Claim(rows, own, doubt=_("rows-do-not-fit")) for own in at]
            self.settle("rows", claims, _("ask-rows", name=self.name))

    def _settle_stated(self, line: PriceLine, entry: Entry) -> None:
        nets, grosses, others = (
            self.figures(line, "current", basis) for basis in ("net", "gross", "")
        )
        if nets:
            fitting = [
                value
                for value, _own in grosses
                if self.fits_gross(nets[0][0], value) == "exact_net"
            ]
            claims = [
                Claim(
                    {"net": written(v), "gross": written(fitting[0])} if fitting else written(v),
                    own.amount.number,
                )
                for v, own in nets
            ]
        elif grosses:
            claims = [Claim({"gross": written(value)}, own.amount.number) for value, own in grosses]
        else:
            claims = [
                Claim(option, own.amount.number, doubt=_("net-or-gross"))
                for value, own in others
                for option in (written(value), {"gross": written(value)})
            ]
        if (
            not claims
            and "formula" not in self.values
            and (bases := self.figures(line, "base", "net"))
        ):
            claims = [
                Claim(written(v), own.amount.number, doubt=_("only-a-base-price"))
                for v, own in bases
            ]
        day = self._readings.first_day
        dated = [
            replace(own, value={str(day): own.value or ""}) if day else own
            for own in distinct(claims)
        ]
        entry.settle("stated", dated, asking=_("ask-price", name=self.label_of(line)))

    @property
    def has_printed_formula(self) -> bool:
        """False if it is open, or if the user has given another."""
        printed = [formula_claim(own).value for own in self.formulas]
        return self.known("formula") is not None and [self.known("formula")] == printed[:1]

    @property
    def vat_rate(self) -> Decimal | None:
        """The statutory one on the first day."""
        day, kind = self._readings.first_day, self.known("vat") or "heat"
        if kind == "none":
            return Decimal(0)
        table = statutory_tables().get(f"vat_{kind}")
        return table.values.on(day) if table and day and self.values.get("vat") != OPEN else None

    def fits_gross(self, net: Decimal, gross: Decimal) -> str | None:
        """The `gross_from` under which it fits, if there is one."""
        return gross_rule(net, gross, self.vat_rate) if self.vat_rate is not None else None

    @property
    def schedule(self) -> Schedule:
        days: Sequence[tuple[int, int]] = ()
        with Findings().collect():  # An answer may be anything. The loader reports its faults.
            if adjusts := self.known("adjusts"):
                days = read_days_of_year(as_node(adjusts, Place("")), ReadingContext(Findings()))
        return Schedule(days, self._readings.first_day)


def _digits(figure: Decimal) -> tuple[int, ...]:
    return figure.normalize().as_tuple().digits


def _are_as_many(one: Claim, other: Claim) -> bool:
    return (
        isinstance(one.value, list)
        and isinstance(other.value, list)
        and len(one.value) == len(other.value)
    )


def rounding_of(entry: Entry) -> Rounding:
    with Findings().collect():
        if value := entry.known("round"):
            return read_rounding(as_node(value, Place("")), ReadingContext(Findings()))
    return ()


def gross_rule(net: Decimal, gross: Decimal, rate: Decimal) -> str | None:
    places = max(places_of(gross), min(2, places_of(net)))
    if round_to(with_vat(net, rate), places) == gross:
        return "rounded_net"
    half = Fraction(1, 2 * 10 ** max(2, places_of(net)))
    least, most = (round_to(with_vat(Fraction(net) + own, rate), places) for own in (-half, half))
    return "exact_net" if rate and least <= gross <= most else None
