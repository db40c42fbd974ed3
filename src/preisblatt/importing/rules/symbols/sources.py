"""Where a symbol's values come from: a table of Destatis, another publisher, or the law."""

import re
from decimal import Decimal

from preisblatt.checks.statutory_names import TableInUse, table_named
from preisblatt.importing.claims import Claim, distinct
from preisblatt.importing.rules.subjects import ClaimList, Use

# The table that has the months of a code's series. Wages have several.
_TABLE_OF = {r"GP(?:19)?-.*": "61241-0004", "CC13-77": "61111-0006"}
# These have one index for the whole, and need no code.
_WITHOUT_CODES = ("61111-0002", "61241-0002")
_OF_THE_LAW = re.compile(r"BEHG|[Bb]rennstoffemissions|national|nEHS")
_OF_A_MARKET = re.compile(r"(?i)\beua?\b|\bets\b|eex|ecarbix|tehg|europ|börse")


def series_of(tables: list[Claim], codes: list[Claim]) -> list[Claim]:
    """What `index fetch` needs; nothing where that would not name one series."""
    code = next((str(own.value) for own in codes), "")
    usual = [table for pattern, table in _TABLE_OF.items() if re.fullmatch(pattern, code)]
    named = [str(own.value) for own in distinct(tables)]
    table = named if len(named) == 1 else [own for own in usual if own in named or not named]
    if len(table) != 1 or len(distinct(codes)) > 1 or not (code or table[0] in _WITHOUT_CODES):
        return []
    file = f"indizes/{'-'.join(filter(None, (table[0], code)))}.csv"
    series = {"file": file, "table": table[0]} | ({"code": code} if code else {})
    return [Claim(series, (tables or codes)[0].excerpt)]


def source_of(use: Use, claims: ClaimList) -> list[Claim]:
    tables, codes = (distinct(claims.on(use, key)) for key in ("table", "code"))
    links = claims.on(use, "url")
    if tables or codes:
        links = [
            own for own in (*links, *claims.on(use, "any url")) if "destatis" in str(own.value)
        ]
    if not (named := [*tables, *codes, *links]):
        return []
    address = re.sub(r"^(?!https?://)", "https://", str(links[0].value)) if links else ""
    parts = [
        "Destatis",
        *(f"Tabelle {own.value}" for own in tables),
        *(str(own.value) for own in codes),
    ]
    name = ", ".join(parts) if tables or codes else re.sub(r"^https?://(?:www\.)?|/.*", "", address)
    return [Claim({"name": name, "url": address} if address else {"name": name}, named[0].excerpt)]


def law_behind(
    symbol: str, name: str, words: str, unit: str | None, value: Decimal | None
) -> TableInUse | None:
    """Without a value, a CO₂ price must be called the statutory one, and a levy needs its unit."""
    about = " ".join(re.findall("SLP|RLM", words))
    likely = Decimal(50) if value is None else value
    law = table_named(symbol, re.sub(r"(?i)basis-?", "", name), about, unit, likely)
    if not law or law.name != "co2_price":
        return law if unit or value is not None else None
    is_of_the_law = _OF_THE_LAW.search(words) or (
        value is not None and not _OF_A_MARKET.search(words)
    )
    return law if is_of_the_law else None
