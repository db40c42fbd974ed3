"""What the desk says of a fault of its own."""

import sys
import traceback

from preisblatt.findings import Finding, Place, error


def unexpected(problem: Exception) -> Finding:
    """An error for the page. The terminal gets only the place: the text may name customers."""
    if isinstance(problem, OSError):
        message = f"Auf die Datei lässt sich nicht zugreifen: {problem.strerror or problem}."
        return error("unreadable-file", Place(str(problem.filename or "")), message)
    frames = "".join(traceback.format_tb(problem.__traceback__))
    print(f"{frames}{type(problem).__name__}", file=sys.stderr)
    message = (
        f"Das Programm ist auf einen eigenen Fehler gestoßen ({type(problem).__name__}). Näheres "
        "steht in dem Fenster, in dem es gestartet wurde."
    )
    return error("internal-error", Place(""), message)
