"""The words by which a document calls its prices."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from preisblatt.importing.text.excerpts import Excerpt

_USUAL_KINDS = (
    r"grund|arbeits|leistungs|me(?:ss|ß)(?:stellen)?|verrechnungs|emissions|verbrauchs|mengen"
    r"|bereitstellungs|abrechnungs|z[äa]hler|co[2₂]-?(?:emissions|arbeits)?|service|warmwasser"
    r"|[\w-]{0,30}umlagen?-?|speicher|wartungs|vorhalte"
)
_ENDINGS = r"preis|entgelt|geb[üu]hr|miete|aufschlag|zuschlag|abgabe|pauschale|betrag"
_OF_A_BASE = r"(?:basis|ausgangs|start)-?"
_PREFIX = (
    rf"(?P<base>{_OF_A_BASE})?(?:netto-?|brutto-?)?"
    r"(?P<name>(?:jahres-?|monats-?)?(?:(?:fern|nah)?w[äa]rme-?)?"
)
# Any other word for a price counts where it heads a line, or has its abbreviation behind it.
_OWN_KIND = re.compile(
    r"(?:^(?:[\d.)]+ )?([A-ZÄÖÜ][\w-]{2,30}?)preis(?=[^.\t]{0,40}(?:\t.*|:? )\d+,\d)"
    r"|\b([A-ZÄÖÜ][\w-]{2,30}?)preis \(?[A-Z]{1,3}P\b)"
)
_NO_KIND = re.compile(
    r"(?i)(?:basis|ausgangs|start|netto|brutto|gesamt|misch|end|fest|durchschnitts|mindest|höchst)"
)


class PriceWord(NamedTuple):
    excerpt: Excerpt
    key: str  # the same for "Basis-Grundpreis" and "Jahresgrundpreises"
    name: str
    is_base: bool
    is_known: bool = True  # false for the words of a table's row that are taken for a name


class PriceVocabulary:
    """The usual names of prices, and those of one document."""

    def __init__(self, blocks: Sequence[Excerpt]) -> None:
        named = (own[1] or own[2] for block in blocks for own in _OWN_KIND.finditer(block.text))
        own_kinds = {f"{re.escape(own)}(?=preis)" for own in named if not _NO_KIND.match(own)}
        kinds = "|".join([_USUAL_KINDS, *sorted(own_kinds)])
        self._pattern = re.compile(
            rf"(?i)(?<![\w-]){_PREFIX}(?:(?P<kind>{kinds})"
            rf"(?:{_ENDINGS}|(?P<short>-)(?=,| und | sowie | bzw| oder ))"
            r"|(?P<levy>[\w-]{1,30}umlage)))(?:es|en|e|s|n)?(?!\w|-\w)"
        )
        self.words_in = cache(self._words_in)

    def _words_in(self, block: Excerpt) -> list[PriceWord]:
        """ "Grund-" in "Grund- und Arbeitspreis" is one too."""
        words = []
        for found in self._pattern.finditer(block.text):
            name = found["name"][:-1] + "preis" if found["short"] else found["name"]
            key = _key((found["levy"] or found["kind"]).lower())
            words.append(
                PriceWord(block.at(found), key, name[0].upper() + name[1:], bool(found["base"]))
            )
        return words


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
