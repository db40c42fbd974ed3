"""A letter as an e-mail file. Nothing is sent.

The email package is too slow for each mail, so it is joined here from the shared headers, a checked
address and base64.
"""

from base64 import b64encode
from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from hashlib import sha256
from typing import Any

from preisblatt.documents.wording import german, phrases
from preisblatt.notices.customers.channel import ascii_address
from preisblatt.notices.letter.content import PlainTexts
from preisblatt.notices.letter.slots import SUMMARY
from preisblatt.notices.pdf.letter_renderer import LetterForm, RenderedLetter
from preisblatt.notices.run.mail_headers import shared_headers

_BOUNDARY = "=_preisblatt"  # "=_" cannot occur in base64.
_FILE_NAME = 'filename="Fernwaermepreise.pdf"'
_LINE = 57  # bytes that make one line of base64


def mail(
    letter: RenderedLetter,
    to: str,
    context: Mapping[str, Any],
    values: Mapping[str, str],
    dated: date,
) -> bytes:
    """The .eml file for one customer: a short text, with the letter attached."""
    supplier = context["supplier"]
    head, domain = _head(str(supplier.name), str(supplier.email), context["subject"], dated)
    encoded, rest = _encoded(letter.form)
    # From the content, so that it is one of its kind and yet the same in a resumed run.
    unique = sha256(f"{to} {letter.sha256}".encode()).hexdigest()[:32].encode()
    parts = [
        b"To: %b\r\nMessage-ID: <%b@%b>\r\n%b" % (to.encode("ascii"), unique, domain, head),
        _part("Content-Type: text/plain; charset=utf-8"),
        _base64(_text(context, values).replace("\n", "\r\n").encode()),
        _part(f"Content-Type: application/pdf\r\nContent-Disposition: attachment; {_FILE_NAME}"),
        encoded,
        _base64(rest + letter.ending),
        f"--{_BOUNDARY}--\r\n".encode(),
    ]
    return b"".join(parts)


def _text(context: Mapping[str, Any], values: Mapping[str, str]) -> str:
    facts = [
        f"Kundennummer: {values['number']}",
        *filter(None, [values.get("contract")]),
        f"Jahreskosten brutto bei {values['usage']}",
        *(f"{each.name}: {each.text or values[each.slot]}" for each in context["details"]),
        f"bisher: {values['old_cost']}",
        f"neu: {values['new_cost']} ({values['percent']})",
    ]
    if "new_instalment" in values:
        interval, first_due = context["instalment_terms"]
        amounts = f"bisher {values['old_instalment']}, neu {values['new_instalment']}"
        facts.append(f"{german.with_commas('Abschlag', interval)}: {amounts}")
        if first_due and context["instalment_changes"]:
            facts.append(first_due)
    texts: PlainTexts = context["plain_texts"]
    paragraphs = (
        values["salutation"],
        texts.opening,
        values[SUMMARY].replace(german.NBSP, " "),
        "\n".join(facts),
        context["basis"],
        phrases.SEE_ATTACHED_LETTER,
        texts.closing,
        f"{phrases.REGARDS}\n{texts.signature}",
        "\n".join(["-- ", *context["legal"]]),
    )
    return "\n\n".join(filter(None, paragraphs)) + "\n"


@lru_cache(16)
def _head(name: str, sender: str, subject: str, dated: date) -> tuple[bytes, bytes]:
    """The headers that all mails share, and the sender's domain."""
    headers = shared_headers(name, sender, subject, dated)
    headers += f'Content-Type: multipart/mixed; boundary="{_BOUNDARY}"\r\n\r\n'
    return headers.encode(), ascii_address(sender).rpartition("@")[2].encode()


def _part(headers: str) -> bytes:
    return f"--{_BOUNDARY}\r\n{headers}\r\nContent-Transfer-Encoding: base64\r\n\r\n".encode()


@lru_cache(64)
def _encoded(form: LetterForm) -> tuple[bytes, bytes]:
    """The form's whole lines of base64, and the bytes left over."""
    content = form.base.content
    whole = len(content) - len(content) % _LINE
    return _base64(content[:whole]), content[whole:]


def _base64(content: bytes) -> bytes:
    text, width = b64encode(content), _LINE * 4 // 3
    return b"".join([text[n : n + width] + b"\r\n" for n in range(0, len(text), width)])
