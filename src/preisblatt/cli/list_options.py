"""The options that say how a customer list is read."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from preisblatt.cli import options
from preisblatt.findings import Place
from preisblatt.i18n import translated as _
from preisblatt.reading.yaml_tree import Text

if TYPE_CHECKING:
    from preisblatt.notices.customers.customer_list import ListOptions


class HiddenRows(StrEnum):
    SKIP = "skip"
    READ = "read"


Columns = Annotated[
    list[str] | None,
    typer.Option(metavar="KNOWN=OWN", help=_("Map a header, like Kundennummer=Vertragskonto.")),
]
IgnoredColumns = Annotated[
    list[str] | None, typer.Option(metavar="HEADER", help=_("Pass over this column."))
]
SheetName = Annotated[str | None, typer.Option(metavar="NAME", help=_("The workbook's sheet."))]
Hidden = Annotated[
    HiddenRows | None,
    typer.Option(metavar="skip|read", help=_("Whether a workbook's hidden rows count.")),
]


def reading(
    column: Columns, ignored: IgnoredColumns, where: options.Where, sheet: SheetName, hidden: Hidden
) -> "ListOptions":
    from preisblatt.notices.customers.customer_list import ListOptions

    return ListOptions(
        mapped=tuple(map(_column_mapping, column or ())),
        ignored=tuple(ignored or ()),
        where=options.conditions(where),
        sheet=sheet,
        hidden_rows=hidden.value if hidden else None,
    )


def _column_mapping(text: str) -> tuple[Text, str]:
    """The known header and the list's own, from one `--column KNOWN=OWN`."""
    known, _equals, own = text.partition("=")
    if not own.strip():
        raise typer.BadParameter(_("Write --column like Kundennummer=Vertragskonto."))
    return Text.at(known, Place("--column")), own
