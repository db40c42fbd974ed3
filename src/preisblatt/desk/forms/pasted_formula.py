"""A formula as a contract prints it, in the tariff's notation. The user sees it typeset."""

import re
from decimal import Decimal

from preisblatt.findings import Place, fault
from preisblatt.pricing.exact import product
from preisblatt.reading.numbers import parse_number, written
from preisblatt.tariff.formula.parser import FUNCTIONS, is_name, parse_formula, plain_name
from preisblatt.tariff.formula.tree import Formula, Name, Product, renamed, walk
from preisblatt.tariff.model.scope import BASE

_BASE_ENDINGS = (BASE, "0", "_o", "o")
_NOW = "_?(?:1|n|t|neu|aktuell)"
_NUMBER = r"(?<![\w,.])\d+(?:[.,]\d+)*"
_PREVIOUS = re.compile(r"\b([A-Z][A-Za-z0-9]{0,3}?)_?(?:[tn][-−–]1|\([tn][-−–]1\)|alt)(?![\w,.])")


def pasted_formula(text: str) -> tuple[str, Formula]:
    """The price's own symbol, and the formula with `L0` and `L1` written as `L_0` and `L`.

    A name like a base value that belongs to nothing stays as it is, and is asked for by itself.
    """
    left, _equals, right = _with_operators(_with_previous(plain_name(text))).rpartition("=")
    if text.count("=") > 1 or (left and not re.search(r"[^\W\d]", right)):
        message = "Hinter dem = muss die Formel stehen. Lassen Sie ein ausgerechnetes Ergebnis weg."
        raise fault("formula-syntax", Place(""), message)
    formula = parse_formula(right.strip(), Place(""))
    meant, alone = _paired(formula)
    base, symbol = _own_base(left.strip(), alone)
    if base:
        meant[base] = symbol + BASE
    changed = {name: Name(meant.get(name.name, name.name), name.previous) for name in formula.names}
    return symbol if is_name(symbol) else "", renamed(formula, changed)


def stems_of(name: str) -> list[str]:
    """What `name` could be the base value of."""
    stems = (name.removesuffix(ending) for ending in _BASE_ENDINGS if name.endswith(ending))
    return list(filter(None, stems))


def _with_previous(text: str) -> str:
    """`Gt-1` and `Galt` as `prev(G)`, where the text has a `Gt` or `Gneu`; and `G(0)` as `G0`."""
    text = re.sub(r"(?<=\w)\(([0tn])\)", r"\1", text)
    others = re.findall(r"\w+", _PREVIOUS.sub("", text))

    def previous(found: re.Match[str]) -> str:
        return f"prev({found[1]})" if any(_is_now(n, found[1]) for n in others) else found[0]

    return _PREVIOUS.sub(previous, text)


def _with_operators(text: str) -> str:
    """Without units, and with the signs that print leaves out or writes otherwise."""
    text = re.sub(
        rf"({_NUMBER}) ?(?:ct|Cent|€|EUR)(?:/(?:kWh|MWh|kW|m²|a|Jahr|Monat))*(?!\w)", r"\1", text
    )
    text = re.sub(rf"({_NUMBER}) ?%", _percent, text).replace(":", "/")
    text = re.sub(r"(?<=\s)x(?=\s)|(?<=[\d)])x(?=[A-Z(\[])", "*", text)
    text = re.sub(rf"({_NUMBER}|[)\]]) *(?=[^\W\d_]|[(\[])", r"\1 * ", text)
    return re.sub(r"(\w+) *(?=[(\[])", lambda m: m[0] if m[1] in FUNCTIONS else f"{m[1]} * ", text)


def _percent(found: re.Match[str]) -> str:
    return written(product(parse_number(found[1], Place("")), Decimal("0.01")))


def _paired(formula: Formula) -> tuple[dict[str, str], dict[str, str]]:
    """New names for each value and its base; and the stems of the bases that stand alone."""
    names = [name.name for name in formula.names if not name.previous]
    meant: dict[str, str] = {}
    alone: dict[str, str] = {}
    for name in formula.names:
        stems = [name.name] if name.previous else stems_of(name.name)
        others = [n for n in names if name.previous or n != name.name]
        if pairs := [(stem, n) for stem in stems for n in others if _is_now(n, stem)]:
            stem, present = min(pairs, key=lambda pair: len(pair[1]))
            meant[present] = stem
            if not name.previous:
                meant[name.name] = stem + BASE
        elif stems and name.name not in _divisors(formula):
            alone["" if name.previous else name.name] = stems[0]
    return meant, alone


def _is_now(name: str, stem: str) -> bool:
    """Whether `name` is the present value of `stem`."""
    return bool(re.fullmatch(f"{re.escape(stem)}(?:{_NOW})?", name))


def _divisors(formula: Formula) -> set[str]:
    products = (node for node in walk(formula.root) if isinstance(node, Product))
    below = (part for product in products for sign, part in product.parts if sign == "/")
    return {node.name for part in below for node in walk(part) if isinstance(node, Name)}


def _own_base(left: str, alone: dict[str, str]) -> tuple[str, str]:
    """The name of the price's base among those that stand `alone`, if any, and its symbol."""
    for name, stem in alone.items():
        if _is_now(left, stem):
            return name, stem
    certain = [(name, stem) for name, stem in alone.items() if re.search(r"\D0$", name)]
    return certain[0] if len(certain) == 1 and not left else ("", re.sub("_?neu$", "", left))
