"""Formula text to tree, by recursive descent."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading import limits
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.tariff.formula.tree import (
    Call,
    Expression,
    Formula,
    Group,
    Name,
    Negation,
    Number,
    Product,
    Sum,
)

FUNCTIONS = ("min", "max", "round", "prev")
MOST_PLACES = 12

_NAME = r"[^\W\d_][^\W_]*(?:_[^\W_]+)*"
_TOKEN = re.compile(rf"[0-9]+(?:[.,][0-9]+)*|{_NAME}|\S")
_PASTED = str.maketrans("·×⋅∙∗•−–—÷", "******---/")
_SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_BRACKETS = {"(": "()", "[": "[]"}


def plain_name(text: str) -> str:
    """`L₀` as `L_0`, and `CO₂₀` as `CO_2_0`."""
    text = re.sub("(?<=[₁-₉])₀(?![₀-₉])", "_0", text)
    return re.sub("_?([₀-₉]+)", lambda run: "_" + run[1].translate(_SUBSCRIPT_DIGITS), text)


def is_name(text: str) -> bool:
    powers = any(letter.isnumeric() and not letter.isascii() for letter in text)
    return bool(re.fullmatch(_NAME, text)) and not powers and text not in FUNCTIONS


def parse_formula(text: str, place: Place) -> Formula:
    if len(text) > limits.FORMULA_LENGTH:
        raise fault("too-large", place, _("formula-too-long", count=limits.FORMULA_LENGTH))
    if spreadsheet := SPREADSHEET_ERROR.search(text):
        message = _("formula-has-spreadsheet-error", text=spreadsheet[0])
        raise fault("unknown-reference", place, message)
    parser = _Parser(_TOKEN.findall(plain_name(text).translate(_PASTED)), place)
    root = parser.sum()
    if parser.next:
        raise parser.stray()
    return Formula(root, place)


@dataclass
class _Parser:
    tokens: list[str]
    place: Place
    position: int = 0
    depth: int = 0

    @property
    def next(self) -> str:
        return self.tokens[self.position] if self.position < len(self.tokens) else ""

    def take(self) -> str:
        token = self.next
        self.position += 1
        return token

    def sum(self) -> Expression:
        parts = self.chain(("+", "-"), self.product)
        return Sum(parts) if len(parts) > 1 else parts[0][1]

    def product(self) -> Expression:
        parts = self.chain(("*", "/"), self.factor)
        return Product(parts) if len(parts) > 1 else parts[0][1]

    def chain(
        self, operators: tuple[str, str], operand: Callable[[], Expression]
    ) -> tuple[tuple[str, Expression], ...]:
        parts = [(operators[0], operand())]
        while self.next in operators:
            parts.append((self.take(), operand()))
        return tuple(parts)

    def factor(self) -> Expression:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise fault("too-large", self.place, _("formula-too-deep", count=limits.FORMULA_DEPTH))
        node = self.atom(self.take())
        self.depth -= 1
        return node

    def atom(self, token: str) -> Expression:
        if token == "-":
            return Negation(self.factor())
        if token in _BRACKETS:
            inner = self.sum()
            self.expect(_BRACKETS[token][1])
            return Group(inner, _BRACKETS[token])
        if re.match("[0-9]", token):
            return self.number(token)
        if token.casefold() in FUNCTIONS and self.next == "(":
            return self.call(token.casefold())
        if is_name(token):
            return Name(token)
        if not token:
            raise self.fail(_("formula-ends-early"))
        raise self.fail(_("operand-expected", token=token))

    def number(self, token: str) -> Number:
        commas = any("," in other for other in self.tokens)
        if has_doubtful_point(token) and (commas or token.endswith(".000")):
            raise ambiguous(token, self.place)
        return Number(parse_number(token, self.place))

    def call(self, function: str) -> Expression:
        self.expect("(")
        arguments = [self.sum()]
        while self.next == ";":
            self.take()
            arguments.append(self.sum())
        self.expect(")")
        match function, arguments:
            case "prev", [Name(name, previous=False)]:
                return Name(name, previous=True)
            case "round", [_, Number(places)] if places in range(MOST_PLACES + 1):
                return Call(function, tuple(arguments))
            case "min" | "max", [_, _, *_]:
                return Call(function, tuple(arguments))
        usage = {"prev": "prev(X)", "round": "round(x; 2)"}.get(function, f"{function}(a; b)")
        raise self.fail(_("function-usage", function=function, usage=usage))

    def expect(self, token: str) -> None:
        if self.next in ("", ")", "]") and self.next != token:
            raise self.fail(_("bracket-not-closed", token=token))
        if self.next != token:
            raise self.stray()
        self.take()

    def stray(self) -> PreisblattError:
        token, before = self.next, self.tokens[self.position - 1]
        if token in ")]":
            return self.fail(_("bracket-not-opened", token=token))
        if token == "=":
            return self.fail(_("formula-has-equals-sign"))
        if token == ",":
            return self.fail(_("arguments-need-semicolon"))
        if token == "%":
            return self.fail(_("percentage-as-factor"))
        if token not in _BRACKETS and not token[0].isalnum():
            return self.fail(_("sign-has-no-meaning", token=token))
        message = _("operator-missing", a=before, b=token)
        if token == "(" and before.islower() and len(before) > 2:
            message += _("if-it-is-a-function", hint=suggestion(before, FUNCTIONS))
        return self.fail(message)

    def fail(self, message: Message) -> PreisblattError:
        return fault("formula-syntax", self.place, message)
