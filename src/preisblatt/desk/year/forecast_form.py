"""The fields of a forecast, and the prices that follow from them."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from preisblatt.desk.answers import Answers
from preisblatt.documents.sheet.prices.price_names import quote_name
from preisblatt.documents.wording import german, who_pays
from preisblatt.findings import Findings, Place
from preisblatt.forecast.assumptions import Assumptions
from preisblatt.forecast.guesses import Guess, read_guess
from preisblatt.forecast.outlook import Outlook, assumptions_for
from preisblatt.forecast.overlay import OpenValue
from preisblatt.forecast.subjects import by_subject, subjects_of
from preisblatt.forecast.tables import times_in_words, when_in_words
from preisblatt.forecast.tried_prices import FigureKey, subject_for
from preisblatt.reading.text import short_digest
from preisblatt.workflow.yearly_change import YearlyChange


class TrialField(NamedTuple):
    name: str
    label: str
    unit: str
    hint: str


class ForecastForm:
    """What is typed stands in the page's address, so trying writes nothing into the project."""

    def __init__(self, change: YearlyChange, answers: Answers) -> None:
        self._change, self.answers, self.findings = change, answers, Findings()
        self._assumptions: Assumptions | None = None
        self.outlook: Outlook | None = None
        guesses = self._guesses("annahme", subjects_of(change.tariff))
        charges = self._guesses(
            "preis", [subject_for(key) for key, _name, _unit in self._figures()]
        )
        with self.findings.collect():
            self._assumptions = assumptions_for(change.tariff, change.day, guesses)
            if not answers.faults:
                self.outlook = Outlook(self._assumptions, charges)
                self.findings.add(*self.outlook.findings)

    def _guesses(self, kind: str, subjects: list[str]) -> list[Guess]:
        read = (
            self.answers.read(_field(kind, own), partial(read_guess, own, place=Place("")))
            for own in subjects
        )
        return list(filter(None, read))

    def _figures(self) -> Iterator[tuple[FigureKey, str, str]]:
        """The key, name and unit of each recurring figure, whether it is known or not."""
        for network, calculator in self._change.period.calculators.items():
            where = calculator.terms.network_name(network)
            for price_id, price in calculator.terms.prices.items():
                if price.applies(self._change.day) and not price.unit.is_one_off:
                    for row in price.row_indices:
                        name = german.with_commas(who_pays.figure_name(price, row), where)
                        yield (price_id, network, row), name, price.unit_of(row).text

    @property
    def assumption_fields(self) -> list[TrialField]:
        if not (assumptions := self._assumptions):
            return []
        values = list(dict.fromkeys([*assumptions.open, *assumptions.carried]))
        return [
            TrialField(
                _field("annahme", subject), self._label(subject, own[0]), own[0].unit, _hint(own)
            )
            for subject, own in by_subject(self._change.tariff, values).items()
        ]

    def _label(self, subject: str, value: OpenValue) -> str:
        key, networks = value.holder.network, self._change.tariff.terms.networks
        where = networks[key].name if key and subject.endswith(f".{key}") else ""
        return german.with_commas(german.with_symbol(value.name, value.subject), where)

    @property
    def price_fields(self) -> list[TrialField]:
        expected = (
            {own.key: own.net.figure for own in self.outlook.untried.quotes} if self.outlook else {}
        )
        return [
            TrialField(
                _field("preis", subject_for(key)),
                name,
                f"{unit} netto",
                f"Erwartet: {german.number(expected[key])}" if key in expected else "",
            )
            for key, name, unit in self._figures()
        ]

    @property
    def tried(self) -> dict[str, list[str]]:
        """Each tried figure in words, by its price."""
        found: dict[str, list[str]] = {}
        for quote in self.outlook.period.quotes if self.outlook else ():
            if self.outlook and quote.key in self.outlook.tried:
                name, net = quote_name(self._change.tariff, quote), quote.net.figure
                found.setdefault(quote.id, []).append(
                    f"{name}: {german.amount(net, quote.unit)} netto"
                )
        return found

    def fields_of(self, price_id: str) -> list[str]:
        keys = (key for key, _name, _unit in self._figures() if key[0] == price_id)
        return [_field("preis", subject_for(key)) for key in keys]


def _field(kind: str, subject: str) -> str:
    return f"{kind}-{short_digest(subject)}"


def _hint(values: list[OpenValue]) -> str:
    known = dict.fromkeys(value.last for value in values if value.last)
    figures = (f"{german.number(last.figure)} ({when_in_words(last.when)})" for last in known)
    last = f"Zuletzt {german.listing(figures)}." if known else "Ein früherer Wert fehlt."
    return german.unbroken(f"{german.capitalised(times_in_words(values))}. {last}")
