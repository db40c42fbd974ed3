"""A key on a PKCS#11 token."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from asn1crypto.x509 import Certificate

from preisblatt.findings import Place, fault
from preisblatt.i18n import _


@contextmanager
def token_signer(
    library: str, token: str, label: str | None, chain: list[Certificate], pin: str
) -> Iterator[Any]:
    """A signer for the key under `label` on a token.

    The certificate is the first of `chain`, or else the one on the token under `label`.
    """
    try:
        import pkcs11
        from pyhanko.sign.pkcs11 import PKCS11Signer
    except ImportError:
        raise fault("bad-key", Place(library), _("token-needs-extra")) from None
    try:
        session = pkcs11.lib(library).get_token(token_label=token).open(user_pin=pin)
    except (pkcs11.PKCS11Error, RuntimeError) as problem:
        message = _(
            "token-does-not-open", token=token, cause=str(problem) or type(problem).__name__
        )
        raise fault("bad-key", Place(library), message) from None
    with session:
        if chain:
            own, *issuers = chain
            signer = PKCS11Signer(session, signing_cert=own, ca_chain=issuers, key_label=label)
        else:
            signer = PKCS11Signer(session, cert_label=label, ca_chain=[], key_label=label)
        try:
            session.get_key(pkcs11.ObjectClass.PRIVATE_KEY, label=label)
            assert signer.signing_cert
        except Exception:  # pyHanko has an error of its own for each object that is missing.
            raise fault("bad-key", Place(library), _("token-lacks-key", label=label)) from None
        yield signer
