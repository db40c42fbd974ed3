"""The words by which a document calls its prices."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from preisblatt.importing.text.excerpts import Excerpt

_KINDS = (
    r"grund|arbeits|leistungs|me(?:ss|ß)(?:stellen)?|verrechnungs|emissions|verbrauchs|mengen"
    r"|bereitstellungs|abrechnungs|z[äa]hler|co[2₂]-?(?:emissions|arbeits)?|service|warmwasser"
    r"|\w*-?umlagen?-?|speicher|wartungs|vorhalte|anschluss(?=preis)|sockel|netz(?=preis)"
)
_ENDINGS = r"preis|entgelt|geb[üu]hr|miete|aufschlag|zuschlag|abgabe|pauschale|betrag"
_OF_A_BASE = r"(?:basis|ausgangs|start)-?"
_PREFIX = rf"(?P<base>{_OF_A_BASE})?(?:netto-?|brutto-?)?(?:jahres-?|monats-?)?(?:(?:fern|nah)?w[äa]rme-?)?"
_NAME = re.compile(
    rf"(?i)(?<![\w-]){_PREFIX}(?:(?P<kind>{_KINDS})(?P<ending>{_ENDINGS})(?:es|en|e|s|n)?"
    r"|(?P<levy>[\w-]*\wumlage)n?)(?!\w|-\w)"
)
# "Grund-" in "Grund- und Arbeitspreis"
_SHORTENED = re.compile(
    rf"(?i)(?<![\w-]){_PREFIX}(?P<kind>{_KINDS})-(?=,| und | sowie | bzw\.? | oder )"
)


class PriceWord(NamedTuple):
    excerpt: Excerpt
    key: str  # the same for "Basis-Grundpreis" and "Jahresgrundpreises"
    name: str
    is_base: bool


def price_words(excerpt: Excerpt) -> Iterator[PriceWord]:
    for found in _NAME.finditer(excerpt.text):
        key = (found["levy"] or found["kind"]).lower()
        name = found["levy"] or found[0][: found.end("ending") - found.start()]
        name = re.sub(
            rf"(?i)^(?:{_OF_A_BASE}|netto-?|brutto-?)", "", found[0] if found["levy"] else name
        )
        yield PriceWord(
            excerpt.at(found), _key(key), name[0].upper() + name[1:], bool(found["base"])
        )
    for found in _SHORTENED.finditer(excerpt.text):
        kind = found["kind"]
        yield PriceWord(
            excerpt.at(found), _key(kind.lower()), f"{kind.title()}preis", bool(found["base"])
        )


def _key(kind: str) -> str:
    plain = kind.replace("₂", "2").replace("ß", "ss").replace("ä", "a").replace("-", "")
    return re.sub("umlagen$", "umlage", plain)


def fits_initials(symbol: str, key: str) -> bool:
    """GP and PG fit the Grundpreis, and GSUP the Gasspeicherumlagepreis."""
    letters = re.sub(r"^[JW](?=[A-Z]P)|P|[^A-Z]", "", symbol.replace("p", "P")).lower()
    return bool(letters) and bool(re.match(".*".join(letters), key))


def id_for(name: str) -> str:
    """`Vergebliche Anfahrt` as `VergeblicheAnfahrt`."""
    words = re.findall(r"[^\W_]+", name.replace("₂", "2"))
    nouns = [word for word in words if len(word) > 3 and word[0].isalpha()] or words
    plain = "".join(word[0].upper() + word[1:] for word in nouns[:3])
    return re.sub(r"^\d+|[^\w]|[²³¹⁰-⁹₀-₉]", "", plain) or "Preis"
