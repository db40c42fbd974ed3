"""The imported tariff as YAML, in which a comment quotes the passage behind each value."""

import textwrap
from collections.abc import Iterator, Mapping

from preisblatt.i18n import Message, _
from preisblatt.importing.claims import LEFT_OUT, Claim, Settled
from preisblatt.tariff.changes.edits import Keys, Value
from preisblatt.tariff.changes.yaml_text import block_lines, on_one_line

_WIDTH = 100


def tariff_text(
    tree: Mapping[str, Value], settled: Settled, notes: Mapping[Keys, list[Message]], file: str
) -> str:
    """`notes` are said above an entry."""
    said = _("imported-from", file=" ".join(file.split()))
    head = _comment(said + (_("answer-the-questions") if settled.questions else None), "")
    return "\n".join([*head, *_CommentedYaml(settled, notes).of(tree, (), "")]) + "\n"


def _comment(message: Message | str, indent: str) -> list[str]:
    return textwrap.wrap(
        f"{message}",
        _WIDTH,
        initial_indent=f"{indent}# ",
        subsequent_indent=f"{indent}# ",
        break_on_hyphens=False,
    )


class _CommentedYaml:
    def __init__(self, settled: Settled, notes: Mapping[Keys, list[Message]]) -> None:
        self._sources, self._notes = settled.sources, notes
        self._questions = {own.keys: own for own in settled.questions}
        self._last_quoted: str | None = None

    def of(self, entries: Mapping[str, Value], keys: Keys, indent: str) -> Iterator[str]:
        for key, value in entries.items():
            own = (*keys, key)
            if len(own) <= 2 and isinstance(value, Mapping) and own[0] in ("prices", "symbols"):
                yield ""
            for comment in self._comments(own):
                yield from _comment(comment, indent)
            if own in self._sources or isinstance(value, str):
                yield from (indent + line for line in block_lines({key: value}))
            elif isinstance(value, Mapping):
                yield f"{indent}{on_one_line(key)}:{'' if value else ' {}'}"
                yield from self.of(value, own, f"{indent}  ")
            elif key == "rows":
                yield f"{indent}rows:"
                yield from self._rows(value, own, f"{indent}  ")
            else:
                yield f"{indent}{on_one_line(key)}: {on_one_line(value)}"

    def _rows(self, rows: Value, keys: Keys, indent: str) -> Iterator[str]:
        assert isinstance(rows, list)
        for position, row in enumerate(rows):
            lines = list(self.of(row, (*keys, position), f"{indent}  ")) or [f"{indent}  {{}}"]
            first = next(n for n, line in enumerate(lines) if not line.lstrip().startswith("#"))
            lines[first] = f"{indent}- {lines[first].lstrip()}"
            yield from lines

    def _comments(self, keys: Keys) -> Iterator[Message | str]:
        yield from self._notes.get(keys, ())
        if question := self._questions.get(keys):
            yield question.message + question.why
            yield from dict.fromkeys(own.quoted() for own in question.excerpts[:4])
            yield from map(_option, question.options)
            self._last_quoted = None
        elif (excerpt := self._sources.get(keys)) and excerpt.quoted(84) != self._last_quoted:
            self._last_quoted = excerpt.quoted(84)
            yield self._last_quoted


def _option(option: Claim) -> Message:
    if option.value == LEFT_OUT or option.value is None:
        return _("option-leave-out")
    return _("option-write", value=on_one_line(option.value))
