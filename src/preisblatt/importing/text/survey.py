"""All that the rules look at in one document."""

from collections.abc import Sequence

from preisblatt.importing.text.cast import Cast
from preisblatt.importing.text.equations import equations_in
from preisblatt.importing.text.excerpts import Excerpt
from preisblatt.importing.text.statements import Outline
from preisblatt.importing.text.tables import figure_cells
from preisblatt.reading.documents.blocks import Block


class Survey:
    def __init__(self, blocks: Sequence[Block]) -> None:
        self.blocks = Excerpt.of_each(blocks)
        self.equations = list(equations_in(self.blocks))
        self.cast = Cast(self.blocks, self.equations)
        self.statements = Outline(self.blocks, self.equations, self.cast).statements
        self.cells = [own for own in figure_cells(self.blocks) if not self.is_computed(own.cell)]
        cells = {own.cell for own in self.cells}
        self.prose = [own for own in self.statements if not any(map(own.excerpt.overlaps, cells))]

    def heading_above(self, excerpt: Excerpt) -> list[Excerpt]:
        """The nearest one, if there is any."""
        return [own for own in self.blocks[: excerpt.index] if own.block.kind == "heading"][-1:]

    def is_computed(self, excerpt: Excerpt) -> bool:
        """Whether it is a part of a formula or of a worked example."""
        return any(
            own.overlaps(excerpt) for equation in self.equations for own in equation.excerpts
        )
