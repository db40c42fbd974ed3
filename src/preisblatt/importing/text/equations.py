"""The formulas and the worked examples in a document."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from preisblatt.findings import Place, PreisblattError
from preisblatt.i18n import Message
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.reading import limits
from preisblatt.tariff.formula.names import BASE, WORD, is_name, is_present_of, stems_of
from preisblatt.tariff.formula.parser import parse_formula
from preisblatt.tariff.formula.tokens import in_plain_notation
from preisblatt.tariff.formula.tree import Formula, Name, Number, Product, walk

_EQUALS = re.compile("[=≈]")
_LEFT = re.compile(
    r"(?<![\w-])[^\W\d]\w*(?:-[A-ZÄÖÜ]\w+)?(?: ?\((?:neu|[tn1]|aktuell)\)| (?:neu|aktuell)| _\w+)?"
    r"(?= ?(?:[(\[](?:in )?(?:€|ct|EUR)[^=]{0,15}[)\]])? *$)"
)
_OPERATOR = r"[-+−–*·⋅∙•×/:÷]|\bmal\b|(?<![^\s\d)])x(?![a-z])"
_ENDS_OPEN = re.compile(r"(?:[+*·⋅∙•×/=(\[]| [-−–x])\s*$")
_BEGINS_OPEN = re.compile(r"\s*(?:[+*·⋅∙•×/=)\]]|[−–x] )")
_PROSE_FOLLOWS = re.compile(
    r"\s*$|[.,;:](?:\s|$)|\s*\t|\s+(?!x\b|mal\b)[a-zäöü]{2,}\b|\s+(?:Dabei|Hierbei|Darin|Es)\b"
    r"|\s*[(\[](?:in |netto|gerundet|€|ct|EUR|Cent|Euro)|\s+(?:€|ct|EUR|Cent|Euro)"
    r"|(?<=€) [A-ZÄÖÜ][a-zäöü]{4}"
)
_LOOKS_LIKE_A_FORMULA = re.compile(
    rf"^\W*\w+[0₀o)] ?(?:{_OPERATOR}|[(\[])|[^\W\d]1? ?/ ?\w+ ?\(?[0₀]\b|\[Bild"
)
_WORDS = re.compile(rf"{WORD}(?: (?!x\b){WORD})+")
_UNIT = re.compile(r"(?:€|EURO?|Euro|[Cc]t\.?|Cent|\bt|kg)(?: ?/ ?[\w²³]+)+")
_UP_TO_THE_NEXT_OF_A_LIST = re.compile(r"[\d.,]+(?: \S+)? / [^\W\d]\w*[0₀] ?")  # L0 = 1 / I0 = 2
_MOST_TRIES = 60


@dataclass(frozen=True)
class Equation:
    """`AP = AP0 * G/G0 = 10 * 120/100 = 12`. Any of its sides may be lacking."""

    excerpts: tuple[Excerpt, ...]  # one for each block that it runs over
    left: str
    sides: tuple[Formula, ...]
    fault: Message | str | None = None  # why it cannot be read

    @property
    def excerpt(self) -> Excerpt:
        return self.excerpts[0]

    @property
    def formula(self) -> Formula | None:
        """Of two sides with names, the later spells out the earlier."""
        return next((side for side in reversed(self.sides) if side.names), None)

    @property
    def figures(self) -> list[Formula]:
        """The sides that have only numbers."""
        return [side for side in self.sides if not side.names]

    @property
    def is_example(self) -> bool:
        return any(_count_of_numbers(side) > 1 for side in self.figures)

    @property
    def result(self) -> Number | None:
        results = (side.root for side in self.figures if isinstance(side.root, Number))
        return next(results, None) if self.is_example or self.formula else None


def _count_of_numbers(side: Formula) -> int:
    return sum(isinstance(node, Number) for node in walk(side.root))


def equations_in(blocks: Sequence[Excerpt]) -> Iterator[Equation]:
    """Not `L0 = 104,0`, and not `L = Lohnindex`: an equation computes something."""
    openings = [block.text for block in blocks]
    for run in _runs(blocks):
        text = " ".join(own.text for own in run)
        position = 0
        while sign := _EQUALS.search(text, position):
            equation, end = _equation_at(text, position, sign.start(), run, openings)
            if equation:
                yield equation
            position = max(end, sign.end())


def _runs(blocks: Sequence[Excerpt]) -> Iterator[list[Excerpt]]:
    """Each block, with those over which its equation runs on."""
    run = list(blocks[:1])
    for before, block in pairwise(blocks):
        tail = " ".join(own.text for own in run[-4:]).partition("=")
        is_in_brackets = tail[2].count("(") + tail[2].count("[") > len(
            re.findall(r"[)\]]", tail[2])
        )
        is_open = _ENDS_OPEN.search(before.text) and re.search(_OPERATOR, tail[2] + block.text)
        goes_on = _BEGINS_OPEN.match(block.text) and not re.match(r"\*+ ?\w+ \w+ \w+", block.text)
        if (
            tail[1]
            and len(run) < 6
            and (goes_on or ((is_open or is_in_brackets) and "=" not in block.text))
        ):
            run.append(block)
        else:
            yield run
            run = [block]
    if run:
        yield run


def _equation_at(
    text: str, first: int, sign: int, run: list[Excerpt], openings: list[str]
) -> tuple[Equation | None, int]:
    """The equation around the sign at `sign`, and its end. It begins at `first` or later."""
    first = max(first, sign - 300)
    left, sides, start = "", [], sign
    if figures := _figures_before(text[first:sign]):
        sides, start = [figures[0]], first + figures[1]
    elif name := _LEFT.search(text[first:sign].replace("\t", " ")):
        left = re.sub(r" ?\((\w+)\)| _?(\w+)", r"_\1\2", in_plain_notation(name[0]))
        start = first + name.start()
    end = sign
    while following := re.match(r"\s*[=≈]\s*", text[end:]):
        rest = _EQUALS.split(text[end + following.end() :][: limits.FORMULA_LENGTH])[0]
        if _UP_TO_THE_NEXT_OF_A_LIST.fullmatch(rest) and not sides:
            break
        side, length, fault = _longest_side(rest, openings)
        if not side and not sides and is_name(left) and _LOOKS_LIKE_A_FORMULA.search(rest[:80]):
            end += following.end() + len(rest.rstrip())
            return Equation(
                _excerpts(run, start, end), left, (_names_alone(rest, left),), fault
            ), end
        if not side:
            break
        sides.append(Formula(side.root, side.place, left))
        end += following.end() + length
    equation = Equation(_excerpts(run, start, max(end, start + 1)), left, tuple(sides))
    computes = equation.formula and re.search(_OPERATOR, _UNIT.sub("", text[sign:end]))
    if (computes and is_name(left)) or (equation.is_example and (left or len(sides) > 1)):
        return equation, end
    return None, sign


def _names_alone(text: str, left: str) -> Formula:
    """Of a formula that cannot be read, the symbols that stand beside their base values."""
    words = dict.fromkeys(re.findall(WORD, in_plain_notation(text).replace("(0)", "_0")))
    bases = {word: stems_of(word) for word in words if stems_of(word) and len(word) < 12}
    stems = {stem for own in bases.values() for stem in own}
    names = [word for word in words if any(is_present_of(word, stem) for stem in stems)]
    names += [
        word for word, own in bases.items() if word.endswith("0") or set(own) & {*names, left}
    ]
    return Formula(
        Product(tuple(("*", Name(name)) for name in names or [left + BASE])), Place(""), left
    )


def _parsed(text: str, known: Sequence[str] = ()) -> Formula:
    """In a document, 1.200 is twelve hundred. A share is a factor, whether or not it is "in %"."""
    text = re.sub(r"(?<=\d)\.(?=\d{3}\b)", "", text) if not re.search(r"\b0\.\d", text) else text
    text = re.sub(r"/ ?\((\w+) ?[·*×] ?(a|Jahr|Monat)\)", r"/\1/\2", text).replace(" mal ", " * ")
    return parse_formula(re.sub(r" in (?:%|Prozent)", "", text), Place(""), known)


def _longest_side(text: str, openings: list[str]) -> tuple[Formula | None, int, Message | str]:
    """The longest beginning of `text` that is a formula, and after which only prose follows."""
    names = [
        words
        for words in _WORDS.findall(re.sub(r" in (?:%|Prozent)", "", text))
        if any(opening.startswith(words) and "=" not in opening[:40] for opening in openings)
    ]
    ends = [end for end in range(1, len(text) + 1) if _may_end(text, end)]
    fault: Message | str = ""
    for end in reversed(ends[:_MOST_TRIES]):
        try:
            return _parsed(text[:end], names), end, ""
        except PreisblattError as problem:
            fault = problem.findings[0].message
    return None, 0, fault


def _may_end(text: str, end: int) -> bool:
    is_behind_a_value = not text[end - 1].isspace() and text[end - 1] not in ".,;"
    is_behind_prose = re.search(
        r"[\w)€] [a-zäöü]{2,}$|€ [A-ZÄÖÜ][a-zäöü]{4,}$", text[:end]
    ) and not re.search(r" (?:x|mal|in) \w+$", text[:end])
    has_a_label = re.search(r"[^\W\d]{4}: ", text[:end])  # A colon that divides has two spaces.
    return (
        is_behind_a_value
        and not (is_behind_prose or has_a_label)
        and bool(_PROSE_FOLLOWS.match(text, end))
    )


def _figures_before(text: str) -> tuple[Formula, int] | None:
    """The calculation that ends `text`, and where it starts."""
    starts = [own.start() for own in re.finditer(r"(?<![\w,.])[\d(\[]", text)]
    for start in starts[-_MOST_TRIES:]:
        if re.search(r"(?:[+−*·⋅∙•×/]| [-–x])\s*$", text[:start]) or re.search(
            r"\S: ", text[start:]
        ):
            continue  # It would be only the end of a calculation that cannot be read.
        try:
            side = _parsed(text[start:])
        except PreisblattError:
            continue
        is_a_code_or_a_date = (
            re.search(r"\d{4}|\d\.\d", text[start:]) and " " not in text[start:].strip()
        )
        if not side.names and _count_of_numbers(side) > 1 and not is_a_code_or_a_date:
            return side, start
    return None


def _excerpts(run: list[Excerpt], start: int, end: int) -> tuple[Excerpt, ...]:
    found = []
    for block in run:
        length = len(block.text)
        if start < length and end > 0:
            found.append(block.part(max(start, 0), min(end, length)))
        start, end = start - length - 1, end - length - 1
    return tuple(found)
