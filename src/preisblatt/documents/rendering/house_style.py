"""A tariff's logo, typeface and templates, and HTML made with them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from preisblatt.documents.rendering.fonts import Typeface, own_face, web_font
from preisblatt.documents.rendering.logo import Logo, read_logo
from preisblatt.documents.rendering.pictures import Asset
from preisblatt.documents.rendering.templates import Templates, compiled
from preisblatt.documents.rendering.text_pictures import with_pictures
from preisblatt.findings import Findings
from preisblatt.tariff.loading.input_files import InputFiles
from preisblatt.tariff.loading.loader import LoadedTariff


@dataclass(frozen=True)
class PrintSource:
    """HTML with the fonts and pictures that it names."""

    html: str
    assets: dict[str, Asset]  # by address; nothing else may be loaded


@dataclass(frozen=True)
class HouseStyle:
    """A supplier's logo, typeface and templates."""

    logo: Logo | None
    typeface: Typeface
    templates: Templates
    inputs: InputFiles  # which hold the pictures

    def for_screen(self, template: str, context: Mapping[str, Any]) -> str:
        """HTML with its fonts and logo embedded, so that it needs no other file."""
        logo = Markup(self.logo.on_screen.data_url) if self.logo else None
        without_fonts = self.render(template, context, screen=True, faces=[], logo=logo)
        characters = frozenset(without_fonts)
        faces = [
            (face, Markup(Asset(web_font(face, characters), "font/woff").data_url))
            for face in self.typeface.faces(italic=needs_italics(without_fonts))
        ]
        html = self.render(template, context, screen=True, faces=faces, logo=logo)
        return with_pictures(html, self.inputs, lambda _, own: f'src="{own.on_screen.data_url}"')

    def for_print(self, template: str, context: Mapping[str, Any]) -> PrintSource:
        """The HTML and assets to make a PDF from."""
        return self.with_assets(template, context, screen=False)

    def with_assets(self, template: str, context: Mapping[str, Any], screen: bool) -> PrintSource:
        """HTML that names its fonts and logo by addresses that start with `asset:`."""
        source = self._source(template, context, screen, italic=False)
        if needs_italics(source.html):
            return self._source(template, context, screen, italic=True)
        return source

    def _source(
        self, template: str, context: Mapping[str, Any], screen: bool, italic: bool
    ) -> PrintSource:
        faces = [(face, f"asset:font-{n}") for n, face in enumerate(self.typeface.faces(italic))]
        assets = {address: Asset(face.content, "font/ttf") for face, address in faces}
        logo = None
        if self.logo:
            logo = "asset:logo"
            assets[logo] = self.logo.on_screen if screen else self.logo.in_print

        def attributes(address: str, picture: Logo) -> str:
            assets[address] = picture.on_screen if screen else picture.in_print
            width = f' style="width: {picture.width}"' if picture.width else ""
            return f'src="{address}"{width}'

        html = self.render(template, context, screen=screen, faces=faces, logo=logo)
        return PrintSource(with_pictures(html, self.inputs, attributes), assets)

    def render(self, template: str, context: Mapping[str, Any], **medium: object) -> str:
        """HTML for a medium, which is given as `screen`, `faces` and `logo`."""
        return self.templates.render(template, {**context, **medium})


def read_house_style(tariff: LoadedTariff, findings: Findings) -> HouseStyle:
    """The house style that a tariff names. What cannot be read is reported and left out."""
    branding, inputs = tariff.terms.branding, tariff.inputs
    logo = None
    if branding.logo:
        with findings.collect():
            _file, content = inputs.read(branding.logo)
            logo = read_logo(content, branding.logo.place)
    faces = []
    if branding.font and not branding.font.faulty:
        for name, weight in ((branding.font.regular, 400), (branding.font.bold, 600)):
            with findings.collect():
                _file, content = inputs.read(name)
                faces.append(own_face(content, weight, name.place))
    templates = {}
    with findings.collect():
        templates = inputs.templates()
    typeface = Typeface(tuple(faces))
    findings.add(*typeface.missing_glyphs(templates.values()))
    own = tuple((name, source, source.place) for name, source in templates.items())
    return HouseStyle(logo, typeface, compiled(own), inputs)


def needs_italics(html: str) -> bool:
    """Whether the italic faces are needed.

    Only the HTML can tell, since a project's own template may write the tag itself.
    """
    return "<em>" in html
