"""What the rules say of a document, and how that is settled. This is where nothing is guessed.

A rule only makes claims, each with its passage. A value is taken if all claims on it agree.
If they differ, or one of them doubts, or a value that is needed has none, that is a question.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum

from preisblatt.i18n import Message, _
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading.numbers import find_number
from preisblatt.tariff.changes.edits import Keys, Value
from preisblatt.tariff.loading.open_questions import OPEN

LEFT_OUT = ""  # the value of a key that the tariff is not to have
SAYS_BOTH = _("document-says-both")


class Reach(IntEnum):
    """How many prices or symbols a sentence is about. The more particular one counts."""

    EXPRESSLY_ALL = 0  # It allows no exception, so it counts beside any other.
    NAMED = 1
    SECTION = 2
    DOCUMENT = 3
    EXAMPLE = 4  # It shows the rule only by one year's case.


@dataclass(frozen=True)
class Claim:
    """With a `doubt`, the value is at most a proposal."""

    value: Value | None
    excerpt: Excerpt | None
    reach: Reach = Reach.NAMED
    doubt: Message | None = None


@dataclass(frozen=True)
class Question:
    keys: Keys
    message: Message
    why: Message  # what the document says, or fails to say
    excerpts: tuple[Excerpt, ...]
    options: tuple[Claim, ...]

    @property
    def key(self) -> str:
        return ".".join(map(str, self.keys))


@dataclass
class Settled:
    """An entry of the tariff, such as a price, with the passage for each of its keys."""

    values: dict[str, Value] = field(default_factory=dict)
    sources: dict[Keys, Excerpt] = field(default_factory=dict)
    questions: list[Question] = field(default_factory=list)
    unsettled: list[Question] = field(default_factory=list)  # the same, and those with an answer

    def known(self, key: str) -> Value | None:
        """None for what is open or left out."""
        return None if self.values.get(key) == OPEN else self.values.get(key)

    def put(self, key: str, value: Value, excerpt: Excerpt | None = None) -> None:
        self.values[key] = value
        if excerpt:
            self.sources[key,] = excerpt

    def adopt(self, keys: Keys, inner: "Settled") -> Mapping[str, Value]:
        """Take over the passages and the questions of an entry below this one."""
        self.sources |= {(*keys, *own): excerpt for own, excerpt in inner.sources.items()}
        self.questions += [replace(own, keys=(*keys, *own.keys)) for own in inner.questions]
        self.unsettled += inner.unsettled
        return inner.values


class Entry(Settled):
    """`answers` are the user's, by the keys of their questions."""

    def __init__(self, answers: Mapping[str, Value], *places: Keys) -> None:
        """`places` are the keys under which the entry may stand in the tariff."""
        super().__init__()
        self._answers, self._places = answers, places

    def answer(self, key: str) -> Value | None:
        names = (".".join(map(str, (*place, key))) for place in self._places)
        return next((self._answers[name] for name in names if name in self._answers), None)

    def settle(
        self,
        key: str,
        claims: Iterable[Claim],
        needed: Message | None = None,
        offers: Sequence[Claim] = (),
        asking: Message | None = None,
    ) -> Value | None:
        """`needed` is the question for a key that must have a value, and `asking` for any other.

        `offers` are further options for the answer.
        """
        claims = most_particular(list(claims))
        options, value = _with_values(claims), self.answer(key)
        if len(options) == 1 and not any(claim.doubt for claim in claims):
            value = options[0].value if value is None else value
        elif claims or needed:
            question = _question(key, needed or asking, claims, offers)
            self.unsettled.append(question)
            if value is None:
                self.questions.append(question)
                self.put(key, OPEN, next(iter(question.excerpts), None))
        if value is not None and value != LEFT_OUT:
            alike = [own for own in claims if _is_same(own.value, value)]
            self.put(key, value, next((own.excerpt for own in alike or claims), None))
        return self.known(key)

    def take_if_clear(self, key: str, claims: Iterable[Claim]) -> Value | None:
        """For what no figure depends on, and what is not worth a question."""
        options = distinct(most_particular(list(claims)))
        if len(options) == 1 and options[0].value and not options[0].doubt:
            self.put(key, options[0].value, options[0].excerpt)
        return self.known(key)


def most_particular(claims: list[Claim]) -> list[Claim]:
    narrowest = min((claim.reach for claim in claims if claim.reach), default=Reach.NAMED)
    return [claim for claim in claims if claim.reach <= narrowest]


def distinct(claims: Iterable[Claim]) -> list[Claim]:
    """The first claim for each value. 55 and 55,00 are one."""
    found: list[Claim] = []
    for claim in claims:
        if not any(_is_same(claim.value, own.value) for own in found):
            found.append(claim)
    return found


def _is_same(one: Value | None, other: Value | None) -> bool:
    if isinstance(one, str) and isinstance(other, str) and find_number(one) is not None:
        return find_number(one) == find_number(other)
    return one == other


def _with_values(claims: Iterable[Claim]) -> list[Claim]:
    return distinct(claim for claim in claims if claim.value is not None)


def _question(
    key: str, message: Message | None, claims: list[Claim], offers: Sequence[Claim]
) -> Question:
    assert message
    doubt = next((claim.doubt for claim in claims if claim.doubt), None)
    why = doubt or (SAYS_BOTH if _with_values(claims) else _("document-is-silent"))
    excerpts = dict.fromkeys(own.excerpt for own in claims or offers if own.excerpt)
    return Question((key,), message, why, tuple(excerpts), tuple(_with_values([*claims, *offers])))
