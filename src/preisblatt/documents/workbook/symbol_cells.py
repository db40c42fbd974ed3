"""The cells of base values, dated values, index months and their means."""

from datetime import date
from decimal import Decimal
from fractions import Fraction
from pathlib import PurePath

from preisblatt.documents.wording import german, sentences, who_pays
from preisblatt.documents.workbook.cells import (
    INDEX_VALUES,
    INPUTS,
    WORKING,
    BookCell,
    BookSection,
    CellFormula,
    CellRun,
    Ledger,
)
from preisblatt.documents.workbook.formulas import call, rounded
from preisblatt.findings import Place
from preisblatt.pricing.exact import round_by
from preisblatt.pricing.prices.statutory import (
    BUILT_IN,
    statutory_tables,
    timeline,
    unit_or_base_year,
)
from preisblatt.pricing.prices.trace import FormulaInput, Mean
from preisblatt.reading.series.values import Observation
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.prices import PriceDefinition
from preisblatt.tariff.values.rounding import Rounding

_BASE_PRICES = BookSection(INPUTS, "Basispreise", (date.min, 0))
_BASE_VALUES = BookSection(INPUTS, "Basiswerte", (date.min, 1))
_GIVEN_VALUES = BookSection(INPUTS, "Weitere Werte", (date.min, 2))
_WEIGHTS = BookSection(INPUTS, "Gewichte der Monate", (date.min, 3))


def stem_of(name: str, role: str, row: int | None = None) -> str:
    """Such as `G_0`, or `GP_netto_2` for a price's second row."""
    return f"{name}_{role}" if row is None else f"{name}_{role}_{row + 1}"


def base_cell(ledger: Ledger, given: FormulaInput) -> BookCell:
    definition, stem = given.target.definition, stem_of(given.target.id, "0", given.row)
    if isinstance(definition, PriceDefinition):
        entry = definition.line(given.row).base.latest(given.day)
        name, unit = who_pays.figure_name(definition, given.row), definition.unit_of(given.row).text
        section, note = _BASE_PRICES, ""
    else:
        entry = definition.base.latest(given.day)
        name, unit = (
            _name_of(given),
            unit_or_base_year(definition, definition.base_year.on(given.day)),
        )
        period = definition.base_period.on(given.day)
        section, note = _BASE_VALUES, german.span(period) if period else ""
    assert entry
    label = german.with_commas(name, since(entry.day))
    cell = BookCell(stem, label, entry.value, unit, note=note, day=_day_or_none(entry.day))
    return ledger.add(section, cell, entry.place)


def since(day: date) -> str:
    return "" if day == date.min else f"ab {german.short_day(day)}"


def _day_or_none(day: date) -> date | None:
    return None if day == date.min else day


def _name_of(given: FormulaInput) -> str:
    return given.target.definition.name or given.target.id


def with_roundings(
    ledger: Ledger, section: BookSection, raw: BookCell, rounding: Rounding, result: BookCell
) -> BookCell:
    """A cell for each stage. The last has the stem of `result`; all have its label and day."""
    cell = raw
    for number, stage in enumerate(rounding, 1):
        is_last = number == len(rounding)
        step = BookCell(
            result.stem if is_last else f"{result.stem}_Stufe{number}",
            result.label if is_last else f"{result.label}, {number}. Rundung",
            round_by(cell.value, stage),
            result.unit,
            rounded((cell,), cell.value, stage),
            sentences.rounding((stage,)),
            day=result.day,
        )
        cell = ledger.add(section, step)
    return cell


class SymbolCells:
    """Enters what one symbol stood for at one adjustment."""

    def __init__(self, ledger: Ledger, tariff: LoadedTariff, given: FormulaInput) -> None:
        assert given.symbol
        self._ledger, self._tariff, self._given = ledger, tariff, given
        self._symbol, self._id, self._name = given.symbol, given.target.id, _name_of(given)
        base_year = given.mean and given.mean.base_year  # In a chain, it may be a later one.
        base_year = base_year or given.symbol.base_year.on(given.day)
        self._unit = unit_or_base_year(given.symbol, base_year)
        title = f"Werte zum {german.day(given.day)}"
        self._section = BookSection(WORKING, title, (given.day, 0))

    def derived(self, formula: CellFormula) -> BookCell:
        """The value of a symbol that has a formula of its own."""
        working = self._given.working
        assert working
        raw = self._result("Formel", "ungerundet", working.exact, formula, str(working.formula))
        return self._finished(raw)

    def looked_up(self) -> BookCell:
        """The value of any other symbol."""
        given, symbol = self._given, self._symbol
        if given.mean and given.origin != "key_date":
            return self._finished(self._mean(given.mean))
        if symbol.value is not None:
            return self._finished(self._input("", symbol.value, None, symbol.at("value")))
        if given.origin == "mean":
            stated = symbol.means.exactly(given.day)
            assert stated
            words = f"Mittel zum {german.short_day(stated.day)}"
            return self._finished(self._input(words, stated.value, stated.day, stated.place))
        return self._finished(self._dated(given.mean.window.start if given.mean else given.day))

    def _result(
        self, role: str, words: str, value: Decimal | Fraction, formula: CellFormula, note: str
    ) -> BookCell:
        """What is not rounded afterwards is the symbol's value already."""
        stem, label = stem_of(self._id, "Wert"), self._name
        if self._symbol.round:
            stem, label = stem_of(self._id, role), f"{self._name}, {words}"
        cell = BookCell(stem, label, value, self._unit, formula, note, day=self._given.day)
        return self._ledger.add(self._section, cell)

    def _finished(self, raw: BookCell) -> BookCell:
        result = BookCell(stem_of(self._id, "Wert"), self._name, raw.value, self._unit)
        result.day = self._given.day
        return with_roundings(self._ledger, self._section, raw, self._symbol.round, result)

    def _input(self, words: str, figure: Decimal, day: date | None, place: Place) -> BookCell:
        symbol = self._symbol
        is_final = not symbol.round and self._given.origin != "monthly"
        stem = stem_of(self._id, "Wert" if is_final else "Eingabe")
        cell = BookCell(stem, german.with_commas(self._name, words), figure, self._unit, day=day)
        if place == BUILT_IN and symbol.statutory:
            law = statutory_tables()[symbol.statutory]
            cell.note, cell.url = law.source, law.url
        elif symbol.source:
            cell.note, cell.url = symbol.source.name, symbol.source.url
        return self._ledger.add(_GIVEN_VALUES, cell, (place, day))

    def _dated(self, day: date) -> BookCell:
        entry = timeline(self._symbol).latest(day)
        assert entry
        assert entry.value is not None
        return self._input(since(entry.day), entry.value, _day_or_none(entry.day), entry.place)

    def _mean(self, mean: Mean) -> BookCell:
        months = self._ledger.run(stem_of(self._id, "Reihe"), self._months(mean), self._given.day)
        formula, note = call("AVERAGE", (months,)), f"Mittel: {german.span(mean.window)}"
        if mean.weights:
            weights = self._weights(mean, mean.weights)
            formula = (*call("SUMPRODUCT", (months,), (weights,)), "/", *call("SUM", (weights,)))
            note = f"Gewichtetes {note}"
        if mean.chain_factor:
            words = f"{self._name}, Verkettungsfaktor für {mean.base_year} = 100"
            factor = BookCell(stem_of(self._id, "Verkettung"), words, mean.chain_factor)
            formula = (*formula, "*", self._ledger.add(_GIVEN_VALUES, factor, mean.base_year))
            note += ", mal Verkettungsfaktor"
        return self._result("Mittel", "ungerundet", mean.value, formula, note)

    def _months(self, mean: Mean) -> list[BookCell]:
        """The cells that are averaged, which stand one below the other."""
        if self._given.origin == "monthly":
            inputs = [self._dated(month.span.start) for month in mean.observations]
            return self._by_month(mean, [(cell,) for cell in inputs], "Wert am Monatsersten")
        figures = [self._figures(month) for month in mean.observations]
        if not mean.weights or all(len(cells) == 1 for cells in figures):
            return [cell for cells in figures for cell in cells]
        stem = stem_of(self._id, "Tage")
        days = [self._ledger.run(stem, cells, cells[0].day) for cells in figures]
        return self._by_month(mean, [call("AVERAGE", (run,)) for run in days], "Mittel der Tage")

    def _by_month(self, mean: Mean, formulas: list[CellFormula], note: str) -> list[BookCell]:
        cells = []
        for month, formula in zip(mean.observations, formulas, strict=True):
            label = f"{self._name}, {german.period_name(month.span)}"
            value = month.figures[0] if len(month.figures) == 1 else month.value
            cell = BookCell("", label, value, self._unit, formula, note)
            cells.append(
                self._ledger.add(self._section, cell, (month.span, mean.window, *formulas))
            )
        return cells

    def _figures(self, month: Observation) -> list[BookCell]:
        """A month's value, or its daily quotes. Symbols that share a series share these cells."""
        files = (entry.value for entry in self._symbol.series)
        file = next(f for f in files if self._tariff.series_of(f).values.get(month.span) is month)
        series, source = self._tariff.series_of(file), self._symbol.source
        identity = series.file, file.identity, tuple(file.corrections.values())
        origin = german.with_commas(PurePath(file.file or "").name, file.code, file.column)
        name, url = (source.name, source.url) if source else ("", None)
        note = german.with_commas(name, origin and f"Datei {origin}")
        section = BookSection(INDEX_VALUES, self._name, note=note, url=url, series=identity)
        unit, status = (
            unit_or_base_year(self._symbol, series.base_year),
            "vorläufig" * month.provisional,
        )
        cells = []
        for number, figure in enumerate(month.figures, 1):
            quote = f"{number}. Notierung" if month.figures[1:] else ""
            label = german.with_commas(german.period_name(month.span), quote)
            cell = BookCell("", label, figure, unit, note=status, day=month.span.start)
            cells.append(self._ledger.add(section, cell, (identity, month.span, number)))
        return cells

    def _weights(self, mean: Mean, weights: tuple[Decimal, ...]) -> CellRun:
        """Windows over the same months of the year share them."""
        months = tuple((month.span.first % 12, month.span.length) for month in mean.observations)
        cells = []
        for number, (month, weight) in enumerate(zip(mean.observations, weights, strict=True)):
            name = german.day(month.span.start, "MMMM" if month.span.length == 1 else "QQQQ")
            cell = BookCell("", f"{self._name}, {name}", weight)
            cells.append(self._ledger.add(_WEIGHTS, cell, (self._id, months, weights, number)))
        return self._ledger.run(stem_of(self._id, "Gewichte"), cells, self._given.day)
