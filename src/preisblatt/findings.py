"""What is wrong with an input, and where."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from difflib import get_close_matches
from typing import Literal, TypedDict, Unpack

from preisblatt.i18n import Message, _, joined


@dataclass(frozen=True)
class Place:
    """A file, and the line in it where that is known."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Finding:
    """One fault. `code` is stable; `message` gives the cause and what to do.

    The message is plain text only where a front end has made it or worded it, as the API does.
    """

    code: str
    severity: Literal["error", "warning"]
    file: str
    line: int | None
    message: Message | str
    expected: Decimal | None = None
    rule: str | None = None
    subject: str | None = None

    def extended(self, sentence: Message | str) -> "Finding":
        """The same finding, with a further sentence in its message."""
        return replace(self, message=joined([self.message, sentence]))

    def about(self, name: str) -> "Finding":
        """The same finding, with a column's or a field's name before its message."""
        return replace(self, message=joined([name, self.message], ": "))

    def repeats(self, other: "Finding") -> bool:
        """Whether this is `other`, or `other` extended."""
        is_same_line = (self.file, self.line) == (other.file, other.line)
        parts = joined([self.message]).parts()
        return is_same_line and any(other.message == part for part in parts)

    def as_message(self) -> Message:
        """Its place and its message, to be quoted in another message."""
        place = _("file-and-line", file=self.file, line=self.line) if self.line else self.file
        return joined([place, self.message], ": ")

    def worded(self) -> "Finding":
        """The finding as the API and JSON hand it out."""
        return replace(self, message=str(self.message))

    def __str__(self) -> str:
        severity = _("error") if self.severity == "error" else _("warning")
        rule = f" ({self.rule})" if self.rule else ""
        first, gap, lines = str(self.message).partition("\n")  # The code belongs to the first.
        return f"{Place(self.file, self.line)}: {severity}: {first}{rule} [{self.code}]{gap}{lines}"


class PreisblattError(Exception):
    """Bad input. `findings` holds every fault that was found."""

    def __init__(self, *findings: Finding) -> None:
        super().__init__(*findings)
        self.findings = findings

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


class _Details(TypedDict, total=False):
    expected: Decimal | None
    rule: str | None
    subject: str | None


def error(code: str, place: Place, message: Message | str, **details: Unpack[_Details]) -> Finding:
    return Finding(code, "error", place.file, place.line, message, **details)


def warning(
    code: str, place: Place, message: Message | str, **details: Unpack[_Details]
) -> Finding:
    return Finding(code, "warning", place.file, place.line, message, **details)


def fault(code: str, place: Place, message: Message | str) -> PreisblattError:
    """An exception that carries one error."""
    return PreisblattError(error(code, place, message))


class Findings:
    """Gathers findings so that one run reports them all, each once."""

    def __init__(self, findings: Iterable[Finding] = ()) -> None:
        self._found = dict.fromkeys(findings)

    def __iter__(self) -> Iterator[Finding]:
        return iter(sorted(self._found, key=lambda found: (found.file, found.line or 0)))

    def add(self, *findings: Finding) -> None:
        self._found.update(dict.fromkeys(findings))

    @contextmanager
    def collect(self) -> Iterator[None]:
        """Keep what the block raises, and carry on after it."""
        try:
            yield
        except PreisblattError as problem:
            self.add(*problem.findings)

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self if finding.severity == "error"]

    @property
    def has_errors(self) -> bool:
        return any(finding.severity == "error" for finding in self._found)

    def raise_errors(self) -> None:
        if self.has_errors:
            raise PreisblattError(*self)


def suggestion(word: str, known: Iterable[str]) -> Message:
    """A sentence that names the word that was probably meant, or else all that are known."""
    by_case = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold(), by_case, n=1):
        return _("did-you-mean", name=by_case[close[0]])
    return _("known-here", names=", ".join(by_case.values()) or "–")


def listed_keys(keys: Iterable[str]) -> Message:
    """Keys of the tariff file. The desk puts its labels in the place of quoted ones."""
    return joined([_("id-or-name", id=key, name=f"„{key}“") for key in keys], ", ")


def with_lines(message: Message, lines: Iterable[Message | str]) -> Message:
    """A message, and indented lines below it."""
    return joined([message, *lines], "\n    ")


def with_yaml(message: Message, lines: Iterable[Message | str]) -> Message:
    """The same for lines of a tariff file. The desk has forms for them, and leaves them out."""
    return _("message-with-yaml", message=message, lines=with_lines(joined([]), lines))
