"""Whom a row of a price is for: "21 bis 80 kW", "jedes weitere kW", "Qn 2,5"."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from preisblatt.importing.claims import Claim
from preisblatt.importing.text.excerpts import Excerpt

_N = r"\d+(?:[. ]\d{3})*(?:,\d+)?"
_UNIT = r"(?:kWh|MWh|kW|KW|MW|m²|m2|qm)(?:_?th)?(?: ?/ ?(?:a|Jahr))?(?!\w)"
_QUANTITIES = {"kwh": ("kWh", 1), "mwh": ("kWh", 1000), "kw": ("kW", 1), "mw": ("kW", 1000)}
_ABOVE = (
    r"(?:[üÜ]ber|[Aa]b(?: de[mr])?|[Vv]on|>=?|≥|[Mm]ehr als|[Gg]rößer(?: als)?|oberhalb(?: von)?)"
)
_UP_TO = r"(?:[Bb]is(?: zu[mr]?| einschlie(?:ß|ss)lich| einschl\.)?|≤|<=|(?:[Dd]ie )?[Ee]rsten?)"
_BELOW = r"(?:(?:bis )?(?:[Uu]nter|<|kleiner(?: als)?|weniger als))"
_RANGE = re.compile(
    rf"(?:(?:{_ABOVE} ?)?(?<![\d,.])(?P<low>{_N})\.? ?(?:{_UNIT})? ?(?:und )?(?:[-–]|(?=bis|≤|<)) ?"
    rf"(?:{_UP_TO}|(?P<open>{_BELOW}))?"
    rf"|{_UP_TO}|(?P<below>{_BELOW})|(?P<next>nächsten|weiteren|folgenden)) ?(?P<high>{_N})\.? ?"
    rf"(?P<unit>{_UNIT})"
    rf"|{_ABOVE} ?(?P<only_low>{_N})\.? ?(?P<low_unit>{_UNIT})"
)
_THE_REST = re.compile(
    r"(?i)darüber(?: hinaus\w*)?|(?:jede[sn]?|je|pro) weitere[nms]? (?:angefangene[nms]? )?"
    r"(?:[kM]Wh?|Kilowatt\w*|m²)"
    r"|alle weiteren"
)
_SIZE = r"(?:Q[np3N₃]|q_?[pn]|Q_[pn]|DN) ?[\d,]*\d"
_METER = re.compile(
    r"(?:(?:bis|ab|über|größer|>|≤) )?"
    rf"(?:{_SIZE}(?: ?(?:[-–]|bis) ?(?:{_SIZE}|[\d,]*\d))?(?: m[³3]/h)?"
    rf"|[\d,]*\d(?: ?(?:[-–]|bis) ?[\d,]*\d)? ?m[³3]/h)"
)
_POSITION = re.compile(r"\b(?:Zone|Stufe|Staffel) (\d)\b")
_AS_ZONES = re.compile(r"(?i)\bersten?\b|weitere|nächsten|zuzüglich|zusätzlich")
_SAYS = {
    "zones": r"(?i)durchlaufen|anteilig (?:nach|je|in)|zonenpreis"
    r"|jede[rs]? (?:\w+ ){1,4}(?:ihrer|seiner) (?:Zone|Stufe)|zonenweise|nur für die Menge ober",
    "steps": r"(?i)(?:gesamte|ganze|volle)n? \w*"
    r"(?:leistung|anschlusswert|menge|verbrauch)[^.]{0,110}"
    r"(?:stufe|klasse|gruppe|staffel|zeile|bereich)"
    r"|(?:stufe|klasse|gruppe|staffel)[^.]{0,70}(?:gesamte|ganze|volle)n? \w*"
    r"(?:leistung|anschlusswert|menge|verbrauch)|nicht durchlaufen",
}


@dataclass(frozen=True)
class Tier:
    excerpt: Excerpt
    by: str = ""  # kW, kWh, m², meter or label; empty for "darüber" and "Zone 2"
    low: Decimal | None = None
    high: Decimal | None = None
    position: int | None = None
    is_width: bool = False  # as in "die nächsten 75 kW"
    is_doubtful: bool = False  # as in "unter 50 kW", since a row's limit belongs to the row

    @property
    def has_label(self) -> bool:
        return self.by in ("meter", "label")


def tiers_in(words: Excerpt) -> Iterator[Tier]:
    meters = words.find_all(_METER)
    yield from (Tier(own, "meter") for own in meters)
    ranges = [_range(words, found) for found in _RANGE.finditer(words.text)] if not meters else []
    yield from ranges
    rest = [
        own
        for own in words.find_all(_THE_REST)
        if not any(abs(tier.excerpt.start - own.end) < 15 for tier in ranges if tier.excerpt > own)
    ]
    yield from (Tier(own) for own in rest if not meters)
    if not (meters or ranges or rest):
        yield from (
            Tier(words.at(own), position=int(own[1])) for own in _POSITION.finditer(words.text)
        )


def _range(words: Excerpt, found: re.Match[str]) -> Tier:
    unit = re.sub(r"_?th|/.*| ", "", found["unit"] or found["low_unit"]).lower()
    by, scale = _QUANTITIES.get(unit, ("m²", 1))
    low, high = (
        Decimal(re.sub("[. ]", "", own).replace(",", ".")) * scale if own else None
        for own in (found["low"] or found["only_low"], found["high"])
    )
    is_doubtful = bool(found["open"] or found["below"])
    return Tier(
        words.at(found), by, low, high, is_width=bool(found["next"]), is_doubtful=is_doubtful
    )


def tier_kinds(tiers: Sequence[Tier], sentences: Sequence[Excerpt]) -> Iterator[Claim]:
    """Whether the rows are steps or zones, by their own words and by the sentences on them."""
    for tier in tiers:
        if tier.excerpt.passage.has(_AS_ZONES):
            yield Claim("zones", tier.excerpt)
    for sentence in sentences:
        kinds = [kind for kind, words in _SAYS.items() if sentence.has(words)]
        yield from (
            Claim(kind, sentence)
            for kind in (["steps"] if sentence.has("nicht durchlaufen") else kinds)
        )
