from decimal import Decimal
from typing import Annotated, Any

import typer

from preisblatt.cli import options
from preisblatt.cli.output import announce, print_table, report
from preisblatt.documents.exports.json_data import as_json
from preisblatt.i18n import _
from preisblatt.pricing.costs.yearly_cost import Charge, Usage, YearCost
from preisblatt.reading.numbers import parse_quantity, written
from preisblatt.steps.selection import cost_of_year, pricer_for, select_period
from preisblatt.tariff.loading.loader import read_tariff


def _quantity(meaning: str) -> Any:
    return typer.Option(parser=options.parsed_by(parse_quantity), metavar="N", help=meaning)


def cost(
    tariff: options.TariffFile,
    kwh: Annotated[Decimal, _quantity(_("A year's consumption in kWh."))],
    kw: Annotated[Decimal | None, _quantity(_("The connected load in kW."))] = None,
    m2: Annotated[Decimal | None, _quantity(_("The heated area in m²."))] = None,
    meter: Annotated[str | None, typer.Option(metavar="LABEL", help=_("The meter's size."))] = None,
    network: options.Network = None,
    on: options.On = None,
    json: options.Json = False,
    allow: options.Allow = None,
) -> None:
    if kw is None and m2 is None:
        raise typer.BadParameter(_("Give --kw, or --m2 for a tariff that goes by area."))
    selection = select_period(pricer_for(read_tariff(tariff, allow or ()), network), on)
    result = cost_of_year(selection, Usage(kw, kwh, m2, meter))
    if not on:
        announce(selection)
    report(selection.warnings)
    if json:
        lines = [{"id": line.id, "net": line.net} for line in result.lines]
        totals = {"net": result.net, "vat": result.vat, "gross": result.gross}
        print(as_json({"lines": lines, **totals}), end="")
    else:
        _print(result, kwh)


def _print(result: YearCost, kwh: Decimal) -> None:
    rows = [
        [
            line.charges[0].quote.price.name,
            " + ".join(map(_charge, line.charges)),
            written(line.net),
        ]
        for line in result.lines
    ]
    totals = ((_("Net"), result.net), (_("VAT"), result.vat), (_("Gross"), result.gross))
    rows += [[label, "", written(amount)] for label, amount in totals]
    print_table([_("Price"), _("Charged"), _("€ a year")], rows, right=[2])
    if kwh:
        print(_("Mischpreis: {price} ct/kWh gross", price=written(result.cents_per(kwh))))


def _charge(charge: Charge) -> str:
    price = f"{written(charge.quote.net.figure)} {charge.quote.unit}"
    if charge.quantity is None:
        return price
    return f"{written(charge.quantity)} {charge.quote.unit.measure} × {price}"
