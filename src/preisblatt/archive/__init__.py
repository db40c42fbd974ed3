"""A signed archive of what went out. docs/archive-format.md describes what is stored."""

from preisblatt.archive.pyhanko_logging import silence_pyhanko

silence_pyhanko()
