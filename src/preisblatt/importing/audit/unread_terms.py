"""Sentences that change what a customer pays, and that the tariff does not have."""

from collections.abc import Iterator

from preisblatt.i18n import _
from preisblatt.importing.audit.differences import AuditResult
from preisblatt.importing.entries.tariff import TariffEntry
from preisblatt.importing.rules.further_terms import A_TERM
from preisblatt.importing.text.amounts import amounts_in
from preisblatt.importing.text.survey import Stretches


def unread_terms(tariff: TariffEntry) -> Iterator[AuditResult]:
    readings = tariff.readings
    prices = (own for own in readings.prices if own.price in tariff.prices and own.kind != "other")
    read = Stretches([*(own.amount.excerpt for own in prices), *tariff.sources.values()])
    for statement in readings.survey.statements:
        sentence = statement.excerpt.passage
        is_of_a_symbol = any(not own.is_price for own in (*statement.mentions, *statement.entry))
        amounts = [own for own in amounts_in(sentence) if own.is_percent or own.unit.money]
        is_unread = amounts and all(own.excerpt not in read for own in amounts)
        if is_unread and statement.excerpt.has(A_TERM) and not is_of_a_symbol:
            yield AuditResult("unread-term", _("term-is-not-read"), sentence, severity="warning")
