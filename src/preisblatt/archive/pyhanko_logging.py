"""Keeping pyHanko's logs and warnings off the user's terminal."""

import logging
import warnings


def silence_pyhanko() -> None:
    """Drop pyHanko's log records and warnings. Call this before pyHanko is imported."""
    # pyHanko logs a traceback for each thing that it then reports, and imports what is deprecated.
    for name in ("pyhanko", "pyhanko_certvalidator"):
        logging.getLogger(name).addHandler(logging.NullHandler())
    warnings.filterwarnings("ignore", module="pyhanko")
