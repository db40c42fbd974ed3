"""Signing keys. They, and the notes on where they are, live apart from every archive."""

import json
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

import typer
from asn1crypto import keys as asn1_keys
from asn1crypto import pem
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign.signers import Signer, SimpleSigner
from pyhanko_certvalidator.registry import SimpleCertificateStore

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import _
from preisblatt.reading.text import read_bytes
from preisblatt.remedies import Remedy

Secret = Callable[[], str]  # asks for the passphrase or PIN, once one is needed

_DER = serialization.Encoding.DER
_PEM = serialization.Encoding.PEM
_YEARS_VALID = 20


@dataclass(frozen=True)
class KeyLocation:
    """A key file, or with `token` the library of a PKCS#11 token."""

    file: str
    token: str | None = None
    label: str | None = None
    certificate: str | None = None


def key_folder() -> Path:
    """The folder for generated keys, and for the notes on where each key is."""
    if chosen := os.environ.get("PREISBLATT_KEYS"):
        return Path(chosen)
    return Path(typer.get_app_dir("preisblatt"), "keys")


def require_apart(path: Path, archive: Path) -> None:
    """Refuse a key file or key folder that lies inside the archive."""
    if path.resolve().is_relative_to(archive.resolve()):
        raise fault("bad-key", Place(str(path)), _("key-inside-archive"))


def fingerprint(certificate: Certificate) -> str:
    return str(certificate.sha256.hex())


def is_among(certificate: Certificate, others: list[Certificate]) -> bool:
    return certificate.sha256 in {other.sha256 for other in others}


def certificates_in(content: bytes, place: Place) -> list[Certificate]:
    """The certificates in a PEM or DER file."""
    try:
        if not pem.detect(content):
            found = [x509.load_der_x509_certificate(content)]
        else:
            found = x509.load_pem_x509_certificates(content)
    except (ValueError, x509.InvalidVersion):
        raise fault("bad-key", place, _("file-has-no-certificate")) from None
    return [Certificate.load(certificate.public_bytes(_DER)) for certificate in found]


def read_certificates(path: Path) -> list[Certificate]:
    return certificates_in(read_bytes(path), Place(str(path)))


def as_pem(certificates: list[Certificate]) -> bytes:
    return b"".join(pem.armor("CERTIFICATE", certificate.dump()) for certificate in certificates)


def generate(name: str, passphrase: str | None) -> KeyLocation:
    """Make a key with a self-signed certificate, and store both in the key folder."""
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    certificate = _self_signed_certificate(key, name)
    protection: serialization.KeySerializationEncryption = serialization.NoEncryption()
    if passphrase:
        protection = serialization.BestAvailableEncryption(passphrase.encode())
    content = key.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, protection)
    content += certificate.public_bytes(_PEM)
    file_name = f"{certificate.fingerprint(hashes.SHA256()).hex()}.pem"
    return KeyLocation(str(_write_private(file_name, content)))


def _self_signed_certificate(key: rsa.RSAPrivateKey, name: str) -> x509.Certificate:
    now = datetime.now(UTC)
    common_name = name.encode()[:64].decode(errors="ignore")  # X.509 allows no more.
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, common_name)])
    signs_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))
        .not_valid_after(now + timedelta(days=365 * _YEARS_VALID))
        .add_extension(signs_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )


def remember(certificate: Certificate, location: KeyLocation) -> None:
    """Note in the key folder where this certificate's key is."""
    _write_private(f"{fingerprint(certificate)}.json", json.dumps(asdict(location)).encode())


def recall(certificate: Certificate) -> KeyLocation:
    """Where this certificate's key is."""
    if location := found_key(certificate):
        return location
    subject = certificate.subject.human_friendly
    message = _("key-unknown-on-account", subject=subject, name=f"{fingerprint(certificate)}.pem")
    raise fault("bad-key", Place(str(key_folder())), message + Remedy.BRING_KEY())


def found_key(certificate: Certificate) -> KeyLocation | None:
    """Where `remember` noted it; or else in the key folder, as after restoring a backup."""
    with suppress(OSError, ValueError, TypeError):
        note = key_folder() / f"{fingerprint(certificate)}.json"
        noted = KeyLocation(**json.loads(note.read_bytes()))
        if noted.token or Path(noted.file).is_file():
            return noted
    for path in sorted(key_folder().absolute().glob("*.*")):
        if path.suffix != ".json" and _is_key_for(path, certificate):
            return KeyLocation(str(path))
    return None


def _is_key_for(path: Path, certificate: Certificate) -> bool:
    """By its name, or under any name by the certificate that stands in it."""
    with suppress(OSError, ValueError, PreisblattError):
        if path.stem == fingerprint(certificate):
            return True
        content = path.read_bytes()
        has_key = b"PRIVATE KEY" in content
        return has_key and is_among(certificate, certificates_in(content, Place(str(path))))
    return False


def restore(name: str, content: bytes, certificate: Certificate, secret: Secret) -> None:
    """Put a key file into the key folder, as it is, if it holds this certificate's key."""
    key, _bundled = _unlock(content, secret, Place(name))
    if not isinstance(key, rsa.RSAPrivateKey) or not _belong_together(key, certificate):
        raise fault("bad-key", Place(name), _("not-the-archives-key"))
    suffix = "pem" if pem.detect(content) else "p12"
    _write_private(f"{fingerprint(certificate)}.{suffix}", content)


def _write_private(name: str, content: bytes) -> Path:
    key_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    path = key_folder().absolute() / name
    with open(path, "wb", opener=lambda file, flags: os.open(file, flags, 0o600)) as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    return path


@contextmanager
def open_signer(
    location: KeyLocation, secret: Secret, known: Certificate | None = None
) -> Iterator[Signer]:
    """A signer for the key in a file or on a token. A file need not hold a `known` certificate."""
    extra = read_certificates(Path(location.certificate)) if location.certificate else []
    if not location.token:
        yield _file_signer(Path(location.file), extra, secret, known)
        return
    from preisblatt.archive.pkcs11_token import token_signer

    with token_signer(location.file, location.token, location.label, extra, secret()) as signer:
        if signer.signing_cert.public_key.algorithm != "rsa":
            raise _not_rsa(Place(location.file))
        yield signer


def _file_signer(
    path: Path, extra: list[Certificate], secret: Secret, known: Certificate | None
) -> Signer:
    place = Place(str(path))
    key, bundled = _unlock(read_bytes(path), secret, place)
    if not isinstance(key, rsa.RSAPrivateKey):
        raise _not_rsa(place)
    certificates = [*extra, *bundled]
    candidates = filter(None, [*certificates, known])
    if not (own := next((one for one in candidates if _belong_together(key, one)), None)):
        raise fault("bad-key", place, _("key-lacks-certificate"))
    private = key.private_bytes(
        _DER, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return SimpleSigner(
        own, asn1_keys.PrivateKeyInfo.load(private), SimpleCertificateStore.from_certs(certificates)
    )


def _belong_together(key: rsa.RSAPrivateKey, certificate: Certificate) -> bool:
    public = key.public_key().public_bytes(_DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    return bool(certificate.public_key.dump() == public)


def _unlock(content: bytes, secret: Secret, place: Place) -> tuple[object, list[Certificate]]:
    """A key file's key and certificates. The passphrase is asked for only if it is needed."""
    with suppress(ValueError, TypeError, UnsupportedAlgorithm):
        return _load(content, None, place)
    try:
        return _load(content, secret().encode(), place)
    except (ValueError, TypeError, UnsupportedAlgorithm):
        raise _wrong_secret(place) from None


def _load(
    content: bytes, passphrase: bytes | None, place: Place
) -> tuple[object, list[Certificate]]:
    if pem.detect(content):
        key = serialization.load_pem_private_key(content, passphrase)
        if b"BEGIN CERTIFICATE" not in content:
            return key, []
        return key, certificates_in(content, place)
    bundled, own, chain = pkcs12.load_key_and_certificates(content, passphrase)
    return bundled, [
        Certificate.load(certificate.public_bytes(_DER))
        for certificate in (own, *chain)
        if certificate
    ]


def _wrong_secret(place: Place) -> PreisblattError:
    return fault("bad-key", place, _("wrong-passphrase"))


def _not_rsa(place: Place) -> PreisblattError:
    # For any other key, pyHanko would raise the file's version to PDF 2.0.
    return fault("bad-key", place, _("key-must-be-rsa"))
