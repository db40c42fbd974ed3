"""YAML's syntax errors, with advice on how to mend the line."""

import re

import yaml

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import Bilingual, Message, _


def control_character_error(place: Place) -> PreisblattError:
    return fault("yaml-syntax", place, _("control-character"))


def syntax_error(problem: yaml.MarkedYAMLError, source: str, file: str) -> PreisblattError:
    """PyYAML's error as ours: at the line to mend, and with advice."""
    mark = problem.problem_mark
    # For something left open, the line where it starts helps more than where PyYAML gave up.
    if problem.context_mark and re.search("flow|quoted|simple key", problem.context or ""):
        mark = problem.context_mark
    index = mark.line if mark else 0
    lines = source.split("\n")
    line = lines[index] if index < len(lines) else ""
    # PyYAML has only English words for the cause.
    message = _("not-valid-yaml", cause=Bilingual(f" ({problem.problem})", ""))
    return fault("yaml-syntax", Place(file, index + 1), message + _advice(line))


def _advice(line: str) -> Message:
    if "\t" in line:
        return _("replace-tab")
    if re.search(r":\s+[„“]", line):
        return _("use-straight-quotes")
    if re.search(r":\s+[^\"'{\[].*:(\s|$)", line):
        return _("quote-text-with-colon")
    if re.search(r":\s+[\"'{\[*&%@`]", line):
        return _("close-bracket-or-quote")
    if re.match(r"\s*[\w-]+:\S", line):
        return _("space-after-colon")
    return _("check-indentation")
