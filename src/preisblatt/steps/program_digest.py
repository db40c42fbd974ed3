"""A digest of this program, to tell which files it has made."""

from functools import cache
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path


@cache
def program_digest() -> str:
    """Tells whether files were made by this very program, also between releases."""
    from preisblatt.documents.rendering import templates

    digest = sha256(version("weasyprint").encode())
    for folder in (Path(__file__).parent.parent, templates.FOLDER):
        for path in sorted(folder.rglob("*.*")):
            if path.is_file() and path.suffix != ".pyc":
                digest.update(path.read_bytes())
    return digest.hexdigest()
