"""YAML's syntax errors, with advice on how to mend the line."""

import re

import yaml

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import Message, _


def control_character_error(place: Place) -> PreisblattError:
    message = _("There is an invisible control character here. Type the line again.")
    return fault("yaml-syntax", place, message)


def syntax_error(problem: yaml.MarkedYAMLError, source: str, file: str) -> PreisblattError:
    """PyYAML's error as ours: at the line to mend, and with advice."""
    mark = problem.problem_mark
    # For something left open, the line where it starts helps more than where PyYAML gave up.
    if problem.context_mark and re.search("flow|quoted|simple key", problem.context or ""):
        mark = problem.context_mark
    index = mark.line if mark else 0
    lines = source.split("\n")
    line = lines[index] if index < len(lines) else ""
    message = _("This is not valid YAML ({cause}).", cause=problem.problem)
    return fault("yaml-syntax", Place(file, index + 1), message + _advice(line))


def _advice(line: str) -> Message:
    if "\t" in line:
        return _("Replace the tab with spaces.")
    if re.search(r":\s+[„“]", line):
        return _('Use straight quotation marks ("), not those that Word makes.')
    if re.search(r":\s+[^\"'{\[].*:(\s|$)", line):
        return _("A text with a colon in it needs quotation marks around it.")
    if re.search(r":\s+[\"'{\[*&%@`]", line):
        return _("Close the bracket or quotation mark, or put the whole text in quotation marks.")
    if re.match(r"\s*[\w-]+:\S", line):
        return _("Put a space after the colon.")
    return _("Check the indentation and the colon of this line and the one above.")
