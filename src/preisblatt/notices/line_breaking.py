"""Breaking a text into lines by the widths of its characters."""

from collections.abc import Iterable, Mapping


def broken_lines(pieces: Iterable[str], widths: Mapping[str, float], room: float) -> list[str]:
    """The pieces in lines. A space at a piece's end takes no room at the end of a line."""
    lines: list[str] = []
    used, space = 0.0, widths[" "]
    for piece in pieces:
        width = sum(map(widths.__getitem__, piece))
        if lines and used + width <= (room + space if piece.endswith(" ") else room):
            lines[-1] += piece
            used += width
        else:
            lines.append(piece)
            used = width
    return [line.strip() for line in lines]
