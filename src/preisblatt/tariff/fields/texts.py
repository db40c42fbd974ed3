"""Readers of single words and texts."""

import re

from preisblatt.findings import fault, warning
from preisblatt.i18n import Message, _
from preisblatt.reading.text import SPREADSHEET_ERROR, folded
from preisblatt.reading.yaml_tree import Node, Text
from preisblatt.tariff.fields.containers import for_network
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.readers import Reader
from preisblatt.tariff.formula.names import plain_name
from preisblatt.tariff.formula.parser import parse_formula
from preisblatt.tariff.formula.tree import Formula

IDENTIFIER = re.compile(r"[^\W_](?:[\w .+-]{0,78}[\w+-])?")
YES = ("true", "yes", "ja")


def single_value(node: Node) -> Text:
    if not isinstance(node, Text):
        raise wrong_shape(node, _("expected-single-value"))
    if spreadsheet := SPREADSHEET_ERROR.match(node.comment):
        raise fault("unknown-reference", node.place, _("spreadsheet-error", text=spreadsheet[0]))
    if not node:
        message = _("value-empty")
        if node.comment:
            message += _("quote-value-with-hash")
        raise fault("missing-value", node.place, message)
    return node


def value_for_network(node: Node, context: ReadingContext) -> Text:
    """A value that may be given for each network."""
    return single_value(for_network(node, context))


def read_text(node: Node, context: ReadingContext) -> Text:
    value = single_value(node)
    if re.match(r"#\S", value.comment):
        message = _("text-cut-by-comment", rest=value.comment[:40])
        context.findings.add(warning("cut-text", value.place, message))
    return value


def one_of(*options: str) -> Reader[str]:
    def read(node: Node, _context: ReadingContext) -> str:
        value = single_value(node)
        for option in options:
            if folded(value) == option.casefold():
                return option
        raise fault("bad-value", node.place, _("not-one-of", text=value, known=", ".join(options)))

    return read


def read_flag(node: Node, context: ReadingContext) -> bool:
    word = one_of("true", "false", "yes", "no", "ja", "nein")(node, context)
    return word in YES


def matching(pattern: str, expected: Message) -> Reader[Text]:
    def read(node: Node, _context: ReadingContext) -> Text:
        if not re.fullmatch(pattern, value := single_value(node)):
            raise wrong_shape(node, expected)
        return value

    return read


read_identifier = matching(IDENTIFIER.pattern, _("expected-identifier"))
read_url = matching(r"(?i)https?://[^\s/<>\"\[\]]+(/[^\s<>\"]*)?", _("expected-link"))
read_email = matching(r"[^\s@<>\"?]+@[\w.-]+\.\w+", _("expected-email-address"))
read_color = matching("#[0-9a-fA-F]{6}", _("expected-colour"))


def read_formula(node: Node, context: ReadingContext) -> Formula:
    return parse_formula(single_value(node), node.place, context.names)


def read_name(node: Node, _context: ReadingContext) -> Text:
    return Text.at(plain_name(single_value(node)), node.place)
