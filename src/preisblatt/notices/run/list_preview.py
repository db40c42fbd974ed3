"""`notices --check`: how the list was understood, for the user to look over."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from preisblatt.documents.wording import german
from preisblatt.i18n import translated as _
from preisblatt.notices.customers.customer_list import samples
from preisblatt.notices.customers.list_cells import text_in
from preisblatt.notices.customers.list_survey import ListSurvey
from preisblatt.notices.customers.row_reader import Customer
from preisblatt.notices.letter.instalment import interval_in_words
from preisblatt.notices.letter.shape import LetterShape, with_assumptions
from preisblatt.pricing.exact import padded
from preisblatt.tariff.values.quantities import (
    CONSUMPTION,
    LOAD,
    Criterion,
    CustomerValues,
    Quantity,
)


def columns_understood(survey: ListSurvey) -> Iterator[str]:
    customers = survey.customers
    place = str(customers.header.place)
    if customers.sheet:
        place += ", " + _("sheet-named", name=customers.sheet)
    yield _("The header is in {place}.", place=place)
    fields = customers.read_as()
    rows = [(_("Column"), _("Read as"), _("First cells"))]
    for column, header in enumerate(customers.header.cells):
        shown = samples(text_in(row[column]) for row in survey.first_rows)
        if header or shown:
            rows.append((header, fields.get(column) or _("not read"), shown))
    widths = [max(len(row[n]) for row in rows) for n in (0, 1)]
    for header, field, shown in rows:
        yield f"  {header:<{widths[0]}}  {field:<{widths[1]}}  {shown}".rstrip()


def letter_understood(
    customer: Customer, shape: LetterShape, criteria: Iterable[Criterion]
) -> Iterator[str]:
    """One letter's address, salutation, figures and channel."""
    channel = customer.email or _("by post")
    yield f"\n{customer.file_name}: {channel}"
    yield from (f"  {line}" for line in customer.address.lines)
    yield f"  {customer.address.salutation}"
    if shape.replaces:
        yield f"  {shape.replaces.opening}"
    if customer.delivery_point:
        yield f"  Lieferstelle: {customer.delivery_point}"
    if facts := figures_understood(customer, shape, criteria):
        yield f"  {facts}"


def figures_understood(
    customer: Customer, shape: LetterShape, criteria: Iterable[Criterion]
) -> str:
    own = customer.values
    facts = [_value(criterion, own) for criterion in criteria if criterion.id in own]
    if customer.instalment:
        amount = f"Abschlag {german.number(padded(customer.instalment, 2))} €"
        facts.append(f"{amount} {interval_in_words(customer.instalments_a_year)}".strip())
    if shape.basis != "own":
        figures = assumed_figures(customer, shape)
        facts.append(_("a figure is lacking, so the letter takes {figures}", figures=figures))
    return "; ".join(facts)


def assumed_figures(customer: Customer, shape: LetterShape) -> str:
    values = with_assumptions(customer.values, shape.basis)
    return ", ".join(_value(quantity, values) for quantity in (LOAD, CONSUMPTION))


def _value(criterion: Criterion, values: CustomerValues) -> str:
    value = values[criterion.id]
    if isinstance(criterion, Quantity):
        return f"{criterion.name} {german.number(Decimal(value))} {criterion.unit}"
    return f"{criterion.name}: {value}"
