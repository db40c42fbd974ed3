"""Eurostat's TSV, which has a row for each series and all its codes in the first cell."""

from preisblatt.reading.tables.rows import TableRow


def is_eurostat(rows: list[TableRow]) -> bool:
    return rows[0][0].casefold().endswith(("\\time_period", "\\time"))


def with_a_row_for_each_value(rows: list[TableRow]) -> list[TableRow]:
    """The table as Eurostat's CSV has it."""
    header, *body = rows
    dimensions = header[0].rpartition("\\")[0].split(",")
    long = [TableRow(header.place, (*dimensions, "TIME_PERIOD", "OBS_VALUE", "OBS_FLAG"))]
    for row in body:
        for column, period in enumerate(header.cells[1:], 1):
            value, _gap, flag = row[column].partition(" ")
            long.append(TableRow(row.place, (*row[0].split(","), period, value, flag)))
    return long
