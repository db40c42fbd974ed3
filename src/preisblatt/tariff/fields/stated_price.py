"""The reader of one entry of `stated`."""

from preisblatt.findings import fault
from preisblatt.i18n import N_, _
from preisblatt.reading.yaml_tree import Map, Node, has_key
from preisblatt.tariff.fields.containers import for_network, maybe_dated, require_keys
from preisblatt.tariff.fields.context import ReadingContext
from preisblatt.tariff.fields.numbers import read_number
from preisblatt.tariff.fields.texts import one_of, read_flag, read_text
from preisblatt.tariff.values.dated import Dated
from preisblatt.tariff.values.stated_price import StatedPrice

STATED_KEYS = {
    "net": N_("The net price."),
    "gross": N_("The gross price. Without 'net', it is what was agreed."),
    "provisional": N_("Whether it only holds until the formula's inputs are known."),
    "reason": N_("The reason."),
    "chain_from": N_("Whether a chain goes on from the 'formula' or from this 'stated' price."),
}
CHAIN_FROM = ("formula", "stated")
_read_chain_from = one_of(*CHAIN_FROM)


def read_stated_prices(node: Node, context: ReadingContext) -> Dated[StatedPrice]:
    """A figure with a reason departs from the formula. A network that has none follows that."""
    if context.price_has_formula and isinstance(node, Map):
        if _departs_elsewhere(node, context):
            return Dated()
        own = node.duplicate()
        for day, entry in node.items():
            if day[:1].isdigit() and _departs_elsewhere(entry, context):
                del own[day]
        if node and not own:
            return Dated()
        node = own
    return maybe_dated(read_stated)(node, context)


def _departs_elsewhere(node: Node, context: ReadingContext) -> bool:
    """Whether it has a reason, and figures for other networks alone."""
    if not isinstance(node, Map) or not has_key(node, "reason"):
        return False
    figures = [node[key] for key in ("net", "gross") if key in node] or [node]
    others = set(context.networks) - {context.network}
    return all(isinstance(own, Map) and bool(own) and own.keys() <= others for own in figures)


def read_stated(node: Node, context: ReadingContext) -> StatedPrice:
    node = for_network(node, context)
    if not isinstance(node, Map):
        return StatedPrice(read_number(node, context), node.place)
    require_keys(node, STATED_KEYS)
    if "net" not in node and "gross" not in node:
        raise fault("missing-key", node.place, _("stated-needs-figure"))
    net = for_network(node["net"], context) if "net" in node else None
    gross = for_network(node["gross"], context) if "gross" in node else None
    is_by_network = any(isinstance(node.get(key), Map) for key in ("net", "gross"))
    return StatedPrice(
        net=None if net is None else read_number(net, context),
        place=node.place if net is None else net.place,
        gross=None if gross is None else read_number(gross, context),
        gross_place=None if gross is None else gross.place,
        reason=read_text(node["reason"], context) if "reason" in node else None,
        chain_from=_read_chain_from(node["chain_from"], context) if "chain_from" in node else None,
        shares_reason="reason" in node and is_by_network,
        provisional="provisional" in node and read_flag(node["provisional"], context),
    )
