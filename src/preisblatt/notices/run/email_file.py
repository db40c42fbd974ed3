"""A letter as an e-mail file.

The email package is too slow for each mail. So it writes one with gaps, which each mail fills.
"""

import re
from base64 import b64encode
from collections.abc import Mapping
from datetime import date
from email.message import Message
from email.mime.application import MIMEApplication
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText
from functools import lru_cache
from hashlib import sha256
from typing import Any

from preisblatt.documents.wording import german, phrases
from preisblatt.notices.customers.channel import ascii_address
from preisblatt.notices.letter.content import PlainTexts
from preisblatt.notices.letter.slots import SUMMARY
from preisblatt.notices.pdf.letter_renderer import LetterForm, RenderedLetter
from preisblatt.notices.run.mail_headers import POLICY, shared_headers

_BOUNDARY = "=_preisblatt"  # "=_" cannot occur in base64.
_GAP = "GAP"
_XLSX = "vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_LINE = 57  # bytes that make one line of base64


def mail(
    letter: RenderedLetter,
    to: str,
    context: Mapping[str, Any],
    values: Mapping[str, str],
    dated: date,
    table: bytes | None = None,
) -> bytes:
    """The .eml file for one customer: a short text, with the letter and any table attached."""
    supplier = context["supplier"]
    head, domain = _head(str(supplier.name), str(supplier.email), context["subject"], dated)
    addition = f"-berichtigt-{dated}" if context["is_replacing"] else ""
    further = [(flyer.file_name, flyer.content) for flyer in letter.form.flyers]
    further += [(f"Lieferstellen{addition}.xlsx", table)] if table else []
    before_text, before_pdf, end = _skeleton(f"Fernwaermepreise{addition}.pdf", tuple(further))
    encoded, rest = _encoded(letter.form)
    # From the content, so that it is one of its kind and yet the same in a resumed run.
    unique = sha256(f"{to} {letter.sha256}".encode()).hexdigest()[:32]
    parts = [
        f"To: {to}\r\nMessage-ID: <{unique}@{domain}>\r\n{head}".encode("ascii"),
        before_text,
        _base64(_text(context, values).replace("\n", "\r\n").encode()),
        before_pdf,
        encoded,
        _base64(rest + letter.ending),
        end,
    ]
    return b"".join(parts)


def _text(context: Mapping[str, Any], values: Mapping[str, str]) -> str:
    facts = [
        f"Kundennummer: {values['number']}",
        *filter(None, [values.get("contract")]),
        f"Jahreskosten brutto bei {values['usage']}",
        *(f"{name}: {text or values[slot]}" for name, text, slot in context["details"]),
        f"bisher: {values['old_cost']}",
        f"neu: {values['new_cost']} ({values['percent']})",
    ]
    if "new_instalment" in values:
        interval, first_due = context["instalment_terms"]
        amounts = f"bisher {values['old_instalment']}, neu {values['new_instalment']}"
        if not context["instalment_changes"]:
            amounts = f"{values['new_instalment']} wie bisher"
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
        phrases.SEE_ATTACHED_TABLE if "delivery_points" in context else phrases.SEE_ATTACHED_LETTER,
        texts.closing,
        f"{phrases.REGARDS}\n{texts.signature}",
        "\n".join(["-- ", *context["legal"]]),
    )
    return "\n\n".join(filter(None, paragraphs)) + "\n"


@lru_cache(16)
def _head(name: str, sender: str, subject: str, dated: date) -> tuple[str, str]:
    """The headers that all mails share, and the sender's domain."""
    return shared_headers(name, sender, subject, dated), ascii_address(sender).rpartition("@")[2]


@lru_cache(16)
def _skeleton(file_name: str, files: tuple[tuple[str, bytes], ...]) -> list[bytes]:
    """What stands before, between and after the base64 of the text and of the letter."""
    parts: list[Message] = [MIMEText("", _charset="utf-8")]
    for name in (file_name, *(name for name, _content in files)):
        kind = _XLSX if name.endswith(".xlsx") else "pdf"
        parts.append(MIMEApplication(b"", kind, policy=POLICY))
        parts[-1].add_header("Content-Disposition", "attachment", filename=name)
    for part in parts:
        part.set_payload(_GAP)
    whole = MIMEMultipart("mixed", _BOUNDARY, parts, policy=POLICY)
    # After an empty line, so that no file's name is taken for a gap.
    before_text, before_pdf, end, *further = re.split(
        b"(?<=\r\n\r\n)" + _GAP.encode(), whole.as_bytes()
    )
    end += b"".join(_base64(own[1]) + rest for own, rest in zip(files, further, strict=True))
    return [before_text, before_pdf, end]


@lru_cache(64)
def _encoded(form: LetterForm) -> tuple[bytes, bytes]:
    """The form's whole lines of base64, and the bytes left over."""
    content = form.base.content
    whole = len(content) - len(content) % _LINE
    return _base64(content[:whole]), content[whole:]


def _base64(content: bytes) -> bytes:
    """In lines. `encodebytes` takes half as long again."""
    text, width = b64encode(content), _LINE * 4 // 3
    return b"".join([text[n : n + width] + b"\r\n" for n in range(0, len(text), width)])
