"""What a mail server's refusal means: try again, give up this customer, or stop."""

import re
from typing import Literal

Stage = Literal["session", "sender", "recipient", "message"]  # of which the server was told last

# A daily limit or a full mailbox of the sender. Exchange Online names a "QuotaExceededException",
# and Gmail gives 5.4.5.
_SENDERS_LIMIT = re.compile(r"(?i)\b5\.4\.5\b|Submission.*Quota|SendAsDenied")
_ENHANCED = re.compile(r"\b5\.(\d+)\.(\d+)\b")
_NO_SUCH_MAILBOX = (501, 550, 551, 552, 553)
_TOO_LARGE = 552


class Refusal(Exception):
    """A reply other than the one that was hoped for. The message has not been accepted."""

    def __init__(self, stage: Stage, code: int, text: str) -> None:
        super().__init__(f"{code} {text}")
        self.stage, self.code = stage, code

    @property
    def is_temporary(self) -> bool:
        return 400 <= self.code < 500

    @property
    def holds_for_all(self) -> bool:
        """Whether no other e-mail would be accepted either."""
        if self.stage == "sender":
            return self.code != _TOO_LARGE
        return self.stage == "session" or self.code == 530 or bool(_SENDERS_LIMIT.search(str(self)))

    @property
    def is_the_recipients(self) -> bool:
        """Whether it is certain to be about this address. "Relay denied" is about the sender."""
        if self.stage != "recipient":
            return False
        if enhanced := _ENHANCED.search(str(self)):
            return enhanced[1] in ("1", "2") and enhanced.groups() not in (("1", "7"), ("1", "8"))
        return self.code in _NO_SUCH_MAILBOX and "relay" not in str(self).lower()
