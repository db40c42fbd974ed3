"""`body`: the standard layout as a text to start from."""

from preisblatt.cli import options
from preisblatt.findings import Findings


def body(tariff: options.TariffFile, on: options.On = None, allow: options.Allow = None) -> None:
    from preisblatt.documents.sheet.body.standard_text import standard_text

    loaded = options.project(allow).load(tariff)
    Findings(loaded.findings).raise_errors()
    edition = loaded.edition_on(on) if on else loaded.editions[-1]
    print(standard_text(edition.as_written, loaded.inputs), end="")
