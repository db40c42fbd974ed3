"""Bounds on input, far above real use. Changing one downwards would lock out stored files."""

MEGABYTE = 1024 * 1024

YAML_BYTES = 2 * MEGABYTE
YAML_DEPTH = 30
YAML_NODES = 200_000  # with every alias counted at its full size
YAML_NODE_LENGTH = 100  # characters of a text that count as one more value
INCLUDE_DEPTH = 10
FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
TABLE_ROWS = 1_000_000
ROW_LENGTH = 100_000  # characters
TABLE_CELLS = 20_000_000
DIGITS = 30
FORMULA_LENGTH = 2_000
FORMULA_DEPTH = 20
REFERENCE_DEPTH = 20
FIRST_YEAR = 1900
LAST_YEAR = 2199
DOCUMENT_PAGES = 100  # of a price sheet that is imported
DOCUMENT_CHARACTERS = 500_000
DOCUMENT_FIGURES = 2_000  # with each = and €; the import compares each with the others
DOCUMENT_MARKUP_BYTES = 30 * MEGABYTE  # of the XML in a Word file

# These stop only the making of a document. The tariff is still read and priced.
WORD_LENGTH = 2_000  # A link may be that long.
PARAGRAPH_LENGTH = 20_000  # of Markdown
PHRASE_LENGTH = 10_000  # of any other text, such as a name
PRINTED_TEXT = 1_000_000
SHEET_ROWS = 2_000  # Networks count apart in each price in which they differ.
PDF_ELEMENTS = 25_000  # Each takes about 30 kB in layout, and a page has 100 to 800.
ENCLOSURE_BYTES = 10 * MEGABYTE  # Each e-mail carries it, and mail servers refuse much more.
ENCLOSURE_PAGES = 100
CUSTOMER_CELL = 1_000
