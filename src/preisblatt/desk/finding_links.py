"""Where a finding is, in the words of the forms, and the page on which that can be changed."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from flask import g, request, url_for

from preisblatt.findings import Finding, Findings, Place
from preisblatt.reading.yaml_tree import Map
from preisblatt.tariff.forms.in_words import TariffWords, keys_at
from preisblatt.workflow.editing.tariff_draft import tree_in
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK, TABLE_SUFFIXES, TARIFFS, YAML_SUFFIXES, tariff_files
from preisblatt.workflow.values.listed_series import ListedSeries, listed_series, series_of_finding

_EDITED_AS_TEXT = (*YAML_SUFFIXES, ".md", ".markdown", ".html")


class FindingLink(NamedTuple):
    label: str
    address: str | None = None


def finding_link(finding: Finding, here: Mapping[str, Any] | None) -> FindingLink:
    """`here` has the `name` of the tariff whose page it is, if any."""
    path = Path(finding.file)
    label = path.name + (f", Zeile {finding.line}" if finding.line else "")
    is_a_table = path.suffix.lower() in TABLE_SUFFIXES and path.is_relative_to(TARIFFS)
    if path.suffix in YAML_SUFFIXES and (link := _to_the_form(finding, here)):
        return link
    if is_a_table and (link := _to_the_series(finding, here, label)):
        return link
    if path.suffix in _EDITED_AS_TEXT or (is_a_table and path.suffix.lower() in (".csv", ".txt")):
        anchor = f"zeile-{finding.line}" if finding.line else None
        address = url_for("editor.show", file=path.as_posix(), _anchor=anchor)
        return FindingLink(label, address if path.is_file() else None)
    return FindingLink(label if path.suffix not in ("", ".pem") else "")


def _tariff_for_forms(finding: Finding, here: Mapping[str, Any] | None) -> Path | None:
    """None in the text editor, whose findings lead to its own lines."""
    if request.blueprint == "editor":
        return None
    path, tariffs = Path(finding.file), tariff_files()
    return path if path in tariffs.values() else tariffs.get(here["name"] if here else "")


def _to_the_form(finding: Finding, here: Mapping[str, Any] | None) -> FindingLink | None:
    tariff = _tariff_for_forms(finding, here)
    if not tariff or not (tree := _tree_of(tariff)):
        return None
    keys = keys_at(tree, Place(finding.file, finding.line)) or ()
    address = url_for("tariff.open_at", name=tariff.stem, datei=finding.file, zeile=finding.line)
    return FindingLink(TariffWords(tree).entry(keys) or "Tarif", address)


def _to_the_series(
    finding: Finding, here: Mapping[str, Any] | None, line: str
) -> FindingLink | None:
    if not (tariff := _tariff_for_forms(finding, here)):
        return None
    listed = _series_of(tariff)
    if not (key := series_of_finding(listed, finding)):
        return None
    address = url_for("series.show", name=tariff.stem, key=key)
    return FindingLink(f"{listed[key].name} › Indexreihe ({line})", address)


def _tree_of(tariff: Path) -> Map | None:
    """None for a file that is no YAML. It is read once for all findings of a page."""
    trees: dict[Path, Map | None] = g.setdefault("trees", {})
    if tariff not in trees:
        trees[tariff] = None
        with Findings().collect():
            trees[tariff] = tree_in(Draft(DESK), tariff)
    return trees[tariff]


def _series_of(tariff: Path) -> dict[str, ListedSeries]:
    series: dict[Path, dict[str, ListedSeries]] = g.setdefault("series", {})
    if tariff not in series:
        loaded = DESK.load_or_none(tariff)
        series[tariff] = listed_series(loaded) if loaded else {}
    return series[tariff]
