"""The reader of `round`."""

from preisblatt.i18n import N_, _
from preisblatt.reading.yaml_tree import Map, Node
from preisblatt.tariff.fields.containers import for_network, one_or_many, require_keys
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.numbers import read_positive, whole_number
from preisblatt.tariff.fields.texts import one_of
from preisblatt.tariff.formula.parser import MOST_PLACES
from preisblatt.tariff.values.rounding import Rounding, RoundingMode, RoundingStage

ROUNDING_KEYS = {
    "places": N_("Places to round to, half up; a list rounds in stages."),
    "step": N_("Round to a multiple of this."),
    "mode": N_("Half up, or down."),
}


def read_rounding(node: Node, context: ReadingContext) -> Rounding:
    stages = one_or_many(_stage)(node, context)
    if [stage.step for stage in stages] != sorted({stage.step for stage in stages}):
        raise wrong_shape(node, _("expected-rounding-stages"))
    return stages


def _stage(node: Node, context: ReadingContext) -> RoundingStage:
    node = for_network(node, context)
    read_places = whole_number(0, MOST_PLACES)
    if not isinstance(node, Map):
        return RoundingStage.to_places(read_places(node, context))
    require_keys(node, ROUNDING_KEYS)
    mode: RoundingMode = "half_up"
    if "mode" in node and one_of("half_up", "down")(node["mode"], context) == "down":
        mode = "down"
    if "step" in node and "places" in node:
        raise wrong_shape(node, _("expected-places-or-step"))
    if "step" in node:
        return RoundingStage(read_positive(node["step"], context), mode)
    places = read_places(node["places"], context) if "places" in node else 2
    return RoundingStage.to_places(places, mode)
