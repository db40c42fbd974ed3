"""A printed formula as the value of the key `formula`."""

import re

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.text.defined_formulas import DefinedFormula, stem_of
from preisblatt.tariff.formula.names import BASE
from preisblatt.tariff.formula.tree import Name


def formula_claim(own: DefinedFormula) -> Claim:
    at = own.equation.excerpt
    if own.equation.fault:
        return Claim(None, at, doubt=_("formula-not-read", cause=own.equation.fault))
    text = re.sub(r"/ \((prev\(\w+\))\)", r"/ \1", str(own.formula))
    text = re.sub(r"(?<=\w) / (?=[\w-]+_0\b|prev)", "/", text)
    names = own.formula.names
    # A base value without its symbol, or a price made of itself, shows that something was misread.
    is_odd = Name(own.id) in names or any(
        name.name.endswith(BASE)
        and stem_of(name) != own.id
        and Name(stem_of(name)) not in names
        and not re.fullmatch(r"\w*P\w?", stem_of(name))
        for name in names
    )
    return Claim(text, at, doubt=_("formula-looks-odd") if is_odd else None)
