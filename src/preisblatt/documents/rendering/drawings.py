"""Whether WeasyPrint has drawn an SVG rightly, judged against the pixels that resvg made of it."""

import io
from dataclasses import dataclass
from typing import TYPE_CHECKING

from preisblatt.documents.rendering.pictures import Asset
from preisblatt.reading.documents.pdf_file import opened_pdf

if TYPE_CHECKING:
    from PIL.Image import Image

_VISIBLE = 32  # of 255, in any of red, green and blue


@dataclass(frozen=True)
class Drawing(Asset):
    """An SVG, with the PNG that takes its place in a PDF if WeasyPrint gets it wrong."""

    pixels: Asset


def trial_page(drawing: Drawing, address: str) -> str:
    """HTML for a page that shows just this drawing, as large as its pixels."""
    from PIL import Image

    width, height = Image.open(io.BytesIO(drawing.pixels.content)).size
    return (
        f"<style>@page {{ size: {width}px {height}px; margin: 0 }} body {{ margin: 0 }}"
        f'img {{ display: block; height: {height}px }}</style><img src="{address}">'
    )


def looks_right(drawing: Drawing, trial_pdf: bytes) -> bool:
    from PIL import Image, ImageChops, ImageFilter

    pixels = Image.open(io.BytesIO(drawing.pixels.content)).convert("RGBA")
    expected = Image.alpha_composite(Image.new("RGBA", pixels.size, "white"), pixels)
    drawn = page_as_image(trial_pdf, 0, 96).crop((0, 0, *pixels.size))
    differences = ImageChops.difference(expected.convert("RGB"), drawn)
    differing = differences.point(lambda level: 255 * (level > _VISIBLE)).convert("L")
    # The two smooth edges differently, so only a patch of three by three pixels counts.
    return differing.filter(ImageFilter.MinFilter(3)).getbbox() is None


def page_as_image(pdf: bytes, index: int, dots_per_inch: int) -> "Image":
    """One page of a PDF, as PDFium draws it."""
    with opened_pdf(pdf) as document:
        image: Image = document[index].render(scale=dots_per_inch / 72).to_pil().convert("RGB")
    return image
