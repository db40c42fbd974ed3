"""The columns of a table of which only the positions of its texts are known."""

from dataclasses import dataclass

from preisblatt.reading.documents.paragraphs import FIGURE

_MOST_COLUMNS = 64


@dataclass(frozen=True)
class PlacedText:
    text: str
    left: float
    right: float

    def overlap(self, other: "PlacedText") -> float:
        """The width that the two share. Below zero, it is the gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)


def in_columns(rows: list[list[PlacedText]], slack: float) -> list[list[str]]:
    """Each row with one text for each column. A text may miss its column by `slack`.

    A row of one text stays as it is.
    """
    columns: list[PlacedText] = []
    for row in sorted(rows, key=len, reverse=True):
        if 1 < len(row) <= _MOST_COLUMNS >= len(columns):
            columns = _widened(columns, row, slack)
    return [
        _texts(row, columns) if 1 < len(row) <= len(columns) else [cell.text for cell in row]
        for row in rows
    ]


def _texts(row: list[PlacedText], columns: list[PlacedText]) -> list[str]:
    texts = [""] * len(columns)
    for cell, places in zip(row, _places(row, columns, float("inf")), strict=True):
        if FIGURE.fullmatch(cell.text):  # Only a head is taken to span columns.
            places = [max(places, key=lambda place: cell.overlap(columns[place]))]
        for place in places[:1] if cell is row[0] and places[0] == 0 else places:
            texts[place] = f"{texts[place]} {cell.text}".strip()
    return texts


def _widened(columns: list[PlacedText], row: list[PlacedText], slack: float) -> list[PlacedText]:
    widened = list(columns)
    for cell, places in zip(row, _places(row, columns, slack), strict=True):
        if not places:
            widened.append(cell)
        elif len(places) == 1 and sum(cell.overlap(column) > 0 for column in columns) <= 1:
            column = widened[places[0]]
            left, right = min(column.left, cell.left), max(column.right, cell.right)
            widened[places[0]] = PlacedText("", left, right)
    return sorted(widened, key=lambda column: column.left)


def _places(row: list[PlacedText], columns: list[PlacedText], slack: float) -> list[list[int]]:
    """For each text the columns that it covers."""
    if len(row) == len(columns):
        own = [cell.overlap(column) for cell, column in zip(row, columns, strict=True)]
        best = [max(map(cell.overlap, columns)) for cell in row]
        if all(mine > 0 or most <= 0 for mine, most in zip(own, best, strict=True)) and (
            min(own) > -3 * slack
        ):
            return [[index] for index in range(len(row))]
    touched = [[i for i, column in enumerate(columns) if cell.overlap(column) > 0] for cell in row]
    taken = {index for places in touched for index in places}
    result = []
    for cell, places in zip(row, touched, strict=True):
        others = {index for other in touched if other is not places for index in other}
        if places:
            result.append([index for index in places if index not in others] or places[:1])
            continue
        free = [index for index in range(len(columns)) if index not in taken]
        gaps = sorted((-cell.overlap(columns[index]), index) for index in free)
        nearest = [index for gap, index in gaps[:1] if gap <= slack]
        if not nearest and slack == float("inf"):
            nearest = [max(range(len(columns)), key=lambda index: cell.overlap(columns[index]))]
        taken.update(nearest)
        result.append(nearest)
    return result
