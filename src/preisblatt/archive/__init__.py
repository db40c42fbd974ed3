"""A signed archive of what went out. docs/archive-format.md describes what is stored."""

import logging
import warnings

# pyHanko logs a traceback for each thing that it then reports, and imports what is deprecated.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", module="pyhanko")
