"""`preisblatt cost`."""

from decimal import Decimal
from typing import Annotated, Any

import typer

from preisblatt.cli import options
from preisblatt.cli.output import announce, print_table, report
from preisblatt.documents.exports.json_data import as_json
from preisblatt.documents.wording import who_pays
from preisblatt.findings import Finding, Place, PreisblattError
from preisblatt.i18n import translated as _
from preisblatt.pricing.costs.customer_charges import Charge
from preisblatt.pricing.costs.yearly_cost import BillLine, YearCost
from preisblatt.reading.numbers import StoredNumber, written
from preisblatt.reading.thousands import parse_quantity
from preisblatt.steps.contracts import for_contract
from preisblatt.steps.customer_cost import GivenValue, cost_of_year, customer_values
from preisblatt.steps.selection import pricer_for, select_period
from preisblatt.tariff.loading.loader import read_tariff
from preisblatt.tariff.values.quantities import AREA, CONSUMPTION, LOAD, METER, Criteria

_OPTIONS = {LOAD.id: "--kw", CONSUMPTION.id: "--kwh", AREA.id: "--m2", METER.id: "--meter"}


def _quantity(meaning: str) -> Any:
    return typer.Option(parser=options.parsed_by(parse_quantity), metavar="N", help=meaning)


def cost(
    tariff: options.TariffFile,
    kwh: Annotated[Decimal | None, _quantity(_("A year's consumption in kWh."))] = None,
    kw: Annotated[Decimal | None, _quantity(_("The connected load in kW."))] = None,
    m2: Annotated[Decimal | None, _quantity(_("The heated area in m²."))] = None,
    meter: Annotated[str | None, typer.Option(metavar="LABEL", help=_("The meter's size."))] = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="ID=VALUE", help=_("A quantity or choice of the tariff's own.")
        ),
    ] = None,
    network: options.Network = None,
    contract: options.ContractNumber = None,
    on: options.On = None,
    json: options.Json = False,
    allow: options.Allow = None,
) -> None:
    given = _by_own_option(kw, kwh, m2, meter) + [_setting(text) for text in settings or ()]
    loaded = for_contract(read_tariff(tariff, allow or ()), contract)
    selection = select_period(pricer_for(loaded, network), on)
    values = customer_values(selection, given)
    try:
        result = cost_of_year(selection, values)
    except PreisblattError as problem:
        if selection.period.findings:  # Then the tariff lacks a value, not the customer.
            raise
        criteria = selection.period.terms.criteria
        raise PreisblattError(*(_with_option(f, criteria) for f in problem.findings)) from None
    if not on:
        announce(selection.pricer.tariff.id, selection.period)
    report(selection.warnings)
    if json:
        lines = [{"id": line.price.id, "net": line.net} for line in result.lines]
        totals = {"net": result.net, "vat": result.vat, "gross": result.gross}
        print(as_json({"lines": lines, **totals}), end="")
    else:
        _print(result, Decimal(values.get(CONSUMPTION.id, 0)))


def _by_own_option(
    kw: Decimal | None, kwh: Decimal | None, m2: Decimal | None, meter: str | None
) -> list[GivenValue]:
    given = []
    for key, value in {LOAD.id: kw, CONSUMPTION.id: kwh, AREA.id: m2, METER.id: meter}.items():
        if value is not None:
            text = value if isinstance(value, str) else StoredNumber(f"{value:f}")
            given.append(GivenValue(key, text, Place(_OPTIONS[key])))
    return given


def _setting(text: str) -> GivenValue:
    key, _equals, value = text.partition("=")
    if not key.strip() or not value.strip():
        raise typer.BadParameter(_("Write --set like warmwasser=40 or station=kunde."))
    return GivenValue(key.strip(), value.strip(), Place(f"--set {key.strip()}"))


def _with_option(finding: Finding, criteria: Criteria) -> Finding:
    """For a value that the customer lacks, the finding with the option that gives it."""
    if finding.code != "missing-value" or finding.subject not in [
        criterion.id for criterion in criteria
    ]:
        return finding
    option = _OPTIONS.get(finding.subject, f"--set {finding.subject}=…")
    return finding.extended(_("Give {option}.", option=option))


def _print(result: YearCost, kwh: Decimal) -> None:
    rows = [
        [who_pays.price_name(line.price.price), _charged(line), written(line.net)]
        for line in result.lines
    ]
    totals = ((_("Net"), result.net), (_("VAT"), result.vat), (_("Gross"), result.gross))
    rows += [[label, "", written(amount)] for label, amount in totals]
    print_table([_("Price"), _("Charged"), _("€ a year")], rows, right=[2])
    if kwh:
        print(_("Mischpreis: {price} ct/kWh gross", price=written(result.cents_per(kwh))))


def _charged(line: BillLine) -> str:
    charges = " + ".join(map(_charge, line.charges))
    return f"({charges}) × {written(line.factor.value)}" if line.factor else charges


def _charge(charge: Charge) -> str:
    quote, quantity = charge.line.quote, charge.line.quantity
    price = f"{written(quote.net.figure)} {quote.unit}"
    if quote.net.unrounded is not None:
        price = _("{price} gross, less VAT", price=f"{written(quote.gross)} {quote.unit}")
    if charge.amount is None or not quantity:
        return price
    return f"{written(charge.amount)} {quantity.unit} × {price}"
