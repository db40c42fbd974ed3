"""The text file beside a tariff that lists its approvals. Entries are only ever added."""

import re
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import Any

import yaml

from preisblatt.findings import Place, fault
from preisblatt.i18n import _
from preisblatt.reading.tables.headers import header_key
from preisblatt.reading.text import decode

_TITLES = frozenset({"herr", "frau", "dr", "prof", "dipl", "ing"})
HEADING = """\
# Die Freigaben eines Tarifs. preisblatt trägt jede neue am Ende ein.
# "periods" nennt die freigegebenen Zeiträume mit ihrem ersten Tag und der Prüfsumme ihres Auszugs.
# "extract" hält fest, was dabei vorlag. Um eine Freigabe zurückzunehmen, löschen Sie ihren Eintrag.
"""


@dataclass(frozen=True)
class Approval:
    """One person's approval of a period and of those before it."""

    name: str
    time: datetime
    digests: dict[date, str]  # of each period's extract, by its first day
    extract: str  # of all these periods together, so that a later change can be named

    @property
    def day(self) -> date:
        """The first day of the period that it was given for."""
        return max(self.digests)

    @property
    def person(self) -> frozenset[str]:
        """The same for "Dr. Erika Müller" and "MUELLER, Erika"."""
        words = frozenset(map(header_key, re.findall(r"[^\W_]+", self.name)))
        return words - _TITLES or words


def read_approvals(path: Path, content: bytes) -> list[Approval]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(decode(content, str(path)))
    line = None
    try:
        approvals = []
        for node in root.value if (root := loader.get_single_node()) else ():
            line = node.start_mark.line + 1
            approvals.append(_approval(loader.construct_object(node, deep=True)))
    except (yaml.YAMLError, KeyError, TypeError, ValueError, AttributeError) as problem:
        if mark := getattr(problem, "problem_mark", None):
            line = mark.line + 1
        raise fault("bad-value", Place(str(path), line), _("approval-file-damaged")) from None
    return approvals


def _approval(entry: dict[str, Any]) -> Approval:
    digests = {date.fromisoformat(day): str(digest) for day, digest in entry["periods"].items()}
    time = datetime.fromisoformat(entry["time"])
    approval = Approval(entry["name"].strip(), time, digests, entry["extract"].strip() + "\n")
    if not approval.person or not digests:
        raise ValueError
    return approval


def as_entry(approval: Approval) -> str:
    """The lines that add an approval to the file."""
    entry = {
        "name": approval.name,
        "time": approval.time,
        "periods": approval.digests,
        "extract": approval.extract,
    }
    return "\n" + yaml.dump([entry], Dumper=_Dumper, allow_unicode=True, sort_keys=False)


class _Dumper(yaml.SafeDumper):
    """Writes a text of several lines as it is, where PyYAML would write it with \\n."""

    def represent_scalar(self, tag: str, value: str, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)
