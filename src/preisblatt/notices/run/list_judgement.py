"""Where much of a list is implausible in one way, the cause lies in the list as a whole."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from statistics import median_low

from preisblatt.checks.acceptance import acceptance_of
from preisblatt.findings import Finding, error, with_lines
from preisblatt.i18n import N_, Message, _
from preisblatt.notices.customers.customer_list import CustomerList
from preisblatt.notices.customers.fields import INSTALMENT, KW, KWH
from preisblatt.notices.customers.header_words import header_words
from preisblatt.notices.customers.plausibility import Oddity, Way
from preisblatt.remedies import Remedy
from preisblatt.tariff.model.tariff_terms import TariffTerms

_FEWEST = 3  # rows. Each of fewer has its own warning.
_SHARE = Fraction(1, 3)
_SHARE_GARBLED = Fraction(1, 10)  # Most rows have no umlaut, and so show nothing.
_ALIKE = Fraction(4, 3)  # Factors of one cause lie this close to their median.
_KEPT = 50  # oddities of each way
_SAYINGS: dict[Way, str] = {
    "much_heat": N_("many-consumptions-too-high"),
    "little_heat": N_("many-consumptions-too-low"),
    "high_instalment": N_("many-instalments-too-high"),
    "low_instalment": N_("many-instalments-too-low"),
}


@dataclass
class ListJudgement:
    """Counts the rows that were judged, by the field, and those that were found odd."""

    judged: Counter[str] = field(default_factory=Counter)
    counts: Counter[Way] = field(default_factory=Counter)
    first: dict[Way, list[Oddity]] = field(default_factory=lambda: defaultdict(list))

    def add(self, name: str, oddity: Oddity | None) -> None:
        self.judged[name] += 1
        if oddity and oddity.factor:  # An empty house uses no heat, in any unit.
            self.counts[oddity.way] += 1
            self.first[oddity.way].append(oddity)

    def merge(self, other: "ListJudgement") -> None:
        self.judged.update(other.judged)
        self.counts.update(other.counts)
        for way, oddities in other.first.items():
            self.first[way] = (self.first[way] + oddities)[:_KEPT]

    def faults(self, customers: CustomerList, terms: TariffTerms) -> Iterator[Finding]:
        """The first cause alone, since a wrong consumption makes each instalment look wrong."""
        for way, saying in _SAYINGS.items():
            count, judged = self.counts[way], self.judged[KWH if "heat" in way else INSTALMENT]
            if count < _FEWEST or self._of_one_cause(way) < judged * _SHARE:
                continue
            example, factor = self.first[way][0].finding, self._usual_factor(way)
            if acceptance_of(terms, example.code, None):
                continue
            cause = _cause(customers, way, factor, is_everywhere=count * 10 >= judged * 9)
            message = _(saying, count=count, rows=judged) + cause
            message += Remedy.ACCEPT_FIGURES(code=example.code)
            message = with_lines(message + _("one-such-row"), [example.as_message()])
            yield error("implausible-list", customers.header.place, message)
            return

    def _usual_factor(self, way: Way) -> Fraction:
        return median_low(oddity.factor for oddity in self.first[way])

    def _of_one_cause(self, way: Way) -> Fraction:
        """How many rows. Customers may choose low instalments, but each by another amount."""
        if way != "low_instalment":
            return Fraction(self.counts[way])
        usual, known = self._usual_factor(way), self.first[way]
        alike = sum(1 / _ALIKE < oddity.factor / usual < _ALIKE for oddity in known)
        return Fraction(self.counts[way] * alike, len(known))


def _cause(customers: CustomerList, way: Way, factor: Fraction, is_everywhere: bool) -> Message:
    """A unit is proposed only where it would mend nearly all rows, and the header names none."""
    units = [
        (KWH, "little_heat", "MWh", Fraction(1, 1000)),
        (KW, "much_heat", "MW", Fraction(1000)),
        (INSTALMENT, "high_instalment", "ct", Fraction(100)),
    ]
    for name, its_way, unit, its_factor in units:
        columns = customers.figure_columns.get(name, [])
        is_unnamed = len(columns) == 1 and not header_words(customers.header[columns[0]]).unit
        if way == its_way and is_everywhere and is_unnamed and 4 < 10 * factor / its_factor < 25:
            header = customers.as_written[columns[0]]
            message = _("column-is-likely-in", header=header, unit=unit)
            return message + Remedy.MAP_AS(name=f"{name} ({unit})", header=header)
    if way == "low_instalment":
        return _("check-interval-and-heat")
    return _("check-units-of-heat") if "heat" in way else _("check-interval-and-unit")


def garbled_list(
    rejected: list[tuple[str, Finding]], rows: int, customers: CustomerList
) -> Iterator[Finding]:
    """Not every wrong character shows. Where many do, rows that look right may be wrong too."""
    garbled = [finding for _number, finding in rejected if finding.code == "bad-encoding"]
    if len(garbled) >= _FEWEST and len(garbled) >= rows * _SHARE_GARBLED:
        message = with_lines(_("list-is-garbled", count=len(garbled)), [garbled[0].as_message()])
        yield error("implausible-list", customers.header.place, message)
