"""All that rests on Typer's insides: its own words in the user's language, and a plainer help.

Typer has neither translations nor settings for these. `test_typer_internals.py` fails when a new
version words or draws one of them differently.
"""

from typing import Any

import typer
from typer.core import TyperArgument, TyperCommand, TyperGroup, TyperOption

from preisblatt.i18n import translated as _


def phrases() -> dict[str, str]:
    """The phrases of Typer's usage errors with their translations, in the order of replacing."""
    return {
        "Missing argument": _("Missing argument"),
        "Missing option": _("Missing option"),
        "Missing command": _("Missing command"),
        "No such option": _("No such option"),
        "No such command": _("No such command"),
        "Possible options": _("Possible options"),
        "Did you mean": _("Did you mean"),
        "Invalid value for": _("Invalid value for"),
        "Invalid value": _("Invalid value"),
        "Got unexpected extra argument(s)": _("Got unexpected extra argument(s)"),
        "requires an argument": _("requires an argument"),
        "does not take a value": _("does not take a value"),
        "Input should be a valid integer, unable to parse string as an integer": _(
            "This must be a whole number."
        ),
        "Input should be less than or equal to": _("The most allowed is"),
        "Input should be greater than or equal to": _("The least allowed is"),
        "Value error, ": "",
        "is not one of": _("is not one of"),
    }


def describe(problem: typer.TyperException) -> str:
    """A usage error in the user's language, with a pointer to the help."""
    message = problem.format_message()
    if not message:  # A bare command has printed its help already.
        return ""
    for english, translated in phrases().items():
        message = message.replace(english, translated)
    context = getattr(problem, "ctx", None)
    advice = _(
        "'{command} --help' explains the command.",
        command=context.command_path if context else "preisblatt",
    )
    return _("error") + f": {message}\n{advice}"


def _hide_python_types(parameters: list[Any]) -> None:
    """Keep `<bool>` and `<path>` out of the help."""
    for parameter in parameters:
        if isinstance(parameter, TyperOption) and parameter.is_flag:
            parameter.metavar = ""
        elif isinstance(parameter, TyperArgument):  # Its metavar is its name, not its type.
            parameter.display_type_rich = lambda ctx: None  # type: ignore[method-assign]


class _Translated:
    """The help of a command or a group, in the user's language."""

    def get_help_option(self, context: Any) -> Any:
        if option := super().get_help_option(context):  # type: ignore[misc]
            option.help = _("Show this help.")
        return option

    def get_usage(self, context: Any) -> str:
        return str(super().get_usage(context)).replace("Usage:", _("Usage:"))  # type: ignore[misc]

    def format_help(self, context: Any, formatter: Any) -> None:
        from typer import rich_utils

        rich_utils.ARGUMENTS_PANEL_TITLE = _("Arguments")
        rich_utils.OPTIONS_PANEL_TITLE = _("Options")
        rich_utils.COMMANDS_PANEL_TITLE = _("Commands")
        rich_utils.DEFAULT_STRING = "[" + _("default") + ": {}]"
        rich_utils.REQUIRED_LONG_STRING = "[" + _("required") + "]"
        rich_utils.RANGE_STRING = ""  # `[x>=1]`; a value beyond a limit is told the limit.
        _hide_python_types(self.get_params(context))  # type: ignore[attr-defined]
        super().format_help(context, formatter)  # type: ignore[misc]


class TranslatedGroup(_Translated, TyperGroup):
    """A group of commands with translated help."""


class TranslatedCommand(_Translated, TyperCommand):
    """A command with translated help."""

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        """The usage line, with each argument as its metavar has it. Typer would add braces."""
        arguments = [parameter for parameter in self.params if isinstance(parameter, TyperArgument)]
        return ["[OPTIONS]", *(argument.metavar or argument.name for argument in arguments)]


def translate(app: typer.Typer) -> None:
    """Give `app` and all commands below it the translated help."""
    app.info.cls = TranslatedGroup
    for command in app.registered_commands:
        command.cls = TranslatedCommand
    for group in app.registered_groups:
        if group.typer_instance:
            translate(group.typer_instance)
