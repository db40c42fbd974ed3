"""A new project, from the starter or from an example."""

import os
from pathlib import Path

from preisblatt.atomic_writing import write_files
from preisblatt.bundled import bundled
from preisblatt.checks import branding
from preisblatt.documents.exports.json_data import as_json
from preisblatt.findings import Findings, Place, error, fault, suggestion
from preisblatt.i18n import _
from preisblatt.tariff.loading.loader import read_tariff
from preisblatt.tariff.schema import json_schema

_CUSTOMERS = "kunden.csv"


def write_project(folder: Path, example: str | None) -> list[Path]:
    """Write a tariff with its inputs, a customer list and the schema. Returns their paths."""
    files = {folder / name: content for name, content in sorted(_files(example).items())}
    message = _("project-file-exists")
    findings = Findings()
    for path in files:
        if os.path.lexists(path):
            findings.add(error("folder-in-use", Place(str(path)), message))
    findings.raise_errors()
    write_files(files)
    return list(files)


def _files(example: str | None) -> dict[str, bytes]:
    starter = bundled("starter")
    tariff_file = _example(example) if example else starter / "tariffs" / "tarif.yaml"
    tariff = read_tariff(tariff_file)
    Findings(branding.check(tariff)).raise_errors()  # This reads the logo, so that it comes along.
    snapshot = tariff.inputs.snapshot()
    files = {f"tariffs/{name}": content for name, content in snapshot.files.items()}
    main = f"tariffs/{snapshot.tariff}"
    files[main] = b"# yaml-language-server: $schema=../tarif.schema.json\n" + files[main]
    customer_list = bundled("tariffs") / "customers" / f"{tariff.id}.csv"
    if not customer_list.exists():
        customer_list = starter / _CUSTOMERS
    files[_CUSTOMERS] = customer_list.read_bytes()
    files["tarif.schema.json"] = as_json(json_schema()).encode()
    return files


def _example(name: str) -> Path:
    known = {path.stem: path for path in sorted(bundled("tariffs").glob("*.yaml"))}
    if name not in known:
        message = _("no-such-example", name=name, hint=suggestion(name, known))
        raise fault("unknown-reference", Place("--from"), message)
    return known[name]
