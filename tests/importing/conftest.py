import textwrap

import pytest

from preisblatt.importing.imported_sheet import ImportedSheet
from preisblatt.reading.documents.document_file import read_document

HEAD = """\
# Preisblatt Fernwärme

Stadtwerke Testhausen GmbH

Gültig ab 01.01.2026

"""
CLAUSE = """\
Der Arbeitspreis beträgt 11,00 ct/kWh netto.

AP = AP0 * (0,5 + 0,5 * G/G0)

AP0 = 10,00 ct/kWh

G = Erdgasindex, G0 = 100,0

"""


@pytest.fixture
def read():
    """A made-up sheet from Markdown, which gets a title, a supplier and a first day."""

    def read(text, answers=None, head=HEAD):
        content = (head + textwrap.dedent(text)).encode()
        return ImportedSheet(read_document(content, "blatt.md"), "blatt.md", answers)

    return read


@pytest.fixture
def with_clause(read):
    """The same with one price, whose formula has the index G."""
    return lambda text, answers=None: read(CLAUSE + textwrap.dedent(text), answers)
