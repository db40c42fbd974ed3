"""Styles, fonts and logos as files of their own, which a strict Content-Security-Policy needs."""

import posixpath
from collections import defaultdict
from collections.abc import Mapping
from hashlib import sha256
from string import printable
from typing import Any
from urllib.parse import quote

from preisblatt.documents.rendering.fonts import Face, web_font
from preisblatt.documents.rendering.house_style import HouseStyle, needs_italics
from preisblatt.documents.rendering.logo import Logo
from preisblatt.documents.rendering.text_pictures import with_pictures

_SCRIPT_CHARACTERS = printable + "äöüÄÖÜß€²·×−–≈…„“\u00a0"
_LOGO_SUFFIXES = {"image/png": ".png", "image/svg+xml": ".svg"}


def address(target: str, page: str) -> str:
    """The address of `target` as seen from `page`.

    It is relative, so that the site works under any path and from disk.
    """
    return quote(posixpath.relpath(f"/{target}", f"/{posixpath.dirname(page)}"))


class Assets:
    """The files that pages link to.

    Styles and scripts are named after their content, so no cache mixes old with new.
    """

    def __init__(self) -> None:
        self._files: dict[str, bytes] = {}
        self._characters: dict[Face, set[str]] = defaultdict(lambda: set(_SCRIPT_CHARACTERS))
        self._font_names: dict[Face, str] = {}

    def add(self, kind: str, suffix: str, content: bytes) -> str:
        """Keeps a file, and returns its path in the site."""
        name = f"assets/{kind}-{sha256(content).hexdigest()[:12]}{suffix}"
        self._files[name] = content
        return name

    def page(
        self, house_style: HouseStyle, template: str, context: Mapping[str, Any], name: str
    ) -> bytes:
        """A rendered page that links to its style, fonts, logo and pictures."""

        def address_of(kind: str, picture: Logo) -> str:
            suffix = _LOGO_SUFFIXES.get(picture.on_screen.media_type, ".jpg")
            return address(self.add(kind, suffix, picture.on_screen.content), name)

        logo = address_of("logo", house_style.logo) if house_style.logo else None

        def render(italic: bool, **links: object) -> str:
            faces = [(face, self._font_name(face)) for face in house_style.typeface.faces(italic)]
            return house_style.render(
                template, context, screen=True, faces=faces, logo=logo, **links
            )

        def stylesheet_address(css: str) -> str:
            return address(self.add("style", ".css", css.encode()), name)

        with_inline_style = render(italic=False)
        italic = needs_italics(with_inline_style)
        for face in house_style.typeface.faces(italic):
            self._characters[face].update(with_inline_style)
        html = render(italic, stylesheet_address=stylesheet_address)
        return with_pictures(
            html, house_style.inputs, lambda _, picture: f'src="{address_of("bild", picture)}"'
        ).encode()

    def files(self) -> dict[str, bytes]:
        """All assets by path, with each font cut down to the characters in use."""
        fonts = {
            f"assets/{self._font_name(face)}": web_font(face, frozenset(characters))
            for face, characters in self._characters.items()
        }
        return self._files | fonts

    def _font_name(self, face: Face) -> str:
        if face not in self._font_names:
            digest = sha256(face.family.encode() + face.content).hexdigest()
            self._font_names[face] = f"font-{digest[:12]}.woff"
        return self._font_names[face]
