"""All that the rules have read in one document."""

from datetime import date

from preisblatt.importing.rules.examples import PrintedExample, worked_examples
from preisblatt.importing.rules.further_terms import read_further_terms
from preisblatt.importing.rules.prices.all_prices import printed_prices
from preisblatt.importing.rules.prices.printed_price import PrintedPrice
from preisblatt.importing.rules.rounding import read_rounding
from preisblatt.importing.rules.subjects import ClaimList, Subjects
from preisblatt.importing.rules.symbols.legend import read_symbol_words, window_sentences
from preisblatt.importing.rules.symbols.printed_values import printed_values
from preisblatt.importing.rules.time.adjustments import read_adjustments
from preisblatt.importing.text.survey import Survey
from preisblatt.pricing.exact import round_to
from preisblatt.pricing.prices.formula_evaluation import value_or_none
from preisblatt.tariff.values.rounding import places_of


class Readings:
    """`first_day` tells this year's figures from others. It is None while it is a question."""

    def __init__(self, survey: Survey, first_day: date | None) -> None:
        self.survey, self.cast, self.first_day = survey, survey.cast, first_day
        self.prices = printed_prices(survey, first_day)
        self.subjects, self.claims = Subjects(survey), ClaimList()
        read_adjustments(survey.statements, self.subjects, self.claims)
        read_rounding(survey.statements, self.subjects, self.claims)
        read_further_terms(survey.statements, self.subjects, self.claims)
        read_symbol_words(survey, self.subjects, self.claims)
        self.windows = window_sentences(survey, self.subjects, first_day)
        self.values = printed_values(survey, self.subjects)
        self.examples = list(worked_examples(survey.equations, self.cast))

    def prices_of(self, price_id: str, *kinds: str) -> list[PrintedPrice]:
        return [own for own in self.prices if own.price == price_id and own.kind in kinds]

    def is_current(self, example: PrintedExample) -> bool:
        """Whether it leads to a printed price. Any other may be of another year, or made up."""
        result, value = example.equation.result, value_or_none(example.equation.figures[0].root, {})
        return any(
            (result and result.value == own.amount.value)
            or (
                value is not None
                and round_to(value, places_of(own.amount.value)) == own.amount.value
            )
            for own in self.prices_of(example.of, "current")
        )
