"""The program's version. The build reads it from here too, so this imports nothing of ours."""

from functools import cache
from hashlib import sha256
from importlib import metadata
from pathlib import Path

RELEASE = "0.2.0"  # the one that this source is, or will be. CONTRIBUTING.md says when it rises.

_SOURCE_SUFFIXES = (".py", ".yaml", ".html", ".css", ".js", ".xmp")


@cache
def program_version() -> str:
    """Such as `0.2.0+h1a2b3c4d`. The end is a hash, which tells any two sources apart."""
    package = Path(__file__).parent
    # A wheel has the templates and the examples inside the package, and a checkout at its top.
    top = package if (package / "templates").is_dir() else package.parent.parent
    files = {path.relative_to(package).parts: path for path in package.rglob("*.*")}
    files |= {path.relative_to(top).parts: path for path in (top / "templates").rglob("*.*")}
    digest = sha256()
    for parts, path in sorted(files.items()):
        if path.suffix in _SOURCE_SUFFIXES and parts[0] not in ("tariffs", "starter"):
            digest.update(path.read_bytes())
    return f"{RELEASE}+h{digest.hexdigest()[:8]}"


def typesetter_version() -> str:
    """Tells whether PDFs were made by this very program, and may be used again or added to."""
    return f"{program_version()} WeasyPrint {metadata.version('weasyprint')}"
