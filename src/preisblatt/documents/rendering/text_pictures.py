"""Pictures in texts. HTML names each by an address that stands for its file in the project."""

import re
from collections.abc import Callable

from preisblatt.documents.rendering.logo import PICTURE_HEIGHT, Logo, read_logo
from preisblatt.findings import Place
from preisblatt.reading.yaml_tree import Text
from preisblatt.tariff.loading.input_files import InputFiles

# A user's text cannot hold this, since its quotation marks are escaped.
_SOURCE = re.compile(r'src="(asset:picture-([0-9a-f]+))"')


def picture_address(inputs: InputFiles, name: Text) -> str:
    """Raises for a file that is missing, or that would not do as a logo."""
    path, content = inputs.read(name)
    read_logo(content, name.place, PICTURE_HEIGHT)
    return f"asset:picture-{inputs.name_of(path).encode().hex()}"


def with_pictures(html: str, inputs: InputFiles, attributes: Callable[[str, Logo], str]) -> str:
    """The HTML, where each picture has what `attributes` gives for its address and its file."""

    def replaced(found: re.Match[str]) -> str:
        name = Text.at(bytes.fromhex(found[2]).decode(), Place(str(inputs.tariff)))
        return attributes(found[1], read_logo(inputs.read(name)[1], name.place, PICTURE_HEIGHT))

    return _SOURCE.sub(replaced, html)
