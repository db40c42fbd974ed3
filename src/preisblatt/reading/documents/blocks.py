"""What is left of any document: its headings, paragraphs and tables' rows, in reading order."""

from dataclasses import dataclass
from typing import Literal

BlockKind = Literal["heading", "paragraph", "item", "row"]


@dataclass(frozen=True)
class Block:
    """One heading, paragraph, item of a bulleted list, or row of a table.

    `text` is plain, on one line, and begins with the block's number if it has one. A tab parts
    the cells of a row, and occurs nowhere else. Lowered and raised digits are written as in CO₂
    and m², other subscripts as in GP_neu, and an equation as in 0,4 · L/L_0.
    """

    kind: BlockKind
    text: str
    line: int | None = None  # in a file of text
    page: int | None = None  # in a PDF
    level: int = 1  # of a heading
    links: tuple[str, ...] = ()  # the addresses behind its words
    starts_table: bool = False  # whether it is known to be a table's first row

    @property
    def cells(self) -> list[str]:
        return self.text.split("\t")
