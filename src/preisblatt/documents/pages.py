"""Templates to HTML: one self-contained file for the screen, and the source of a PDF."""

import base64
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Undefined
from markupsafe import Markup

from preisblatt.documents import fonts, german
from preisblatt.documents.logo import Asset

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the templates inside the package; a checkout has them at its top.
TEMPLATES = _PACKAGE / "templates"
if not TEMPLATES.exists():
    TEMPLATES = _PACKAGE.parent.parent / "templates"


@dataclass(frozen=True)
class PrintSource:
    html: str
    assets: dict[str, Asset]  # by address; nothing else may be loaded


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_printed,
    )
    jinja.filters["tint"] = _tint
    return jinja


def _tint(color: str) -> str:
    """The colour as a pale background."""
    return "#" + bytes(255 - (255 - channel) // 9 for channel in bytes.fromhex(color[1:])).hex()


def _printed(value: object) -> str:
    if not isinstance(value, str | int | Undefined):
        raise TypeError(f"a template printed {value!r}; format it in Python")
    return value if isinstance(value, Markup) else german.unbroken(str(value))


def for_screen(template: str, context: dict[str, Any], logo: Asset | None) -> str:
    def render(faces: list[tuple[fonts.Face, Markup]]) -> str:
        page = environment().get_template(template)
        return page.render(context, screen=True, faces=faces, logo=logo and _data_url(logo))

    bare = render([])
    characters = frozenset(bare)
    subsets = {face: fonts.web_font(face, characters) for face in fonts.faces_for(bare)}
    return render([(face, _data_url(Asset(font, "font/woff"))) for face, font in subsets.items()])


def for_print(template: str, context: dict[str, Any], logo: Asset | None) -> PrintSource:
    def render(faces: tuple[fonts.Face, ...]) -> str:
        named = [(face, f"asset:{face.file}") for face in faces]
        page = environment().get_template(template)
        return page.render(context, screen=False, faces=named, logo=logo and "asset:logo")

    html = render(fonts.UPRIGHT)
    if (faces := fonts.faces_for(html)) != fonts.UPRIGHT:
        html = render(faces)
    assets = {f"asset:{face.file}": Asset(face.content, "font/ttf") for face in faces}
    return PrintSource(html, assets | ({"asset:logo": logo} if logo else {}))


def _data_url(asset: Asset) -> Markup:
    return Markup("data:{};base64,{}").format(
        asset.media_type, base64.b64encode(asset.content).decode()
    )
