"""What the letters by post will weigh, by the classes of Deutsche Post."""

from collections.abc import Iterator, Mapping

from preisblatt.documents.wording import german, phrases

_SHEET_GRAMS = 5  # A4 at 80 g/m²
_ENVELOPE_GRAMS = 4  # DIN lang, with a window
_CLASSES = {3: "Standardbrief (bis 20 g)", 8: "Kompaktbrief (bis 50 g)"}  # by their most sheets


def postage_lines(letters_by_sheets: Mapping[int, int]) -> Iterator[str]:
    """The summary's part on paper: a line for each number of sheets that occurs."""
    if not letters_by_sheets:
        return
    yield f"\n{'Porto':<28}{'Briefe':>10}{'Blatt je Brief':>16}{'Gewicht':>12}"
    for sheets, count in sorted(letters_by_sheets.items()):
        name = next((_CLASSES[most] for most in _CLASSES if sheets <= most), "Mehr als acht Blatt")
        grams = f"ca. {sheets * _SHEET_GRAMS + _ENVELOPE_GRAMS} g"
        yield f"  {name:<26}{german.number(count):>10}{sheets:>16}{grams:>12}"
    paper = sum(sheets * count for sheets, count in letters_by_sheets.items())
    yield "  " + phrases.PAPER.format(sheets=german.number(paper))
    yield "  " + phrases.WEIGHT_METHOD.format(sheet=_SHEET_GRAMS, envelope=_ENVELOPE_GRAMS)
