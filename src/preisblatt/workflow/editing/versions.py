"""A tariff's earlier versions: what each save changed, and going back to before it."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from preisblatt.documents.wording import german
from preisblatt.findings import Findings, PreisblattError
from preisblatt.pricing.prices.index_means import shown_figure
from preisblatt.reading.dates import Span
from preisblatt.reading.text import decode, read_bytes
from preisblatt.tariff.forms.in_words import WordedChange, shortened, worded_changes
from preisblatt.tariff.loading.input_files import APPROVALS_SUFFIX, InputFiles
from preisblatt.tariff.loading.loader import LoadedTariff, read_from
from preisblatt.workflow.files.draft import EARLIER_VERSIONS, MOMENT, Draft
from preisblatt.workflow.project import TARIFFS, Project, tariff_files
from preisblatt.workflow.values.listed_series import ListedSeries, listed_series

Contents = dict[Path, bytes]  # of the files that were otherwise than they are now


class EarlierVersion(NamedTuple):
    """The tariff as it was until one save."""

    name: str  # of its folder
    replaced: datetime
    contents: Contents
    following: Contents


class RemovedTariff(NamedTuple):
    path: Path
    title: str
    version: EarlierVersion


class _TariffState(NamedTuple):
    inputs: InputFiles
    tariff: LoadedTariff | None


def saves() -> Iterator[tuple[Path, datetime]]:
    """The folder and the time of each save, the newest first."""
    for folder in sorted(EARLIER_VERSIONS.glob("*"), reverse=True):
        with suppress(ValueError):
            yield folder, datetime.strptime(folder.name, MOMENT)


def _state(project: Project, path: Path, contents: Contents) -> _TariffState:
    inputs = project.inputs(path, contents)
    with Findings().collect():  # A version may well have been replaced for its errors.
        return _TariffState(inputs, read_from(inputs))
    return _TariffState(inputs, None)


def earlier_versions(project: Project, path: Path) -> Iterator[EarlierVersion]:
    """The newest first. Approvals are no part of a version: they are only ever added."""
    contents: Contents = {}
    files = _state(project, path, contents).inputs.named_files()
    for folder, time in saves():
        own = [file for file in files if not file.name.endswith(APPROVALS_SUFFIX)]
        kept = {file: folder / file for file in own if (folder / file).is_file()}
        if kept:
            earlier = {file: read_bytes(project.checked(copy)) for file, copy in kept.items()}
            yield EarlierVersion(folder.name, time, contents | earlier, contents)
            contents = contents | earlier
            files = _state(project, path, contents).inputs.named_files()


def restoring(project: Project, version: EarlierVersion) -> Draft:
    draft = Draft(project)
    for path, content in version.contents.items():
        draft.put(path, content)
    return draft


def removed_tariffs(project: Project) -> Iterator[RemovedTariff]:
    seen = set(tariff_files().values())
    for folder, time in saves():
        for copy in (*folder.glob("*.yaml"), *(folder / TARIFFS).glob("*.yaml")):
            path = copy.relative_to(folder)
            if path not in seen and not path.exists():
                seen.add(path)
                contents = {path: read_bytes(project.checked(copy))}
                tariff = _state(project, path, contents).tariff
                title = tariff.terms.title if tariff else path.name
                yield RemovedTariff(path, title, EarlierVersion(folder.name, time, contents, {}))


def changes_between(
    project: Project, path: Path, old: Contents, new: Contents
) -> list[WordedChange]:
    """What differs in the tariff's terms, series and texts."""
    before, after = _state(project, path, old), _state(project, path, new)
    try:
        trees = [project.inputs(path, contents).tree(Findings()) for contents in (old, new)]
    except PreisblattError:
        return [WordedChange("Eine der beiden Fassungen lässt sich nicht lesen", "", "")]
    changes = worded_changes(
        trees[0], trees[1], but="corrections" if before.tariff and after.tariff else ""
    )
    if before.tariff and after.tariff:
        changes += _of_series(before.tariff, after.tariff)
        changes += _of_contracts(before.tariff, after.tariff)
    for file in before.inputs.contents.keys() & after.inputs.contents.keys():
        was, now = before.inputs.contents[file], after.inputs.contents[file]
        if was != now and file.suffix in (".md", ".markdown", ".html"):
            changes += _of_text(file, was, now)
        elif was != now and not changes and file not in after.inputs.yaml_files:
            changes.append(WordedChange(f"Die Datei {file.name}", "", "geändert"))
    return changes


def _of_series(old: LoadedTariff, new: LoadedTariff) -> Iterator[WordedChange]:
    before = listed_series(old)
    for key, own in listed_series(new).items():
        now = _cells_of(own)
        if key not in before:
            first, last = (german.period_name(end(now)) for end in (min, max))
            yield WordedChange(f"{own.name} › Neue Reihe", "", f"{first} bis {last}")
            continue
        was = _cells_of(before[key])
        for span in sorted({*was, *now}):
            if (one := was.get(span, "")) != (other := now.get(span, "")):
                yield WordedChange(f"{own.name} › {german.period_name(span)}", one, other)


def _of_contracts(old: LoadedTariff, new: LoadedTariff) -> Iterator[WordedChange]:
    was, now = (
        {own.number: own.terms() or "wie der Tarif" for own in tariff.contracts.values()}
        for tariff in (old, new)
    )
    for number in was | now:
        if (one := was.get(number, "")) != (other := now.get(number, "")):
            yield WordedChange(f"Sondervertrag {number}", one, other)


def _cells_of(own: ListedSeries) -> dict[Span, str]:
    return {
        span: german.number(shown_figure(value)) + " (vorläufig)" * value.provisional
        for span, value in own.series.values.items()
    } | {span: cell.text for span, cell in own.unreadable.items()}


def _of_text(file: Path, old: bytes, new: bytes) -> Iterator[WordedChange]:
    was, now = (decode(content, str(file)).split("\n") for content in (old, new))
    for kind, start, end, new_start, new_end in SequenceMatcher(None, was, now).get_opcodes():
        one, other = " ".join(was[start:end]).strip(), " ".join(now[new_start:new_end]).strip()
        if kind != "equal" and one != other:
            yield WordedChange("Text des Preisblatts", *shortened(one, other))
