"""Finding a price change's finished letters, and telling whether they still fit."""

import json
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from preisblatt.desk.files.draft import inside
from preisblatt.findings import PreisblattError
from preisblatt.notices.run.output_folder import MANIFEST, RunFolder
from preisblatt.notices.run.run_origin import origin_of

if TYPE_CHECKING:
    from preisblatt.desk.year.yearly_change import YearlyChange


class WrittenLetters(NamedTuple):
    """A finished run of letters."""

    folder: Path
    is_outdated: bool  # The prices or the list have changed since.
    has_other_inputs: bool  # Something else has, which may or may not show in a letter.
    has_other_rows: bool  # The user has chosen other rows of the list.

    @property
    def has_rejected_rows(self) -> bool:
        return (self.folder / "rejected.csv").is_file()


def newest_run(change: "YearlyChange") -> WrittenLetters | None:
    """The newest finished run, in the usual folder or wherever `notices --out` has put it."""
    folders = [change.letters_folder]
    for pattern in ("*/run.json", "*/*/run.json", "output/*/*/run.json"):
        folders += (path.parent for path in Path().glob(pattern))
    found = filter(None, (run_in(folder, change, sample=False) for folder in set(folders)))
    return max(found, key=lambda run: (run.folder / MANIFEST).stat().st_mtime_ns, default=None)


def run_in(folder: Path, change: "YearlyChange", sample: bool) -> WrittenLetters | None:
    """The finished run or proofs for the change in `folder`."""
    with suppress(OSError, ValueError, KeyError, TypeError, PreisblattError):
        facts = json.loads(inside(folder / "run.json").read_bytes())
        is_ours = (facts["tariff"], facts["on"]) == (change.tariff.id, str(change.day))
        is_archived = folder.parts[0] == "archive"
        if is_ours and facts["sample"] == sample and not is_archived:
            finished = inside(folder / MANIFEST).stat().st_mtime_ns  # It is written last.
            is_replaced = _has_a_later_list(change, finished, facts.get("list"))
            is_outdated = is_replaced or not has_prices(change, facts.get("prices"))
            origin = origin_of(RunFolder(folder))
            other_rows = bool(origin and change.rows_chosen not in (None, origin.rows))
            other_files = bool(origin and origin.tariff != change.inputs_digest)
            return WrittenLetters(folder, is_outdated, other_files or other_rows, other_rows)
    return None


def _has_a_later_list(change: "YearlyChange", moment: int, digest: str | None) -> bool:
    path = change.customer_list
    return bool(path and path.stat().st_mtime_ns > moment and change.list_digest != digest)


def has_prices(change: "YearlyChange", digest: str | None) -> bool:
    with suppress(PreisblattError):
        return digest in (None, change.price_change.digest())  # Older runs do not say.
    return False
