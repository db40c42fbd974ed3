"""Bringing in the supplier's own wording: a sheet's body, and the texts and files of a mailing."""

import os
import re
from collections.abc import Collection, Mapping, Sequence
from datetime import date
from itertools import count
from pathlib import Path

from preisblatt.documents.rendering.house_style import read_house_style
from preisblatt.documents.rendering.logo import PICTURE_HEIGHT, read_logo
from preisblatt.documents.sheet.body.standard_text import standard_text
from preisblatt.documents.wording import sentences
from preisblatt.file_names import is_a_device
from preisblatt.findings import Findings, Place, fault
from preisblatt.i18n import _
from preisblatt.notices.run.letter_parts import checked_letter_parts
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.dates import DAY
from preisblatt.reading.yaml_tree import Node
from preisblatt.tariff.changes.edits import Keys, Value, value_at
from preisblatt.tariff.changes.setting import keys_of_day, setting
from preisblatt.tariff.loading.body_file import BODY
from preisblatt.tariff.loading.editions import Edition
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.tariff.model.amendments import REMOVE
from preisblatt.tariff.model.mailings import title_of
from preisblatt.workflow.files.draft import Draft

Upload = tuple[str, bytes]  # a file's name and content

_SIGNERS = ("notices", "signers")
_PICTURE_SUFFIXES = {"image/png": ".png", "image/jpeg": ".jpg", "image/svg+xml": ".svg"}


def add_file(draft: Draft, folder: Path, name: str, suffix: str, content: bytes) -> Path:
    """Put a file into `folder`, under a name like `name` that replaces no other file."""
    stem = re.sub(r"[^\w-]+", "_", Path(name).stem).strip("_-")[:60]
    stem = stem if stem and not is_a_device(stem) else "datei"
    paths = (folder / f"{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in count(1))
    path = next(own for own in paths if draft.content(own) in (b"", content))
    draft.put(path, content)
    return path


def add_picture(draft: Draft, folder: Path, upload: Upload) -> Path:
    name, content = upload
    kind = read_logo(content, Place(name), PICTURE_HEIGHT).on_screen.media_type
    return add_file(draft, folder, name, _PICTURE_SUFFIXES[kind], content)


class WordingDraft:
    """Changes to a tariff's wording, which are saved together or not at all."""

    def __init__(self, draft: Draft, tariff: LoadedTariff) -> None:
        self.draft, self.tariff, self._path = draft, tariff, tariff.inputs.tariff

    def _set(self, keys: Keys, value: Value | None) -> None:
        if edits := setting(self.tariff, keys, value):
            self.draft.write(edits)
            self.tariff = self.draft.tariff(self._path)

    def _folder_of(self, keys: Keys) -> Path:
        """That of the file in which the key stands or will stand."""
        node = value_at(self.tariff.tree, keys)
        return Path(node.place.file).parent if node else self._path.parent

    def _terms_on(self, day: date) -> Keys:
        """The way to what made the terms of `day`: an amendment, or the tariff itself."""
        edition = self.tariff.edition_on(day)
        return keys_of_day(self.tariff, ("amendments",), edition.start) if edition.amendment else ()

    def begin_body(self, day: date) -> Path:
        """Write the standard layout into a file, as the body of the terms that apply on `day`."""
        edition = self.tariff.edition_on(day)
        self._require_no_body(edition.terms.sheet.body, day)
        path = self._new_body(edition, edition.start if edition.amendment else None)
        self._set((*self._terms_on(day), *BODY), path.name)
        return path

    def amend_body(self, day: date, reason: str) -> Path:
        """Copy the text into a new file that applies from `day`. An amendment gains the reason."""
        edition, keys = self.tariff.edition_on(day), keys_of_day(self.tariff, ("amendments",), day)
        self._require_no_body(value_at(self.tariff.tree, (*keys, *BODY)), day)
        path = self._new_body(edition, day)
        name = Path(os.path.relpath(path, self._path.parent)).as_posix()
        if edition.amendment and edition.start == day:
            reasons = dict.fromkeys(map(sentences.ended, (edition.amendment.reason, reason)))
            self._set((*keys, "reason"), " ".join(reasons))
            self._set((*keys, *BODY), name)
        else:
            self._set(keys, {"reason": reason, "sheet": {"body": name}})
        return path

    def _require_no_body(self, body: Node | None, day: date) -> None:
        if body:
            raise fault("duplicate-key", body.place, _("has-own-text-already", day=day))

    def _new_body(self, edition: Edition, since: date | None) -> Path:
        """A copy of the edition's text. It stands beside the original, and finds its pictures."""
        body, inputs = edition.terms.sheet.body, self.tariff.inputs
        if body:
            source = Path(body.place.file)
            text = body.encode() if source in inputs.yaml_files else inputs.contents[source]
        else:
            source, text = self._path, standard_text(edition.as_written, inputs).encode()
        name = f"{self.tariff.id}-text{f'-{since}' if since else ''}.md"
        return add_file(self.draft, source.parent, name, ".md", text)

    def omit(self, day: date, parts: Collection[str]) -> None:
        """Leave these parts out of the sheet, as long as the terms of `day` apply."""
        edition = self.tariff.edition_on(day)
        if set(parts) == set(edition.terms.sheet.omit):
            return
        before = self.tariff.edition_on(edition.start - DAY) if edition.amendment else None
        nothing = REMOVE if before and before.terms.sheet.omit else None
        self._set((*self._terms_on(day), "sheet", "omit"), list(parts) or nothing)

    def _mailing(self, day: date, network: str | None) -> Keys:
        keys = keys_of_day(self.tariff, ("notices", "mailings"), day)
        return (*keys, "networks", network) if network else keys

    def set_texts(self, day: date, network: str | None, texts: Mapping[str, str]) -> None:
        """An empty text gives way to the standing one."""
        for key, text in texts.items():
            self._set((*self._mailing(day, network), "texts", key), text)

    def set_enclosures(
        self,
        day: date,
        network: str | None,
        removed: Collection[str],
        added: Upload | None,
        title: str = "",
    ) -> None:
        """`removed` has files' names. A new enclosure takes the place of one with its title."""
        keys = (*self._mailing(day, network), "enclosures")
        new: list[Value] = []
        if added:
            title = title or title_of(added[0])
            path = add_file(self.draft, self._folder_of(keys), added[0], ".pdf", added[1])
            is_named_so = title == title_of(path.name)
            new = [path.name if is_named_so else {"file": path.name, "name": title}]
        own = self.tariff.terms.notices.own_mailing(day, network).enclosures
        kept: list[Value] = [
            enclosure.node if enclosure.name else enclosure.file
            for enclosure in own
            if enclosure.file not in removed and not (added and enclosure.title == title)
        ]
        if new or len(kept) < len(own):
            self._set(keys, kept + new)

    def set_signers(
        self, signers: Sequence[Mapping[str, str]], images: Mapping[int, Upload]
    ) -> None:
        """`images` has new signatures, by their signer's position. A row without a name is none."""
        present = self.tariff.terms.notices.signers
        old = [{key: text for key, text in signer if text} for signer in present]
        signatures = {(signer["name"], signer.get("image")) for signer in old}
        new = []
        for position, signer in enumerate(signers):
            row = {key: text for key, text in signer.items() if text}
            if (row.get("name"), row.get("image")) not in signatures:
                row.pop("image", None)  # Nobody signs with their predecessor's hand.
            if upload := images.get(position):
                row["image"] = add_picture(self.draft, self._folder_of(_SIGNERS), upload).name
            if "name" in row:
                new.append(row)
            elif upload:
                raise fault("missing-value", Place(upload[0]), _("signature-needs-name"))
        if new != old:
            self._set(_SIGNERS, new)

    def save(self, letters_on: date | None = None) -> None:
        """Raises instead if the tariff would have errors, or the letters about this change."""
        Findings(self.tariff.findings).raise_errors()
        if letters_on:
            pricer, house_style = Pricer(self.tariff), read_house_style(self.tariff, Findings())
            checked_letter_parts(pricer, pricer.on(letters_on), house_style)
        self.draft.save()
