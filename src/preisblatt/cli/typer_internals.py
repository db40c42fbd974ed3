"""Typer's own words in the user's language. It has no translations of its own."""

from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from preisblatt.i18n import _


def describe(problem: typer.TyperException) -> str:
    phrases = {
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
    message = problem.format_message()
    for english, translated in phrases.items():
        message = message.replace(english, translated)
    context = getattr(problem, "ctx", None)
    advice = _(
        "'{command} --help' explains the command.",
        command=context.command_path if context else "preisblatt",
    )
    return message and _("error") + f": {message}\n{advice}"


class _Translated:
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
        super().format_help(context, formatter)  # type: ignore[misc]


class TranslatedGroup(_Translated, TyperGroup):
    pass


class TranslatedCommand(_Translated, TyperCommand):
    pass


def translate(app: typer.Typer) -> None:
    app.info.cls = TranslatedGroup
    for command in app.registered_commands:
        command.cls = TranslatedCommand
    for group in app.registered_groups:
        if group.typer_instance:
            translate(group.typer_instance)
