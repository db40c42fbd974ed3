"""Beginning a tariff, copying and removing one, and accepting its warnings."""

import os
from pathlib import Path

from preisblatt.file_names import is_a_device
from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import List, Text, is_empty
from preisblatt.tariff.changes.edits import Edit, Keys, lay_over, value_at
from preisblatt.tariff.changes.terms_in_force import TermsInForce
from preisblatt.tariff.forms.form_reading import id_from
from preisblatt.tariff.loading.body_file import BODY
from preisblatt.tariff.loading.input_files import APPROVALS_SUFFIX
from preisblatt.tariff.model.tariff_terms import FORMAT
from preisblatt.workflow.editing.tariff_draft import tree_in, with_tree
from preisblatt.workflow.files.draft import EARLIER_VERSIONS, Draft
from preisblatt.workflow.own_wording import add_file
from preisblatt.workflow.project import TARIFFS, Project, tariff_files

_SUPPLIER_FILE = "gemeinsam/versorger.yaml"
_EMPTY_SUPPLIER = """\
# Ihr Unternehmen. Mehrere Tarife können diese Datei nutzen.
supplier:
branding:
website:
"""
_EMPTY_TARIFF = """\
# Eingerückt wird mit Leerzeichen. Was hinter einem # steht, ist ein Kommentar.
format: {format}
id: {id}    # nie ändern: daran erkennt das Archiv den Tarif
include: [{supplier}]
approvals: 1
"""


def _folder() -> Path:
    return next((path.parent for path in tariff_files().values()), TARIFFS)


def tariff_path(title: str) -> Path:
    """A file for a tariff of this title. Its name is the tariff's id too."""
    stem = id_from(title)
    is_unfit = not stem or is_a_device(stem) or stem in ("assets", "site")
    return _folder() / f"{f'tarif-{stem}'.strip('-') if is_unfit else stem}.yaml"


def free_path(project: Project, title: str) -> Path:
    """The same, with a number if a tariff has or had that id: it would inherit that past."""
    taken = {tariff.id.casefold() for tariff in project.tariffs()}
    first = path = tariff_path(title)
    number = 1
    while path.stem in taken or any(map(os.path.lexists, _traces_of(path))):
        number += 1
        path = first.with_stem(f"{first.stem}-{number}")
    return path


def _traces_of(path: Path) -> list[Path]:
    earlier = EARLIER_VERSIONS.glob(f"*/{path.as_posix()}")
    return [path, path.with_name(path.stem + APPROVALS_SUFFIX), *earlier]


def require_new_title(project: Project, title: str) -> None:
    for tariff in project.tariffs():
        if tariff.terms.title.casefold() == title.casefold():
            raise fault("duplicate-key", tariff.place, _("title-taken"))


def begun_tariff(project: Project, path: Path) -> Draft:
    """A draft with the files of a tariff that says nothing yet but who the supplier is."""
    draft, supplier = Draft(project, {path: None}), path.parent / _SUPPLIER_FILE
    if draft.before(supplier) is None:
        draft.put(supplier, _EMPTY_SUPPLIER.encode())
    text = _EMPTY_TARIFF.format(format=FORMAT, id=path.stem, supplier=_SUPPLIER_FILE)
    draft.put(path, text.encode())
    return draft


def tariffs_sharing(draft: Draft, path: Path) -> list[str]:
    """The titles of the tariffs that have the same supplier's file as a new one at `path`."""
    supplier = path.parent / _SUPPLIER_FILE
    return [own.terms.title for own in draft.project.tariffs() if supplier in own.inputs.yaml_files]


def copy_tariff(project: Project, source: Path, title: str) -> Path:
    """The copy shares the supplier and the series. It has its own text, and no approvals."""
    require_new_title(project, title)
    path = free_path(project, title)
    draft = Draft(project, {path: None})
    draft.put(path, draft.content(source))
    tree, place = tree_in(draft, path), Place(str(path))
    edits = [Edit(("id",), path.stem, place), Edit(("title",), title, place)]
    for layer in TermsInForce(tree).layers.values():
        edits += _with_own_body(draft, path, (*layer, *BODY))
    draft = with_tree(draft, path, lay_over(tree, edits))
    if shared := [own for own in draft.changed if draft.before(own) is not None]:
        raise fault("bad-value", Place(str(shared[0])), _("copy-would-change-shared-file"))
    draft.save()
    return path


def _with_own_body(draft: Draft, tariff: Path, keys: Keys) -> list[Edit]:
    name = value_at(tree_in(draft, tariff), keys)
    if not isinstance(name, Text) or Path(name.place.file) != tariff or "\n" in name:
        return []
    source = tariff.parent / name.replace("\\", "/")
    if not os.path.isfile(source):  # noqa: PTH113, as Path raises for a name that is too long
        return []
    own_name = f"{tariff.stem}-text{f'-{keys[1]}' if keys[2:] else ''}".replace(".", "-")
    copy = add_file(draft, source.parent, own_name, source.suffix, draft.content(source))
    return [Edit(keys, Path(os.path.relpath(copy, tariff.parent)).as_posix(), name.place)]


def remove_tariff(project: Project, path: Path) -> None:
    """Its file goes to the earlier versions. Approvals, series and the archive stay."""
    draft = Draft(project)
    draft.remove(path)
    draft.save()


def with_accepted_warning(
    draft: Draft, tariff: Path, code: str, subject: str, reason: str
) -> Draft:
    """The list of accepted warnings may stand in a file that other tariffs include."""
    tree = tree_in(draft, tariff)
    accepted = tree.get("accept", List(tree.place))
    earlier = accepted if isinstance(accepted, List) else [] if is_empty(accepted) else [accepted]
    entry = {"code": code, **({"subject": subject} if subject else {}), "reason": reason}
    edit = Edit(("accept",), [*earlier, entry], tree.place)
    return with_tree(draft, tariff, lay_over(tree, [edit]))
