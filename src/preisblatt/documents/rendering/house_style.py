"""A tariff's logo, typeface and templates, and HTML made with them."""

import base64
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from preisblatt.documents.rendering.fonts import Face, Typeface, own_face, web_font
from preisblatt.documents.rendering.logo import Asset, read_logo
from preisblatt.documents.rendering.templates import Templates, compiled
from preisblatt.findings import Findings
from preisblatt.tariff.loading.loader import LoadedTariff


@dataclass(frozen=True)
class PrintSource:
    html: str
    assets: dict[str, Asset]  # by address; nothing else may be loaded


@dataclass(frozen=True)
class HouseStyle:
    logo: Asset | None
    typeface: Typeface
    templates: Templates

    def for_screen(self, template: str, context: Mapping[str, Any]) -> str:
        """One file that needs no other."""
        logo = self.logo and _data_url(self.logo)
        bare = self.render(template, context, screen=True, faces=[], logo=logo)
        faces = [
            (face, _data_url(Asset(web_font(face, frozenset(bare)), "font/woff")))
            for face in self.typeface.faces(italic="<em>" in bare)
        ]
        return self.render(template, context, screen=True, faces=faces, logo=logo)

    def for_print(self, template: str, context: Mapping[str, Any]) -> PrintSource:
        return self.with_assets(template, context, screen=False)

    def with_assets(self, template: str, context: Mapping[str, Any], screen: bool) -> PrintSource:
        """HTML that names its fonts and logo by addresses that start with `asset:`."""

        def source(faces: tuple[Face, ...]) -> PrintSource:
            named = [(face, f"asset:font-{n}") for n, face in enumerate(faces)]
            html = self.render(
                template, context, screen=screen, faces=named, logo=self.logo and "asset:logo"
            )
            assets = {address: Asset(face.content, "font/ttf") for face, address in named}
            return PrintSource(html, assets | ({"asset:logo": self.logo} if self.logo else {}))

        upright = source(self.typeface.faces())
        return source(self.typeface.faces(italic=True)) if "<em>" in upright.html else upright

    def render(self, template: str, context: Mapping[str, Any], **medium: object) -> str:
        return self.templates.render(template, {**context, **medium})


def read_house_style(tariff: LoadedTariff, findings: Findings) -> HouseStyle:
    """What cannot be read is reported and left out."""
    branding, inputs = tariff.as_written.branding, tariff.inputs
    logo, faces, templates = None, [], {}
    with findings.collect():
        if branding.logo:
            logo = read_logo(inputs.read(branding.logo)[1], branding.logo.place)
    if branding.font and not branding.font.faulty:
        for name, weight in ((branding.font.regular, 400), (branding.font.bold, 600)):
            with findings.collect():
                faces.append(own_face(inputs.read(name)[1], weight, name.place))
    with findings.collect():
        templates = inputs.templates()
    typeface = Typeface(tuple(faces))
    findings.add(*typeface.missing_glyphs(templates.values()))
    return HouseStyle(
        logo, typeface, compiled(tuple((name, t, t.place) for name, t in templates.items()))
    )


def _data_url(asset: Asset) -> Markup:
    encoded = base64.b64encode(asset.content).decode()
    return Markup("data:{};base64,{}").format(asset.media_type, encoded)
