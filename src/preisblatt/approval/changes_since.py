"""What has changed since an approval was given."""

import re
from collections.abc import Iterator
from datetime import date

from preisblatt.approval.approval_file import Approval
from preisblatt.extract.period_extract import EXTRACT_FILE, extract_of, read_extract
from preisblatt.findings import Findings, PreisblattError
from preisblatt.i18n import Message, _
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.numbers import written
from preisblatt.reading.yaml_tree import Map, Text, parse_yaml
from preisblatt.tariff.changes.edits import Value, compare, value_at
from preisblatt.tariff.changes.yaml_text import on_one_line
from preisblatt.tariff.forms.in_words import TariffWords, shortened
from preisblatt.tariff.model.key_advice import on_repeated_key

_MOST_LINES = 20


def changes_since(approval: Approval, pricer: Pricer) -> list[Message]:
    """A line for each price that differs now, and then for each term or value."""
    try:
        lines = [*_prices(approval, pricer), *_entries(approval, pricer)]
        lines += _contracts(approval, pricer)
    except PreisblattError:  # Its period is gone, or its text in the file was edited.
        lines = []
    if len(lines) > _MOST_LINES:
        lines[_MOST_LINES - 1 :] = [_("{count} more", count=len(lines) - _MOST_LINES + 1)]
    return lines or [_("approved-text-not-comparable")]


def _prices(approval: Approval, pricer: Pricer) -> Iterator[Message]:
    approved = Pricer(read_extract(approval.extract)).on(approval.day)
    before = {quote.key: quote.net.figure for quote in approved.quotes}
    now = pricer.on(approval.day)
    for quote in now.quotes:
        if before.get(quote.key, quote.net.figure) != quote.net.figure:
            yield _(
                "approved-price-differs",
                label=now.calculators[quote.network].label(quote.id, quote.row),
                day=approval.day,
                old=written(before[quote.key]),
                new=written(quote.net.figure),
                unit=quote.unit,
            )


def _entries(approval: Approval, pricer: Pricer) -> Iterator[Message]:
    first = max(min(approval.digests), pricer.terms.valid_from)
    old, new = _tree(approval.extract), _tree(extract_of(pricer.tariff, approval.day, since=first))
    before, after = TariffWords(old), TariffWords(new)
    for keys in dict.fromkeys(edit.keys for edit in compare(old, new)):
        was, now = shortened(_as_text(value_at(old, keys)), _as_text(value_at(new, keys)))
        # A series' figures stand in the extract, but the user knows them from a file.
        way = (key + 1 if isinstance(key, int) else key for key in keys if key != "figures")
        entry = (before if value_at(new, keys) is None else after).entry(keys)
        one, other = shortened(before.value(keys) or "–", after.value(keys) or "–")
        line = f"{entry.replace(' › Werte ohne Datei', '')}: {one} → {other}"
        yield _(
            "approved-entry-differs", entry=" › ".join(map(str, way)), old=was, new=now, line=line
        )


def _contracts(approval: Approval, pricer: Pricer) -> Iterator[Message]:
    until = pricer.on(approval.day).end or date.max
    old = dict(re.findall(r"(?m)^# Sondervertrag (.+?): ?(.*)$", approval.extract))
    new = {own.number: own.terms(until) for own in pricer.tariff.contracts_by(until)}
    for number in old | new:
        if (was := old.get(number, "–")) != (now := new.get(number, "–")):
            yield _("contract-changed-since-approval", number=number, old=was, new=now)


def _tree(extract: str) -> Map:
    tree = parse_yaml(extract, EXTRACT_FILE, Findings(), on_repeated_key)
    assert isinstance(tree, Map)
    return tree


def _as_text(value: Value | None) -> str:
    if value is None:
        return "–"
    return " ".join(value.split()) if isinstance(value, Text) else on_one_line(value)
