"""New and corrected values for a series, whatever file it comes from.

A table of the user's own takes them itself. A download or a workbook stays as it came, and the
values go under `corrections` in each tariff that reads the series.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path

from preisblatt.findings import Findings
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.reading.dates import Span, find_span
from preisblatt.reading.numbers import written
from preisblatt.reading.series.values import Observation, Series
from preisblatt.reading.yaml_tree import Map, Node
from preisblatt.tariff.changes.edits import Edit, Keys, Value, children_of, lay_over
from preisblatt.tariff.changes.setting import edits_between
from preisblatt.tariff.fields.observations import PROVISIONAL_SUFFIX
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.symbols import SeriesFile
from preisblatt.workflow.files import table_edits
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import tariffs_beside
from preisblatt.workflow.values.listed_series import every_entry


def cell_of(observation: Observation) -> str:
    suffix = PROVISIONAL_SUFFIX if observation.provisional else ""
    return written(shown_figure(observation)) + suffix


def is_own_table(draft: Draft, file: SeriesFile, series: Series) -> bool:
    last = max(series.values)
    return (
        _with_values(draft, file, series, {Span(last.first + last.length, last.length): "1"})
        is not None
    )


def _with_values(
    draft: Draft, file: SeriesFile, series: Series, values: Mapping[Span, str]
) -> bytes | None:
    if not file.file or file.daily:
        return None
    path = Path(series.file)
    return table_edits.with_values(path, draft.content(path), file.choice, values)


def put_values(
    draft: Draft, tariff: Path, file: SeriesFile, series: Series, values: Mapping[Span, str]
) -> None:
    """`values` have a decimal comma. An empty one takes back a value of the user's own.

    `file` and `series` may be from before the draft's changes.
    """
    if file.corrections.keys().isdisjoint(values) and (
        table := _with_values(draft, file, series, values)
    ):
        draft.put(Path(series.file), table)
        return
    for path in tariffs_beside(tariff):
        reader = None
        with Findings().collect():  # A faulty tariff shows its errors on its own pages.
            reader = draft.tariff(path)
        if reader:
            new = lay_over(reader.tree, _corrections(reader, file, series, values))
            draft.write(list(edits_between(reader.tree, new, reader.place)))


def _corrections(
    tariff: LoadedTariff, file: SeriesFile, series: Series, values: Mapping[Span, str]
) -> Iterator[Edit]:
    partly_read = {own.file: own.series for own in every_entry(tariff) if own.unreadable}
    for own, read in {**tariff.series, **partly_read}.items():
        if (read.file, own.identity) == (series.file, file.identity):
            for keys, entry in _entries_with(tariff.tree, own.file or own.node["figures"]):
                yield Edit(keys, _with_corrections(entry, values), entry.place)


def _entries_with(node: Node, source: Node, keys: Keys = ()) -> Iterator[tuple[Keys, Node]]:
    """Each `series` that has this very file name or these figures, in its short or long form."""
    if node is source or (
        isinstance(node, Map)
        and any(own is source for own in node.values())
        and node.keys() & {"file", "figures"}
    ):
        yield keys, node
        return
    for key, child in children_of(node):
        yield from _entries_with(child, source, (*keys, key))


def _with_corrections(entry: Node, values: Mapping[Span, str]) -> Value:
    keys: dict[str, Value] = dict(entry) if isinstance(entry, Map) else {"file": entry}
    earlier = keys.get("corrections")
    kept = {
        key: own
        for key, own in (earlier.items() if isinstance(earlier, Map) else ())
        if find_span(key) not in values
    }
    corrections = {**kept, **{str(span): values[span] for span in sorted(values) if values[span]}}
    keys.pop("corrections", None)
    return keys | ({"corrections": corrections} if corrections else {})
