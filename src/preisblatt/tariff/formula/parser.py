"""Formula text to tree, by recursive descent."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal

from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import Message, _
from preisblatt.reading import limits
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.text import SPREADSHEET_ERROR
from preisblatt.reading.thousands import ambiguous, has_doubtful_point
from preisblatt.tariff.formula.names import (
    FUNCTIONS,
    is_name,
    is_present_of,
    spells_one_of,
    stems_of,
)
from preisblatt.tariff.formula.tokens import Token, tokens_in, two_readings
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
    as_text,
    walk,
)

MOST_PLACES = 12

_BRACKETS = {"(": "()", "[": "[]"}
_EQUALS = Token("=")


def parse_formula(text: str, place: Place, known: Collection[str] = ()) -> Formula:
    """`known` has the names that the file defines. A name stays as it is spelled in `text`."""
    if len(text) > limits.FORMULA_LENGTH:
        raise fault("too-large", place, _("formula-too-long", count=limits.FORMULA_LENGTH))
    if spreadsheet := SPREADSHEET_ERROR.search(text):
        message = _("formula-has-spreadsheet-error", text=spreadsheet[0])
        raise fault("unknown-reference", place, message)
    left, right = _sides(tokens_in(text, place, known), place)
    parser = _Parser(right, place, known)
    root = parser.sum()
    if parser.next:
        raise parser.stray()
    formula = Formula(root, place, left)
    if left and not formula.names:
        raise parser.fail(_("formula-is-worked-example"))
    return formula


def _sides(tokens: list[Token], place: Place) -> tuple[str, list[Token]]:
    """The name before the `=`, if there is one, and all that follows it."""
    if _EQUALS not in tokens:
        return "", tokens
    position = tokens.index(_EQUALS)
    left, right = " ".join(token.text for token in tokens[:position]), tokens[position + 1 :]
    if _EQUALS in right or (left and not is_name(left)):
        raise fault("formula-syntax", place, _("formula-is-worked-example"))
    return left, right


@dataclass
class _Parser:
    tokens: list[Token]
    place: Place
    known: Collection[str]
    position: int = 0
    depth: int = 0

    @property
    def next(self) -> str:
        return self.ahead(0)

    def ahead(self, count: int) -> str:
        position = self.position + count
        return self.tokens[position].text if 0 <= position < len(self.tokens) else ""

    def take(self) -> str:
        token = self.next
        self.position += 1
        return token

    def sum(self) -> Expression:
        parts = [("+", self.product())]
        while self.next in ("+", "-"):
            parts.append((self.take(), self.product()))
            self.refuse_percent_of(parts[-2][1], *parts[-1])
        return Sum(tuple(parts)) if len(parts) > 1 else parts[0][1]

    def refuse_percent_of(self, before: Expression, sign: str, term: Expression) -> None:
        """`AP_0 + 5 %` may add five percent. Among the weights in a bracket, 5 % is 0,05."""
        has_a_name = any(isinstance(node, Name) for node in walk(before))
        is_an_amount = isinstance(before, Name) or (has_a_name and not self.depth)
        if isinstance(term, Number) and term.unit == "%" and is_an_amount:
            amount, share = as_text(before), as_text(term)
            first, second = f"{amount} * (1 {sign} {share})", f"{amount} {sign} {share}"
            raise two_readings(f"{amount} {sign} {self.ahead(-1)} %", first, second, self.place)

    def product(self) -> Expression:
        parts = [("*", self.factor())]
        while True:
            if self.next in ("*", "/"):
                parts.append((self.take(), self.factor()))
            elif self.next in ("x", "X") and _begins_a_value(self.ahead(1)):
                parts.append(("*", self.behind_x(parts[-1][1])))
            elif self.lacks_only_its_sign():
                parts.append(("*", self.without_a_sign(*parts[-1])))
            else:
                return Product(tuple(parts)) if len(parts) > 1 else parts[0][1]

    def behind_x(self, before: Expression) -> Expression:
        x, factor = self.take(), self.factor()
        if x in self.known:
            a, b = as_text(before), as_text(factor)
            raise two_readings(f"{a} {x} {b}", f"{a} * {b}", f"{a} * {x} * {b}", self.place)
        return factor

    def lacks_only_its_sign(self) -> bool:
        """Two words may be one name, `2 (3)` a net and a gross price, and `runden(` a function."""
        before, token = self.ahead(-1), self.next
        if token in _BRACKETS:
            is_a_function = before.islower() and len(before) > 2 and not self.is_a_value(before)
            return not is_a_function and (self.ahead(2) != ")" or is_name(self.ahead(1)))
        if is_name(before) and is_name(token):
            return _is_base_of(token, before) or all(map(self.is_a_value, (before, token)))
        return _begins_a_value(token) and not token[0].isdigit()

    def is_a_value(self, word: str) -> bool:
        return spells_one_of(word, self.known) or word.endswith("0")

    def without_a_sign(self, operator: str, before: Expression) -> Expression:
        factor = self.factor()
        a, b = as_text(before), as_text(factor)
        if isinstance(before, Name) and _is_base_of(b, a):  # A PDF's text has no fraction bars.
            raise two_readings(f"{a} {b}", f"{a}/{stems_of(b)[0]}_0", f"{a} * {b}", self.place)
        if operator == "/":
            raise two_readings(f"… / {a} {b}", f"… / {a} * {b}", f"… / ({a} * {b})", self.place)
        return factor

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
        commas = any("," in other.text for other in self.tokens)
        if has_doubtful_point(token) and (commas or token.endswith(".000")):
            raise ambiguous(token, self.place)
        value, unit = parse_number(token, self.place), self.tokens[self.position - 1].unit
        return Number(Decimal(f"{value:f}e-2") if unit == "%" else value, unit)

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
        token, before = self.next, self.ahead(-1)
        if token in ")]":
            return self.fail(_("bracket-not-opened", token=token))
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


def _begins_a_value(token: str) -> bool:
    return token in _BRACKETS or token[:1].isalnum()


def _is_base_of(name: str, present: str) -> bool:
    return any(is_present_of(present, stem) for stem in stems_of(name))
