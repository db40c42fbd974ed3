"""`archive init` and `archive key`, and the options that name a key."""

import os
import re
import sys
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import report, say
from preisblatt.findings import Place, fault
from preisblatt.i18n import translated as _

if TYPE_CHECKING:
    from asn1crypto.x509 import Certificate

    from preisblatt.archive.adding import NewKey, Outcome
    from preisblatt.archive.keys import KeyLocation, Secret

PASSPHRASE, NEW_PASSPHRASE = "PREISBLATT_PASSPHRASE", "PREISBLATT_NEW_PASSPHRASE"
HERE = Path("archive")

Archive = Annotated[Path, typer.Option(metavar="DIR", help=_("The archive's folder."))]
Key = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE", help=_("A PKCS#12 or PEM key, or with --token a PKCS#11 library.")
    ),
]
Token = Annotated[str | None, typer.Option(metavar="LABEL", help=_("The PKCS#11 token."))]
KeyLabel = Annotated[str | None, typer.Option(metavar="LABEL", help=_("The key on the token."))]
Cert = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help=_("The key's certificate, where it is kept apart.")),
]
Name = Annotated[
    str, typer.Option(metavar="TEXT", help=_("The name in a self-signed certificate."))
]
Tsa = Annotated[str | None, typer.Option(metavar="URL", help=_("An RFC 3161 time-stamp service."))]
Trusted = Annotated[
    list[Path] | None, typer.Option(metavar="FILE", help=_("A certificate to trust."))
]
Reason = Annotated[str | None, typer.Option(metavar="TEXT", help=_("Why, for the record."))]


def secret(variable: str) -> "Secret":
    """A way to get a passphrase when it is needed: from `variable`, or else by asking."""

    def ask() -> str:
        if variable in os.environ:
            return os.environ[variable]
        if not sys.stdin.isatty():
            message = _(
                "The key needs its passphrase or PIN. Set this variable, or run in a terminal."
            )
            raise fault("bad-key", Place(variable), message)
        return getpass(_("Passphrase or PIN ({variable}): ", variable=variable))

    return ask


def location(
    key: Path | None, token: str | None, label: str | None, cert: Path | None
) -> "KeyLocation | None":
    """Where the options say that the key is; None without `--key`."""
    from preisblatt.archive.keys import KeyLocation

    if (not key and (token or cert)) or bool(token) != bool(label):
        raise typer.BadParameter(
            _("--cert and --token need --key, and --token goes with --key-label.")
        )
    if not key:
        return None
    certificate = str(cert.absolute()) if cert else None
    return KeyLocation(str(key.absolute()), token, label, certificate)


def certificates(paths: list[Path] | None) -> "list[Certificate]":
    """All certificates in these files."""
    from preisblatt.archive.keys import read_certificates

    found: list[Certificate] = []
    for path in paths or ():
        found += read_certificates(path)
    return found


def announce(outcome: "Outcome") -> None:
    """Say which entry was added, or that the archive had it already."""
    entry = outcome.entry
    report(outcome.warnings)
    if not outcome.is_new:
        say(
            _(
                "The archive has this already, as entry {number}. Nothing was added.",
                number=entry.number,
            )
        )
        return
    print(_("Entry {number}: {folder}", number=entry.number, folder=entry.folder))
    print(_("Head digest, to keep elsewhere: {digest}", digest=entry.digest))


def _new_key(
    where: "KeyLocation | None", name: str, variable: str, tsa: str | None, trust: list[Path] | None
) -> "NewKey":
    from preisblatt.archive.adding import NewKey

    if not name.strip() or (tsa and not _is_an_address(tsa)):
        raise typer.BadParameter(
            _(
                "--name must not be empty, and --tsa must be an address without a password. A "
                "login goes into PREISBLATT_TSA_USER and PREISBLATT_TSA_PASSWORD."
            )
        )
    return NewKey(where, name, os.environ.get(variable), secret(variable), tsa, certificates(trust))


def _is_an_address(text: str) -> bool:
    from yarl import URL

    try:
        return bool(re.fullmatch(r"https?://[^\s@]+", text) and URL(text).host)
    except ValueError:
        return False


def init(
    archive: Archive = HERE,
    key: Key = None,
    cert: Cert = None,
    token: Token = None,
    key_label: KeyLabel = None,
    name: Name = "preisblatt",
    tsa: Tsa = None,
    trust: Trusted = None,
) -> None:
    from preisblatt.archive import adding

    new = _new_key(location(key, token, key_label, cert), name, PASSPHRASE, tsa, trust)
    announce(adding.init(archive, new))


def replace_key(
    archive: Archive = HERE,
    key: Key = None,
    cert: Cert = None,
    token: Token = None,
    key_label: KeyLabel = None,
    name: Name = "preisblatt",
    tsa: Tsa = None,
    trust: Trusted = None,
    generate: Annotated[bool, options.flag("--generate", _("Make a new self-signed key."))] = False,
    old_key_lost: Annotated[
        bool, options.flag("--old-key-lost", _("The old key cannot vouch for the new one."))
    ] = False,
    reason: Reason = None,
) -> None:
    from preisblatt.archive import adding

    if generate == bool(key):
        raise typer.BadParameter(_("Give either --key or --generate."))
    new = _new_key(location(key, token, key_label, cert), name, NEW_PASSPHRASE, tsa, trust)
    old_secret = None if old_key_lost else secret(PASSPHRASE)
    announce(adding.replace_key(archive, new, old_secret, reason))
