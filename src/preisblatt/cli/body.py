"""`body`: the standard layout as a text to start from."""

from preisblatt.cli import options
from preisblatt.cli.output import say
from preisblatt.findings import Findings
from preisblatt.i18n import _


def body(tariff: options.TariffFile, on: options.On = None, allow: options.Allow = None) -> None:
    from preisblatt.documents.sheet.body.standard_text import standard_text

    loaded = options.project(allow).load(tariff)
    Findings(loaded.findings).raise_errors()
    edition = loaded.edition_on(on or loaded.terms.valid_from)
    if later := [own.start for own in loaded.editions if own.start > edition.start]:
        say(_("text-ends-with-amendment", day=later[0]))
    print(standard_text(edition.as_written, loaded.inputs), end="")
