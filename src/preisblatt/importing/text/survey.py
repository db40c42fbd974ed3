"""All that the rules look at in one document."""

from collections.abc import Iterable, Sequence

from preisblatt.importing.text.cast import Cast, Mention
from preisblatt.importing.text.equations import equations_in
from preisblatt.importing.text.example_parts import example_parts
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.footnotes import Footnotes
from preisblatt.importing.text.outline import Outline
from preisblatt.importing.text.tables import figure_cells
from preisblatt.pricing.grouping import grouped
from preisblatt.reading.documents.blocks import Block


class Stretches:
    """Some excerpts, and whether another lies in any of them."""

    def __init__(self, excerpts: Iterable[Excerpt]) -> None:
        self._by_block = grouped((own.index, own) for own in excerpts)

    def __contains__(self, excerpt: Excerpt) -> bool:
        return any(map(excerpt.overlaps, self._by_block.get(excerpt.index, ())))


class Survey:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self.blocks = Excerpt.of_each(blocks)
        self.equations = list(equations_in(self.blocks))
        self.footnotes = Footnotes(self.blocks)
        self.cast = Cast(self.blocks, self.equations)
        self.statements = Outline(self.blocks, self.equations, self.cast, self.footnotes).statements
        self._computed = Stretches(at for own in self.equations for at in own.excerpts)
        self._examples = Stretches(example_parts(self.blocks))
        self.cells = [own for own in figure_cells(self.blocks) if not self.is_computed(own.cell)]
        by_table = grouped((own.table, head) for own in self.cells for head in own.heads)
        self.heads = {table: list(dict.fromkeys(own)) for table, own in by_table.items()}
        in_cells = Stretches(own.cell for own in self.cells)
        self.prose = [own for own in self.statements if own.excerpt not in in_cells]

    def is_computed(self, excerpt: Excerpt) -> bool:
        """Whether it is a part of a formula or of a worked example."""
        return excerpt in self._computed

    def is_in_an_example(self, excerpt: Excerpt) -> bool:
        return excerpt in self._examples

    def price_above(self, line: Excerpt) -> Mention | None:
        """The one price that the heading or the lead-in of a short line or a list names."""
        for block in reversed(self.blocks[max(0, line.index - 12) : line.index]):
            named = [own for own in self.cast.mentions_in(block) if own.is_price]
            if named or block.block.kind == "heading":
                return named[-1] if len({own.id for own in named}) == 1 else None
        return None
