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
    path, tariffs = Path(finding.file), tariff_files()
    tariff = path if path in tariffs.values() else tariffs.get(here["name"] if here else "")
    is_for_experts = request.blueprint == "editor"
    if (
        path.suffix in YAML_SUFFIXES
        and tariff
        and not is_for_experts
        and (tree := _tree_of(tariff))
    ):
        keys = keys_at(tree, Place(finding.file, finding.line)) or ()
        address = url_for(
            "tariff.open_at", name=tariff.stem, datei=finding.file, zeile=finding.line
        )
        return FindingLink(TariffWords(tree).entry(keys) or "Tarif", address)
    label = path.name + (f", Zeile {finding.line}" if finding.line else "")
    is_a_table = path.suffix.lower() in TABLE_SUFFIXES and path.is_relative_to(TARIFFS)
    if is_a_table and tariff and not is_for_experts:
        listed = _series_of(tariff)
        if key := series_of_finding(listed, finding):
            address = url_for("series.show", name=tariff.stem, key=key)
            return FindingLink(f"{listed[key].name} › Indexreihe ({label})", address)
    if path.suffix in _EDITED_AS_TEXT or (is_a_table and path.suffix.lower() in (".csv", ".txt")):
        anchor = f"zeile-{finding.line}" if finding.line else None
        address = url_for("editor.show", file=path.as_posix(), _anchor=anchor)
        return FindingLink(label, address if path.is_file() else None)
    return FindingLink(label if path.suffix not in ("", ".pem") else "")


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
