"""The names by which formulas refer to cells, such as `G_0` or `AP_netto_2026_01`."""

import re
from collections.abc import Collection, Iterable
from datetime import date
from itertools import chain, count

from preisblatt.documents.workbook.cells import BookCell, CellRun
from preisblatt.pricing.grouping import grouped

_LONGEST_PART = 60  # Excel allows 255 characters in all.
# R1C1 notation, which is Z1S1 in a German Excel. Every name has an underscore, so none is an A1.
_LIKE_AN_ADDRESS = re.compile(r"(?i)[rczs]{1,2}\d")

Names = dict[BookCell | CellRun, str]


def names_for(things: Iterable[BookCell | CellRun], networks: Collection[str | None]) -> Names:
    """Of several with one stem, the latest keeps it, and the earlier ones add their day."""
    names: Names = {}
    taken = set()
    for namesakes in grouped((thing.stem, thing) for thing in things if thing.stem).values():
        latest = max(thing.day or date.min for thing in namesakes)
        for thing in namesakes:
            parts = [thing.stem]
            if thing.day and thing.day != latest:
                parts.append(f"{thing.day:%Y_%m_%d}".removesuffix("_01"))
            if len(thing.networks) < len(networks):
                parts.append("_".join(key for key in networks if key and key in thing.networks))
            wanted = _allowed(parts)
            # A spreadsheet takes `w` and `W` for the same name.
            candidates = chain([wanted], (f"{wanted}_v{number}" for number in count(2)))
            names[thing] = next(name for name in candidates if name.casefold() not in taken)
            taken.add(names[thing].casefold())
    return names


def _allowed(parts: list[str]) -> str:
    text = "_".join(part[-_LONGEST_PART:] for part in parts)
    name = "".join(sign if _is_plain(sign) else "_" for sign in text)
    return f"_{name}" if _LIKE_AN_ADDRESS.match(name) or name[0].isdigit() else name


def _is_plain(sign: str) -> bool:
    """Digits, and the letters that every spreadsheet takes: Latin and Greek."""
    return bool(re.fullmatch("[0-9A-Za-zÀ-ÖØ-öø-ÿΑ-Ρα-ωΣ-Ω]", sign))
