"""A printed formula as the value of the key `formula`."""

import re

from preisblatt.i18n import _
from preisblatt.importing.claims import Claim
from preisblatt.importing.text.cast import DefinedFormula


def formula_claim(own: DefinedFormula) -> Claim:
    if not own.formula:
        doubt = _("formula-not-read", cause=own.equation.fault or "")
        return Claim(None, own.equation.excerpt, doubt=doubt)
    text = re.sub(r"(?<=\w) / (?=\w+_0\b)", "/", str(own.formula))
    return Claim(text, own.equation.excerpt)
