"""The table of special contracts, and the form for one of them."""

from flask import Blueprint, abort, request, url_for

from preisblatt.desk import kept_forms
from preisblatt.desk.answers import Answers
from preisblatt.desk.pages.common import Page, tariff_page, tariff_path, to_review
from preisblatt.desk.state import PendingChange
from preisblatt.desk.year.contract_fields import ContractField, contract_fields
from preisblatt.documents.wording import german, who_pays
from preisblatt.documents.wording.tables import NETWORK, Column, Row, Table, table
from preisblatt.findings import Findings
from preisblatt.pricing.history.periods import Pricer
from preisblatt.reading.text import short_digest
from preisblatt.steps.contracts import contract_findings, for_contract
from preisblatt.steps.selection import select_period
from preisblatt.tariff.contracts.contract import CUSTOMER, FIRST_DAY, NUMBER
from preisblatt.tariff.loading.loader import LoadedTariff
from preisblatt.workflow.editing.contract_rows import REMARK, ContractRows
from preisblatt.workflow.files.draft import Draft
from preisblatt.workflow.project import DESK

routes = Blueprint("contracts", __name__, url_prefix="/tarif/<name>/sondervertraege")

_COLUMNS = (
    Column("Preis"),
    NETWORK,
    Column("netto", "figure"),
    Column("brutto", "key"),
    Column("Einheit", "unit"),
)


@routes.get("")
def show(name: str) -> Page:
    """Checking them all takes a while, and so is done only when asked for."""
    tariff, is_checked = DESK.load(tariff_path(name)), "pruefen" in request.args
    findings, rows = Findings(Findings(tariff.findings).errors), None
    with findings.collect():
        rows = ContractRows(tariff)
    if is_checked:
        findings.add(*contract_findings(tariff, None))
    labels = {own.header: own.label for own in contract_fields(tariff, rows)} if rows else {}
    context = {"rows": rows, "labels": labels, "is_checked": is_checked, "findings": list(findings)}
    return tariff_page("contracts.html", tariff, **context)


@routes.route("/vertrag", methods=["GET", "POST"])
def of_contract(name: str) -> Page:
    tariff, number = DESK.load(tariff_path(name)), request.args.get("nummer")
    rows, findings = ContractRows(tariff), Findings()
    position = None if number is None else rows.position_of(number)
    if number is not None and position is None:
        abort(404)
    fields = contract_fields(tariff, rows)
    headers = [NUMBER, CUSTOMER, FIRST_DAY, REMARK, *(own.header for own in fields)]
    cells = {} if position is None else rows.rows[position]
    usual = {_field(own): cells[own] for own in headers if cells.get(own)}
    address = url_for(".of_contract", name=name, nummer=number)
    answers = kept_forms.kept_answers(address, f"Sondervertrag {number or 'anlegen'}", usual)
    with findings.collect():
        if request.method == "POST" and not answers.conflicts and _is_filled(answers, fields):
            if request.form.get("_do") == "remove" and position is not None:
                rows.remove(position)
                return _review(tariff, rows, address, None)
            rows.put(position, {own: answers[_field(own)] for own in headers})
            return _review(tariff, rows, address, answers[_field(NUMBER)])
    prices = None
    if number and request.method == "GET":
        with findings.collect():
            prices = _prices_of(for_contract(tariff, number))
    context = {"number": number, "fields": fields, "answers": answers, "field": _field}
    return tariff_page("contract.html", tariff, findings=list(findings), prices=prices, **context)


def _field(header: str) -> str:
    return f"v{short_digest(header)}"


def _is_filled(answers: Answers, fields: list[ContractField]) -> bool:
    answers.required(_field(NUMBER))
    answers.day(_field(FIRST_DAY))
    for own in (own for own in fields if own.is_a_figure):
        answers.number(_field(own.header))
    return not answers.faults or request.form.get("_do") == "remove"


def _review(tariff: LoadedTariff, rows: ContractRows, address: str, number: str | None) -> Page:
    """Raises if the contract with this number would have an error."""
    path, draft = tariff.inputs.tariff, Draft(DESK, tariff.inputs.contents)
    rows.write(draft)
    found = Findings()
    if number:
        changed = draft.tariff(path)
        Findings(changed.findings).raise_errors()
        found = contract_findings(changed, None, only=number)
        found.raise_errors()
    doubts = [own.message for own in found]
    if rows.is_a_workbook:
        doubts.append("Die Verträge stehen danach in einer CSV-Datei; die Mappe gilt nicht mehr.")
    title = "Sondervertrag speichern" if number else "Sondervertrag entfernen"
    following = url_for(".show", name=path.stem)
    return to_review(PendingChange(title, path, draft, address, None, following, doubts))


def _prices_of(own: LoadedTariff) -> Table:
    period = select_period(Pricer(own), None).checked().period
    rows = [
        Row(
            [
                who_pays.figure_name(quote.price, quote.row),
                own.terms.network_name(quote.network),
                quote.net.figure,
                quote.gross,
                quote.unit.text,
            ]
        )
        for quote in period.quotes
        if not quote.unit.is_one_off
    ]
    return table(f"Seine Preise ab {german.day(period.start)}", _COLUMNS, rows)
