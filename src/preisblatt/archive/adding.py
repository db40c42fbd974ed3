"""What `archive init`, `key` and `add` do."""

import os
import stat
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from datetime import date
from hashlib import sha256
from pathlib import Path

from asn1crypto.x509 import Certificate

from preisblatt.approval.tariff_approvals import approvals_of
from preisblatt.archive import keys, run_entries, runs_and_documents
from preisblatt.archive.catalogue import (
    CATALOGUE,
    OWN_NAMES,
    ArchiveEntry,
    Catalogue,
    entry_folders,
    is_litter,
    no_archive,
    opened,
)
from preisblatt.archive.entries import ArchiveKey, add_key, current_key, seal_of
from preisblatt.archive.expiry import expiry_warnings, require_valid
from preisblatt.archive.sheets.new_sheet import NewSheet
from preisblatt.archive.sheets.originals import is_a_forecast
from preisblatt.archive.signing import Seal
from preisblatt.findings import Finding, Findings, Place, PreisblattError, error, fault, warning
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes
from preisblatt.remedies import Remedy
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.steps.sheet_build import checked_sheet
from preisblatt.tariff.loading.loader import LoadedTariff


@dataclass(frozen=True)
class NewKey:
    """The key that an archive is to sign with from now on, and its time-stamp settings."""

    location: keys.KeyLocation | None  # None makes a self-signed key
    name: str
    passphrase: str | None  # for a key that is made
    secret: keys.Secret
    timestamp_url: str | None  # None keeps the setting, "" removes it
    roots: list[Certificate]


@dataclass(frozen=True)
class Outcome:
    """The entry that was added, or the one that held the same already."""

    entry: ArchiveEntry
    is_new: bool = True
    warnings: tuple[Finding, ...] = ()


def init(path: Path, new: NewKey) -> Outcome:
    """Make an archive, whose first entry is its key."""
    taken = fault(
        "folder-in-use",
        Place(str(path)),
        _("archive-folder-not-empty"),
    )
    if entry_folders(path) and not (path / CATALOGUE).exists():
        raise no_archive(path)
    if not _is_free(path):
        raise taken
    _require_safe(path, new)
    with opened(path, create=True) as catalogue, catalogue.writing():
        if catalogue.entries():
            raise taken
        return _add_key(catalogue, new, None, None)


def _is_free(path: Path) -> bool:
    """Whether a new archive may go here. An init that was killed leaves its own files."""
    if not path.exists():
        return True
    return path.is_dir() and all(
        child.name in OWN_NAMES or is_litter(child) for child in path.iterdir()
    )


def replace_key(
    path: Path, new: NewKey, old_secret: keys.Secret | None, reason: str | None
) -> Outcome:
    """Add an entry for a new key, signed by the old one.

    Without `old_secret`, the old key is lost and cannot vouch for the new one.
    """
    with opened(path) as catalogue, catalogue.writing(), ExitStack() as stack:
        old = current_key(catalogue)
        url = old.timestamp_url if new.timestamp_url is None else new.timestamp_url
        new = replace(new, timestamp_url=url, roots=new.roots or old.roots)
        _require_safe(path, new)
        vouching = None
        if old_secret:
            vouching = stack.enter_context(seal_of(old, None, old_secret, to_vouch=True))
        return _add_key(catalogue, new, vouching, reason)


def lacks_key(path: Path) -> bool:
    """Whether this account has no key with which to sign into the archive."""
    with opened(path) as catalogue:
        return not keys.found_key(current_key(catalogue).certificate)


def restore_key(path: Path, name: str, content: bytes, secret: keys.Secret) -> None:
    """Make the backup of the archive's key known on this account."""
    keys.require_apart(keys.key_folder(), path)
    with opened(path) as catalogue:
        keys.restore(name, content, current_key(catalogue).certificate, secret)


def _require_safe(archive: Path, new: NewKey) -> None:
    """Refuse a key inside the archive, and a time-stamp service without root certificates."""
    keys.require_apart(keys.key_folder(), archive)
    if new.location:
        keys.require_apart(Path(new.location.file), archive)
    if new.timestamp_url and not new.roots:
        raise fault("bad-key", Place(new.timestamp_url), _("name-root-certificates"))


def _add_key(
    catalogue: Catalogue, new: NewKey, vouching: Seal | None, reason: str | None
) -> Outcome:
    location = new.location or keys.generate(new.name, new.passphrase)
    with ExitStack() as stack:
        # A token allows one login, so a key that stays is not opened a second time.
        if vouching and location == keys.recall(vouching.certificate):
            signer = vouching.signer
        else:
            signer = stack.enter_context(keys.open_signer(location, new.secret))
        seal = Seal(signer, new.timestamp_url or None, new.roots)
        require_valid(seal.certificate, is_new=True)
        keys.remember(seal.certificate, location)
        entry = add_key(catalogue, seal, vouching, reason)
        seal.try_out()  # If this raises, the entry is not committed.
        warnings = (*_key_warnings(new, location), *expiry_warnings(seal.certificate))
    return Outcome(entry, warnings=warnings)


def _key_warnings(new: NewKey, location: keys.KeyLocation) -> Iterator[Finding]:
    if not new.location:
        yield warning("self-signed", Place(location.file), _("key-is-self-signed"))
    elif not location.token and _is_open_to_others(Path(location.file)):
        yield warning("exposed-key", Place(location.file), _("key-readable-by-others"))


def _is_open_to_others(path: Path) -> bool:
    return os.name == "posix" and bool(path.stat().st_mode & (stat.S_IRWXG | stat.S_IRWXO))


@dataclass(frozen=True)
class ArchiveWriter:
    """Adds sheets, notice runs and other PDFs to an archive, each only once."""

    archive: Path
    location: keys.KeyLocation | None
    secret: keys.Secret
    reason: str | None

    def sheet(self, tariff: LoadedTariff, on: date | None) -> Outcome:
        """Archive the tariff's sheet for a day. A correction or a new clause needs a reason."""
        document, warnings = checked_sheet(select_period(pricer_for(tariff), on))
        approvals_of(tariff).require(document.period.start, _("until-approved-no-signing"))
        with self._writing() as (catalogue, key):
            new = NewSheet(catalogue, document)
            if same := new.same_entry(is_a_correction=bool(self.reason)):
                return Outcome(same, is_new=False, warnings=tuple(warnings))
            corrections = new.corrections()
            grounds = [*corrections, *new.clause_warnings()]
            reason = self.reason or (None if corrections else new.amendments_reason())
            if grounds and not reason:
                advice = error("reason-needed", tariff.place, Remedy.GIVE_REASON())
                raise PreisblattError(*Findings([*grounds, advice]))
            with seal_of(key, self.location, self.secret) as seal:
                entry = new.add(seal, reason)
            return Outcome(entry, warnings=(*warnings, *grounds, *expiry_warnings(key.certificate)))

    def run(self, folder: Path) -> Outcome:
        """Archive a finished run of notices; or, if it is there, a newer record of its e-mails."""
        run = runs_and_documents.FinishedRun.read(folder)
        with self._writing() as (catalogue, key):
            same = runs_and_documents.same_content(catalogue, run.digest)
            # With a reason, letters may come again to take back those that have replaced them.
            if same and self.reason and runs_and_documents.is_followed(catalogue, same):
                same = None
            if same and not runs_and_documents.has_other_record(catalogue, same, run):
                return Outcome(same, is_new=False)
            with seal_of(key, self.location, self.secret) as seal:
                if same and run.sent:
                    entry = run_entries.add_sending(catalogue, seal, same, run.sent)
                else:
                    entry = run_entries.add_run(catalogue, seal, run, self.reason)
            return Outcome(entry, warnings=tuple(expiry_warnings(key.certificate)))

    def document(
        self, path: Path, on: date | None, title: str | None, tariff: str | None
    ) -> Outcome:
        """Archive a PDF from elsewhere, such as the scan of an old sheet."""
        content = read_bytes(path)
        if is_a_forecast(content):
            raise fault("bad-value", Place(str(path)), _("forecast-is-not-archived"))
        facts = {
            "title": title or path.name,
            "tariff": tariff,
            "from": str(on) if on else None,
            "reason": self.reason,
        }
        with self._writing() as (catalogue, key):
            same = runs_and_documents.same_content(catalogue, sha256(content).hexdigest())
            # With a reason, the same file may come again to correct what was said of it.
            if same and (not self.reason or _has_facts(same, facts)):
                return Outcome(same, is_new=False)
            with seal_of(key, self.location, self.secret) as seal:
                entry = run_entries.add_document(catalogue, seal, path, content, facts)
            warnings = list(expiry_warnings(key.certificate))
            if tariff and on:
                message = _("document-counts-as-sheet", id=tariff, day=on)
                warnings.append(warning("original-published", Place(str(path)), message))
            return Outcome(entry, warnings=tuple(warnings))

    @contextmanager
    def _writing(self) -> Iterator[tuple[Catalogue, ArchiveKey]]:
        """The catalogue, locked against other writers, and the key that signs."""
        if self.location:
            keys.require_apart(Path(self.location.file), self.archive)
        with opened(self.archive) as catalogue, catalogue.writing():
            yield catalogue, current_key(catalogue)


def _has_facts(entry: ArchiveEntry, facts: dict[str, str | None]) -> bool:
    return all(fact in entry.record.items() for fact in facts.items())
