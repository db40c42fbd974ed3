"""The document that is being read in, and the answers so far. Both outlast a restart."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from preisblatt.desk import draft_folder
from preisblatt.importing.imported_sheet import ImportedSheet
from preisblatt.reading.documents.blocks import Block
from preisblatt.reading.documents.document_file import read_document
from preisblatt.tariff.changes.edits import Value
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.importing import imported_tariff
from preisblatt.workflow.project import DESK

_KEY = "/einlesen"
_KEY_OF_THE_FORM = "/einlesen/angaben"


@lru_cache(1)
def _blocks(name: str, content: bytes) -> Sequence[Block]:
    return read_document(content, name)


@dataclass
class PendingImport:
    upload: str  # its reference in the folder of drafts
    name: str
    content: bytes
    answers: dict[str, Value]  # in the order in which they were given

    @classmethod
    def begin(cls, name: str, content: bytes) -> None:
        """It takes the place of an earlier one only if it can be read."""
        ImportedSheet(_blocks(name, content), name)
        cls.forget()
        cls(draft_folder.keep_upload(_KEY, name, content), name, content, {}).keep()

    @classmethod
    def kept(cls) -> "PendingImport | None":
        data = draft_folder.remembered(_KEY) or {}
        upload = draft_folder.kept_upload(_KEY, data.get("upload", ""))
        return cls(data["upload"], *upload, data["answers"]) if upload else None

    @staticmethod
    def forget() -> None:
        draft_folder.drop(_KEY)
        draft_folder.drop(_KEY_OF_THE_FORM)

    def keep(self) -> None:
        title = f"Eingelesenes Preisblatt: {self.name}"
        draft_folder.remember(
            _KEY, {"key": _KEY, "title": title, "upload": self.upload, "answers": self.answers}
        )

    @cached_property
    def sheet(self) -> ImportedSheet:
        return ImportedSheet(_blocks(self.name, self.content), self.name, self.answers)

    @property
    def is_a_pdf(self) -> bool:
        return any(own.block.page for own in self.sheet.survey.blocks)

    def tariff(self, path: Path, names: Collection[str] | None) -> Draft:
        return imported_tariff(DESK, path, self.sheet, names)
