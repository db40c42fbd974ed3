"""Workbooks as LibreOffice calculates them."""

from decimal import Decimal
from pathlib import Path

import openpyxl
from support import lacking, output_of


def recalculated(books, folder):
    """Each of these openpyxl workbooks by its key, with the values that LibreOffice finds.

    LibreOffice would keep stored results, so that no test could fail. openpyxl saves none.
    """
    folder = Path(folder).absolute()
    paths = {key: folder / f"{number}.xlsx" for number, key in enumerate(books)}
    for key, path in paths.items():
        books[key].save(path)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    all_paths = list(paths.values())
    for first in range(0, len(all_paths), 200):  # It passes over what comes after about 250.
        options = "--headless", "--convert-to", "xlsx", "--outdir", folder / "done"
        output_of("soffice", profile, *options, *all_paths[first : first + 200])
    if not any((folder / "done").glob("*.xlsx")):
        lacking("needs LibreOffice Calc")  # Without it, soffice converts nothing and succeeds.
    return {
        key: openpyxl.load_workbook(folder / "done" / path.name, data_only=True)
        for key, path in paths.items()
    }


def results(book):
    """The first sheet's net and gross figures, of the prices and then of the yearly costs."""
    rows = book["Preise"].iter_rows(values_only=True)
    return [
        (Decimal(str(row[2])), Decimal(str(row[5])))
        for row in rows
        if row[4] in ("stimmt", "weicht ab")
    ]


def verdicts(book):
    cells = (cell for sheet in book for row in sheet.iter_rows(values_only=True) for cell in row)
    return {cell for cell in cells if cell in ("stimmt", "weicht ab")}


def summary(book):
    texts = (str(cell.value) for cell in book["Preise"]["A"])
    return next(text for text in texts if "Ergebnis" in text and len(text) < 60)


def named(book, name):
    """The cell with this name."""
    [(sheet, address)] = book.defined_names[name].destinations
    return book[sheet][address.replace("$", "")]
