"""`archive`: adding, listing, comparing and verifying entries."""

from contextlib import nullcontext
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from preisblatt.cli import archive_keys as keys
from preisblatt.cli import options
from preisblatt.cli.output import print_table, progress_bar, report, say
from preisblatt.documents.exports.json_data import as_json
from preisblatt.findings import Findings, Place, PreisblattError, error, warning
from preisblatt.i18n import translated as _
from preisblatt.reading.text import read_bytes
from preisblatt.tariff.loading.loader import read_tariff

app = typer.Typer(no_args_is_help=True)
app.command(help=_("Make an archive, by default with a self-signed key."))(keys.init)
app.command("key", help=_("Change to another key or time-stamp service."))(keys.replace_key)

Day = Annotated[date | None, options.day(_("Only what applied on this day."))]
TariffId = Annotated[str | None, typer.Option(metavar="ID", help=_("The tariff's id."))]
Customer = Annotated[
    str | None,
    typer.Option(
        metavar="TEXT", help=_("A customer's letters: by number, contract, name or street.")
    ),
]


@app.command(help=_("Add a tariff's sheet, a finished notice run, or a PDF from elsewhere."))
def add(
    source: Annotated[Path, typer.Argument(metavar="TARIFF|DIR|PDF")],
    archive: keys.Archive = keys.HERE,
    on: options.On = None,
    reason: Annotated[
        str | None,
        typer.Option(metavar="TEXT", help=_("Why. A corrected sheet prints it for the customers.")),
    ] = None,
    title: Annotated[
        str | None, typer.Option(metavar="TEXT", help=_("The title of a PDF from elsewhere."))
    ] = None,
    tariff: TariffId = None,
    key: keys.Key = None,
    cert: keys.Cert = None,
    token: keys.Token = None,
    key_label: keys.KeyLabel = None,
    allow: options.Allow = None,
) -> None:
    from preisblatt.archive.adding import ArchiveWriter

    where = keys.location(key, token, key_label, cert)
    writer = ArchiveWriter(
        archive, where, keys.secret(keys.PASSPHRASE), reason.strip() if reason else reason
    )
    if source.is_dir():
        from preisblatt.workflow.signing import sign_run

        keys.announce(sign_run(options.project(allow, archive), writer, source))
    elif b"%PDF-" in read_bytes(source)[:1024]:
        keys.announce(writer.document(source, on, title, tariff))
    else:
        keys.announce(writer.sheet(read_tariff(source, allow or ()), on))


@app.command("list", help=_("List entries."))
def list_entries(
    archive: keys.Archive = keys.HERE,
    on: Day = None,
    tariff: TariffId = None,
    customer: Customer = None,
    json: options.Json = False,
) -> None:
    from preisblatt.archive import catalogue, queries
    from preisblatt.cli.archive_text import shown
    from preisblatt.workflow.archive_answers import look_up

    gaps = Findings()
    with catalogue.opened(archive) as opened:
        query = queries.EntryQuery(None, on, tariff, customer)
        found = look_up(opened, query, gaps, is_checked=False).entries
    report(replace(gap, severity="warning") for gap in gaps)
    if json:
        print(as_json({"entries": found}), end="")
        return
    header = [
        _("Entry"),
        _("Kind"),
        _("Tariff"),
        _("From"),
        _("Until"),
        _("Replaced by"),
        _("File"),
    ]
    columns = ["number", "kind", "tariff", "from", "until", "replaced_by", "file"]
    if customer is not None:
        header, columns = [*header, _("Address")], [*columns, "address"]
    rows = [[shown(key, entry[key]) for key in columns] for entry in found]
    print_table(header, rows, right=[0, 5])


@app.command(help=_("Show an entry, the sheet of a day, or a customer's letters."))
def show(
    number: Annotated[int | None, typer.Argument(metavar="[ENTRY]")] = None,
    archive: keys.Archive = keys.HERE,
    on: Day = None,
    tariff: TariffId = None,
    customer: Customer = None,
    json: options.Json = False,
) -> None:
    from preisblatt.archive import catalogue, queries
    from preisblatt.cli.archive_text import described, why_no_letter
    from preisblatt.workflow.archive_answers import look_up

    gaps = Findings()
    with catalogue.opened(archive) as opened:
        query = queries.EntryQuery(number, on, tariff, customer)
        found, skipped = look_up(opened, query, gaps, is_checked=True)
    if json and (found or skipped):
        print(as_json({"entries": found, **({"skipped": skipped} if skipped else {})}), end="")
    elif found:
        print("\n".join(map(described, found)), end="")
    reasons = [why_no_letter(facts) for facts in skipped]
    if not found:
        gaps.raise_errors()
        reasons = reasons or [_("No entry matches. 'archive list' lists them all.")]
        raise PreisblattError(*(error("no-entry", Place(str(archive)), text) for text in reasons))
    report(warning("no-entry", Place(str(archive)), text) for text in reasons)
    gaps.raise_errors()


@app.command(help=_("Compare two sheets by prices, clause, inputs and text."))
def diff(
    first: Annotated[int, typer.Argument(metavar="FIRST")],
    second: Annotated[int, typer.Argument(metavar="SECOND")],
    archive: keys.Archive = keys.HERE,
    json: options.Json = False,
) -> None:
    from preisblatt.archive import catalogue, queries
    from preisblatt.cli.archive_text import described

    with catalogue.opened(archive) as opened:
        differences = queries.diff(opened, first, second)
    print(as_json(differences) if json else described(differences), end="")


@app.command(help=_("Check every hash, signature and price of an archive, or one PDF."))
def verify(
    pdf: Annotated[Path | None, typer.Argument(metavar="[PDF]")] = None,
    archive: Annotated[
        Path | None, typer.Option(metavar="DIR", help=_("The archive's folder."))
    ] = None,
    head: Annotated[
        str | None, typer.Option(metavar="DIGEST", help=_("A head digest that was kept elsewhere."))
    ] = None,
    trust: keys.Trusted = None,
    json: options.Json = False,
) -> None:
    from preisblatt.archive import catalogue, single_pdf, verifying

    trusted = keys.certificates(trust)
    pdf_alone = pdf and not archive
    with nullcontext() if pdf_alone else catalogue.opened(archive or keys.HERE) as opened:
        findings, holder = Findings(), None
        if pdf:
            findings, holder = single_pdf.verify_pdf(pdf, opened, trusted)
        entries = opened.entries() if opened else []
        if opened:
            findings.add(*verifying.verify(opened, head, trusted, progress_bar(_("Files"))))
    digest = entries[-1].digest if entries and not findings.has_errors else None
    if json:
        result = {
            "findings": [vars(finding.worded()) for finding in findings],
            "head": digest,
            "entry": holder.number if holder else None,
        }
        print(as_json(result), end="")
    else:
        report(findings, to_stdout=True)
        if holder:
            print(_("The file is part of entry {number}.", number=holder.number))
        if digest:
            print(_("Head digest, to keep elsewhere: {digest}", digest=digest))
    if findings.has_errors:
        raise typer.Exit(1)
    say(_("No change was found."))


@app.command(help=_("Make a lost or outdated catalogue anew from the entries, and verify them."))
def rebuild(archive: keys.Archive = keys.HERE, trust: keys.Trusted = None) -> None:
    from preisblatt.archive import rebuilding

    say(_("Entries that are listed again: {count}", count=rebuilding.rebuild(archive)))
    verify(archive=archive, trust=trust)
