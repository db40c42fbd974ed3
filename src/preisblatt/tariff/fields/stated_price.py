"""The reader of one entry of `stated`."""

from preisblatt.findings import fault
from preisblatt.i18n import N_, _
from preisblatt.reading.yaml_tree import Map, Node
from preisblatt.tariff.fields.containers import for_network, require_keys
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.numbers import read_number
from preisblatt.tariff.fields.texts import read_text
from preisblatt.tariff.values.stated_price import StatedPrice

STATED_KEYS = {
    "net": N_("The net price."),
    "gross": N_("The gross price."),
    "reason": N_("The reason."),
}


def read_stated(node: Node, context: ReadingContext) -> StatedPrice:
    node = for_network(node, context)
    if not isinstance(node, Map):
        return StatedPrice(read_number(node, context), node.place)
    if "net" not in require_keys(node, STATED_KEYS):
        raise fault(
            "missing-key", node.place, _("The key '{key}' is missing here. Add it.", key="net")
        )
    net = for_network(node["net"], context)
    gross = for_network(node["gross"], context) if "gross" in node else None
    return StatedPrice(
        read_number(net, context),
        net.place,
        None if gross is None else read_number(gross, context),
        None if gross is None else gross.place,
        read_text(node["reason"], context) if "reason" in node else None,
    )
