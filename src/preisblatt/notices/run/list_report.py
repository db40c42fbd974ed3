"""Telling the user what the check of the list has found, and stopping where it must."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Protocol

from preisblatt.checks.acceptance import split_accepted
from preisblatt.findings import Finding, Findings, error, warning
from preisblatt.i18n import Message, _
from preisblatt.notices.customers.channel import can_be_a_sender
from preisblatt.notices.customers.customer_list import CustomerList, samples
from preisblatt.notices.customers.list_survey import ListSurvey
from preisblatt.notices.letter.prices_compared import PricesCompared
from preisblatt.notices.run.list_judgement import garbled_list
from preisblatt.notices.run.list_validation import ListValidation
from preisblatt.reading.text import number_key
from preisblatt.remedies import Remedy
from preisblatt.steps.contracts import of_contract, waivers_left_out
from preisblatt.steps.progress import Advance


class Listener(Protocol):
    """Whoever shows a run's messages, findings and progress."""

    def say(self, message: Message) -> None: ...
    def report(self, findings: list[Finding]) -> None: ...
    def progress(self, total: int) -> AbstractContextManager[Advance]: ...


def report_on_list(
    survey: ListSurvey,
    validation: ListValidation,
    change: PricesCompared,
    skip_bad: bool,
    listener: Listener,
) -> None:
    """Raises if the run must not start."""
    for note in (*_notes(survey.customers, change), *survey.selection.notes()):
        listener.say(note)
    Findings(survey.faults()).raise_errors()
    customers, terms = survey.customers, change.pricer.terms
    Findings(garbled_list(validation.rejected, validation.rows, customers)).raise_errors()
    Findings(validation.judgement.faults(customers, terms)).raise_errors()
    listener.report([*survey.selection.warnings, *validation.warnings])
    listener.report(split_accepted(terms, Findings(_on_contracts(survey, change)))[0])
    if unlisted := validation.warning_counts.total() - len(validation.warnings):
        listener.say(_("more-warnings-unlisted", count=unlisted))
    faults = Findings(finding for _number, finding in validation.rejected)
    if skip_bad and validation.count:
        listener.report(list(faults))
        faults = Findings()
    elif not validation.count and not faults.has_errors:
        message = _("list-has-no-customers")
        faults.add(error("bad-table", customers.header.place, message))
    supplier = terms.supplier
    if validation.by_email and supplier and not supplier.email:
        message = _("emails-need-sender")
        faults.add(error("missing-key", supplier.place, message))
    elif validation.by_email and supplier and not can_be_a_sender(str(supplier.email)):
        message = _("sender-address-unusable")
        faults.add(error("bad-value", supplier.at("email"), message))
    faults.raise_errors()


def _on_contracts(survey: ListSurvey, change: PricesCompared) -> Iterator[Finding]:
    """Each special contract should belong to one customer of the list."""
    tariff, day = change.pricer.tariff, change.after.start
    customers = survey.customers_by_contract() if tariff.contracts else {}
    for contract in tariff.contracts_by(day):
        number, lines = contract.number, sorted(customers.get(number_key(contract.number), ()))
        if not lines:
            message = _("contract-matches-no-customer", number=number)
            yield warning("unused-contract", contract.place, message, subject=number)
            continue
        if lines[1:]:
            message = _("contract-matches-several", number=number, lines=samples(map(str, lines)))
            yield warning("special-contract", contract.place, message, subject=number)
        yield from (of_contract(contract, own) for own in waivers_left_out(tariff, contract, day))


def _notes(customers: CustomerList, change: PricesCompared) -> Iterator[Message]:
    unread = [customers.header[n] for n in customers.unread() if n not in customers.chosen_by]
    if names := ", ".join([*unread, *customers.other_sheets]):
        yield _("columns-not-read", names=names) + Remedy.MAP_UNREAD()
    for column, criterion in customers.known.criteria.items():
        is_used = criterion.id in change.criteria_used
        if is_used and criterion.default is not None and column not in customers.columns:
            yield _("default-holds-for-all", name=column)
