"""What a document says in two ways. An answer settles the tariff, but the text stays wrong."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from preisblatt.i18n import _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.claims import SAYS_BOTH, Question
from preisblatt.reading.numbers import find_number, written

_KEYS_OF_FIGURES = ("base", "value", "values", "means", "stated")
_KEYS_OF_RULES = (
    "formula",
    "adjusts",
    "first_adjustment",
    "round",
    "window",
    "base_period",
    "tiers",
)
_CONTRADICTS = (SAYS_BOTH, _("text-has-other-weights"), _("months-make-no-window"))


def contradictions(questions: Iterable[Question]) -> Iterator[AuditResult]:
    passages = set()  # One sentence may be about many symbols.
    for own in questions:
        if own.keys[-1] in _KEYS_OF_FIGURES:
            yield from _printed_twice(own)
        elif own.keys[-1] in _KEYS_OF_RULES and own.why in _CONTRADICTS:
            if own.excerpts and own.excerpts not in passages:
                message = own.message + own.why + _("contradiction-stays")
                yield AuditResult("contradiction", message, own.excerpts[-1], severity="warning")
            passages.add(own.excerpts)


def _printed_twice(question: Question) -> Iterator[AuditResult]:
    figures = sorted(
        (own.excerpt, figure)
        for own in question.options
        if own.excerpt and own.excerpt in question.excerpts and not own.doubt
        if (figure := _figure_in(own.value)) is not None
    )
    if len(figures) != 2:
        return
    (at, first), (other, second) = figures
    if at.passage != other.passage:  # Two in one row may be for two networks.
        message = _("figure-is-printed-twice", first=written(first), second=written(second))
        yield AuditResult("figure-mismatch", message, at, first, second)


def _figure_in(value: object) -> Decimal | None:
    while isinstance(value, dict) and len(value) == 1:
        value = next(iter(value.values()))
    return find_number(value) if isinstance(value, str) else None
