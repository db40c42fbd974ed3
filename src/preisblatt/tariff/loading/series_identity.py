"""Whether two series are one index, though a file may be renamed, longer or revised."""

from preisblatt.reading.series.values import Series
from preisblatt.tariff.model.symbols import SeriesFile


def is_another_series(was: SeriesFile, old: Series, now: SeriesFile, new: Series) -> bool:
    if was.code and now.code:
        return was.code.casefold().split() != now.code.casefold().split()
    final = [span for span, observation in old.values.items() if not observation.provisional]
    same = [
        old.values[span].value == new.values[span].value for span in final if span in new.values
    ]
    if series_name(was) != series_name(now):
        return not same or not all(same)
    is_rebased = old.base_year != new.base_year
    return not is_rebased and 2 * sum(same) < len(same)  # A few revised months are usual.


def series_name(file: SeriesFile) -> str:
    return " ".join(
        filter(None, (file.file, file.sheet, file.code, file.column, *file.where.values()))
    )
