"""One result of the audit."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from preisblatt.i18n import Message
from preisblatt.importing.text.excerpts import Excerpt


@dataclass(frozen=True)
class AuditResult:
    """`printed` and `expected` are figures, or the numbers of sections."""

    code: str
    message: Message
    excerpt: Excerpt
    printed: Decimal | str | None = None
    expected: Decimal | str | None = None
    severity: Literal["error", "warning"] = "error"
