"""The parts of a document that work out somebody's costs. Their figures are no prices."""

import re
from collections.abc import Iterator, Sequence

from preisblatt.importing.text.excerpts import Excerpt

_AN_EXAMPLE = re.compile(
    r"(?i)(?<!erfundenes )beispiel(?!sweise)|\bbsp\.|muster(?:haus|rechn|kund|wohn)|angenommen"
    r"|fiktiv|modellrechn"
)
_A_CUSTOMER = re.compile(
    r"\b(?:[Bb]ei|[Mm]it|[Ff]ür|verbraucht) "
    r"(?:(?!bis|über|ersten|jede|ab\b|mehr|weiter|nächsten|unter)\w+ ){0,3}"
    r"[\d.,]+ ?(?:[kM]Wh?|m²)(?![\w/]| ?(?:bis|[-–]))"
)


_A_HOUSE = re.compile(r"\d kW(?:,| und) [\d.]+ [kM]Wh")


def example_parts(blocks: Sequence[Excerpt]) -> Iterator[Excerpt]:
    """A section that is headed so; or a sentence, the rest of its paragraph, and its list."""
    in_section = in_list = False
    for block in blocks:
        if block.block.kind == "heading":
            in_section = block.has(_AN_EXAMPLE)
        in_list = in_list and block.block.kind in ("row", "item")
        first = next(
            (own for own in block.sentences() if own.has(_AN_EXAMPLE) or own.has(_A_CUSTOMER)), None
        )
        if in_section or in_list:
            yield block
        elif first and block.block.kind != "row":
            yield first if first.has(r"\((?:Beispiel|Bsp)") else first.through(block)
            in_list = block.text.endswith(":") or (
                first.has(_AN_EXAMPLE) and first.has(r"\d ?[kM]W")
            )
        elif block.block.starts_table and (block.has(_AN_EXAMPLE) or block.has(_A_HOUSE)):
            in_list = True
