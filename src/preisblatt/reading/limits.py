"""Bounds on input, far above real use. Changing one downwards would lock out stored files."""

MEGABYTE = 1024 * 1024

YAML_BYTES = 2 * MEGABYTE
YAML_DEPTH = 30
YAML_NODES = 200_000  # with every alias counted at its full size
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
