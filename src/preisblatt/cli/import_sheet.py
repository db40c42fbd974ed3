"""`import`: a tariff from the supplier's own price sheet, with its questions and its audit."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from preisblatt.cli import options
from preisblatt.cli.output import say
from preisblatt.documents.exports.json_data import as_json
from preisblatt.i18n import translated as _

if TYPE_CHECKING:
    from preisblatt.importing.imported_sheet import ImportedSheet
    from preisblatt.importing.text.excerpts import Excerpt


def import_sheet(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help=_("A PDF, DOCX, HTML, Markdown or text file."))
    ],
    out: Annotated[
        Path, typer.Option(metavar="DIR", help=_("The folder for tarif.yaml and klausel.md."))
    ],
    json: options.Json = False,
) -> None:
    from preisblatt.workflow.importing import import_into  # Its patterns take a while to compile.

    sheet, paths = import_into(out, file)
    if json:
        print(as_json(_data(sheet, paths)), end="")
    else:
        _print(sheet, paths)
    errors = sum(own.severity == "error" for own in sheet.differences)
    say(
        _(
            "Prices read: {prices}. Open questions: {questions}. Errors in the document: {errors}.",
            prices=len(sheet.tariff.prices),
            questions=len(sheet.questions),
            errors=errors,
        )
    )
    if sheet.questions:
        say(
            _(
                "Answer each open question in {path}, and then run 'preisblatt check' on it.",
                path=paths[0],
            )
        )


def _print(sheet: "ImportedSheet", paths: list[Path]) -> None:
    print(*paths, sep="\n")
    for own in sheet.differences:
        severity = _("error") if own.severity == "error" else _("warning")
        line = f"{_place(sheet, own.excerpt)}: {severity}: {own.message} [{own.code}]"
        typer.secho(line, fg="red" if own.severity == "error" else "yellow")
        print(f"    {own.excerpt.quoted(160)}")
    for question in sheet.questions:
        print(f"? {question.key}: {question.message + question.why}")


def _place(sheet: "ImportedSheet", excerpt: "Excerpt") -> str:
    if excerpt.block.page:
        return _("{file}, page {page}", file=sheet.file, page=excerpt.block.page)
    return f"{sheet.file}:{excerpt.block.line}" if excerpt.block.line else sheet.file


def _passage(excerpt: "Excerpt") -> dict[str, object]:
    return {"passage": excerpt.passage.text, "line": excerpt.block.line, "page": excerpt.block.page}


def _data(sheet: "ImportedSheet", paths: list[Path]) -> dict[str, object]:
    return {
        "files": paths,
        "prices": [
            {"id": name, **{key: price.values.get(key) for key in ("name", "unit", "formula")}}
            for name, price in sheet.tariff.prices.items()
        ],
        "questions": [
            {
                "key": own.key,
                "message": own.message + own.why,
                "passages": [at.passage.text for at in own.excerpts],
                "options": [option.value or None for option in own.options],
            }
            for own in sheet.questions
        ],
        "findings": [
            {
                key: getattr(own, key)
                for key in ("code", "severity", "printed", "expected", "message")
            }
            | _passage(own.excerpt)
            for own in sheet.differences
        ],
        "sources": [
            {"key": ".".join(map(str, keys)), **_passage(at)} for keys, at in sheet.sources.items()
        ],
    }
