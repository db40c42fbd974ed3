"""Arguments and options that several commands take."""

from collections.abc import Callable
from datetime import date
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from preisblatt.findings import Place, PreisblattError, fault
from preisblatt.i18n import translated as _
from preisblatt.reading.dates import parse_date
from preisblatt.workflow.project import Project

T = TypeVar("T")


def parsed_by(parse: Callable[[str, Place], T]) -> Callable[[str], T]:
    """Read an option as a tariff file would; a fault in it is wrong usage."""

    def parser(text: str) -> T:
        try:
            return parse(text, Place(""))
        except PreisblattError as problem:
            raise typer.BadParameter(str(problem.findings[0].message)) from None

    return parser


def day(meaning: str, *names: str) -> Any:
    """An option that takes a date; `meaning` is its help."""
    return typer.Option(*names, parser=parsed_by(parse_date), metavar="DATE", help=meaning)


def flag(name: str, meaning: str) -> Any:
    """An option that takes no value; `meaning` is its help."""
    return typer.Option(name, help=meaning)


TariffFile = Annotated[Path, typer.Argument(metavar="TARIFF", help=_("The tariff's YAML file."))]
Tariffs = Annotated[
    list[Path] | None,
    typer.Argument(metavar="[TARIFF]...", help=_("Tariff files; by default tariffs/*.yaml.")),
]
On = Annotated[
    date | None,
    day(_("The day, like 2025-01-01 or 01.01.2025.")),
]
Network = Annotated[str | None, typer.Option(metavar="ID", help=_("Only this network."))]
ContractNumber = Annotated[
    str | None,
    typer.Option(metavar="NUMBER", help=_("Only this special contract, by its Vertragsnummer.")),
]
Json = Annotated[bool, typer.Option("--json", help=_("Print JSON."))]
Allow = Annotated[
    list[Path] | None,
    typer.Option(metavar="DIR", help=_("A folder beyond the tariff's own that it may read from.")),
]
PastArchive = Annotated[
    Path | None,
    typer.Option(
        metavar="DIR", help=_("The archive to compare past prices with; by default the project's.")
    ),
]
Jobs = Annotated[
    int | None, typer.Option(min=1, metavar="N", help=_("Worker processes; by default one a core."))
]
Port = Annotated[
    int, typer.Option(min=0, max=65535, metavar="N", help=_("The port; 0 takes a free one."))
]
Where = Annotated[
    list[str] | None,
    typer.Option(metavar="COLUMN=VALUE", help=_("Only the rows that have this cell.")),
]


def conditions(where: list[str] | None) -> tuple[tuple[str, str], ...]:
    """The header and the cell of each `--where`."""
    pairs = [text.partition("=") for text in where or ()]
    if not all(header.strip() and equals for header, equals, _cell in pairs):
        raise typer.BadParameter(_("Write --where like Tarif=Basis."))
    return tuple((header.strip(), cell.strip().strip('"')) for header, _equals, cell in pairs)


def project(allow: list[Path] | None, archive: Path | None = None) -> Project:
    return Project(tuple(allow or ()), archive)


def tariff_files(paths: list[Path] | None) -> list[Path]:
    """The tariff files that `paths` name, each once; by default those in `tariffs/`.

    Windows' shells leave `tariffs/*.yaml` for the program to expand.
    """
    paths = paths or sorted(Path("tariffs").glob("*.yaml"))
    if not paths:
        message = _("There is no *.yaml file here. Name a tariff file.")
        raise fault("missing-file", Place("tariffs"), message)
    files = []
    for path in paths:
        matches = sorted(path.parent.glob(path.name)) if "*" in path.name else []
        files += matches or [path]
    return list(dict.fromkeys(files))
