"""Jinja in its sandbox, with a project's own blocks laid over the package's templates."""

import traceback
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from jinja2 import (
    ChoiceLoader,
    FileSystemLoader,
    FunctionLoader,
    StrictUndefined,
    TemplateSyntaxError,
    Undefined,
    nodes,
)
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from preisblatt.bundled import bundled
from preisblatt.documents.wording import german, phrases
from preisblatt.findings import Place, PreisblattError, fault, suggestion
from preisblatt.i18n import _
from preisblatt.reading.yaml_tree import Text

FOLDER = bundled("templates")

_OWN = "own:"
_BUILT_ON = {"collected-letter.html": "letter.html"}  # with that one's own blocks


class Templates:
    """The package's templates, with a project's own blocks laid over them.

    `own` holds the project's files by the name of the template whose blocks they replace.
    """

    def __init__(self, own: Mapping[str, Text]) -> None:
        self.own = own
        self.jinja = ImmutableSandboxedEnvironment(
            loader=ChoiceLoader([FunctionLoader(self._own_source), FileSystemLoader(FOLDER)]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            finalize=_printed,
        )
        self.jinja.filters["tint"] = tint
        self.jinja.globals["phrases"] = {
            name: text for name, text in vars(phrases).items() if name.isupper()
        }

    def render(self, name: str, context: Mapping[str, Any]) -> str:
        """The template's HTML. A failure in a project's own blocks is reported with its line."""
        usual = _BUILT_ON.get(name, name)
        if not (own := self.own.get(usual)):
            return self.jinja.get_template(name).render(context, usual=usual)
        try:
            self._require_known_blocks(usual, own)
            template = self.jinja.get_template(_OWN + name if name == usual else name)
            return template.render(context, usual=_OWN + usual)
        except PreisblattError:
            raise
        except Exception as problem:  # A template can raise whatever its expressions do.
            message = _("template-fails", cause=problem)
            raise fault("bad-template", _place_of(problem, own.place), message) from None

    def only_prints(self, source: str, function: str) -> bool:
        """Whether each use of `function` is a plain `{{ function(…) }}`."""
        tree = self.jinja.parse(source)
        plain: set[int] = set()
        for output in tree.find_all(nodes.Output):
            plain.update(id(node.node) for node in output.nodes if isinstance(node, nodes.Call))
        return all(id(use) in plain for use in tree.find_all(nodes.Name) if use.name == function)

    def _own_source(self, name: str) -> tuple[str, str, None] | None:
        """The project's file as a template that extends the package's, for Jinja's loader."""
        if not name.startswith(_OWN):
            return None
        parent = name.removeprefix(_OWN)
        own = self.own.get(parent)
        if own is None:
            return None
        return f'{{% extends "{parent}" %}}{own}', own.place.file, None

    def _require_known_blocks(self, name: str, own: Text) -> None:
        known = [
            *self.jinja.get_template("base.html").blocks,
            *self.jinja.get_template(name).blocks,
        ]
        for node in self.jinja.parse(own).body:
            place = Place(own.place.file, node.lineno)
            if isinstance(node, nodes.Block) and node.name not in known:
                message = _("no-such-block", name=node.name, hint=suggestion(node.name, known))
                raise fault("bad-template", place, message)
            if isinstance(node, nodes.Output) and not _is_blank(node):
                raise fault("bad-template", place, _("text-outside-block"))


def _is_blank(output: nodes.Output) -> bool:
    return all(isinstance(n, nodes.TemplateData) and not n.data.strip() for n in output.nodes)


@lru_cache(maxsize=8)
def compiled(own: tuple[tuple[str, Text, Place], ...]) -> Templates:
    """The templates for a project's own files, each given with its name and place.

    They are kept, since compiling takes longer than rendering a sheet.
    """
    return Templates({name: source for name, source, _place in own})


def _place_of(problem: Exception, file: Place) -> Place:
    """The line of the project's template at which `problem` arose."""
    if isinstance(problem, TemplateSyntaxError):
        return Place(file.file, problem.lineno)
    for frame in reversed(traceback.extract_tb(problem.__traceback__)):
        if frame.filename == file.file:
            return Place(file.file, frame.lineno)
    return Place(file.file, None)


def _printed(value: object) -> str:
    """The text that `{{ value }}` prints.

    Figures are formatted in Python, so no template can print one that it has computed.
    """
    if not isinstance(value, str | int | Undefined):
        raise TypeError(_("only-text-printable", kind=type(value).__name__))
    return value if isinstance(value, Markup) else german.unbroken(str(value))


def tint(color: str) -> str:
    """The colour as a pale background."""
    channels = bytes.fromhex(color[1:])
    pale = bytes(255 - (255 - channel) // 9 for channel in channels)
    return f"#{pale.hex()}"
