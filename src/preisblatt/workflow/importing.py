"""Bringing in a supplier's own price sheet: as files in a folder, or as a project's new tariff."""

import os
from collections.abc import Collection
from pathlib import Path

from preisblatt.atomic_writing import write_files
from preisblatt.findings import Findings, Place, error
from preisblatt.i18n import _
from preisblatt.importing.imported_sheet import BODY_FILE, ImportedSheet
from preisblatt.reading.documents.document_file import read_document
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.changes.edits import Edit, lay_over, value_at
from preisblatt.workflow.editing.tariff_draft import tree_in, with_tree
from preisblatt.workflow.editing.tariff_files import begun_tariff
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.own_wording import add_file
from preisblatt.workflow.project import Project

TARIFF_FILE = "tarif.yaml"


def import_into(folder: Path, document: Path) -> tuple[ImportedSheet, list[Path]]:
    """Write the tariff and its text. Nothing that is there already is replaced."""
    paths = [folder / TARIFF_FILE, folder / BODY_FILE]
    taken = (path for path in paths if os.path.lexists(path))
    Findings(
        error("folder-in-use", Place(str(path)), _("import-would-replace")) for path in taken
    ).raise_errors()
    sheet = ImportedSheet(read_document(read_bytes(document), str(document)), str(document))
    write_files(
        dict(zip(paths, (sheet.yaml(sheet.tree).encode(), sheet.body().encode()), strict=True))
    )
    return sheet, paths


def imported_tariff(
    project: Project, path: Path, sheet: ImportedSheet, names: Collection[str] | None = None
) -> Draft:
    """A draft of a new tariff that says what the sheet says, and nothing for what is open.

    `names` are the prices and symbols that it will have, if the user has added or removed any.
    A supplier that the project has already stays as it is.
    """
    draft = begun_tariff(project, path)
    body = add_file(draft, path.parent, BODY_FILE, ".md", sheet.body(names).encode())
    tree = sheet.settled_tree | {"sheet": {"body": body.name}}
    supplier = tree.pop("supplier")
    del tree["format"]
    draft.put_text(path, draft.text(path) + sheet.yaml(tree))
    whole = tree_in(draft, path)
    if value_at(whole, ("supplier",)) or not supplier:
        return draft
    return with_tree(
        draft, path, lay_over(whole, [Edit(("supplier",), supplier, whole.key_places["supplier"])])
    )
