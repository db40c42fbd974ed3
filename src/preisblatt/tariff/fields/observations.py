"""The reader of a series that stands in the tariff file itself."""

from preisblatt.i18n import _
from preisblatt.reading.dates import Span, parse_span
from preisblatt.reading.numbers import parse_number
from preisblatt.reading.series.values import Observation
from preisblatt.reading.yaml_tree import Node
from preisblatt.tariff.fields.containers import one_or_many, read_mapping
from preisblatt.tariff.fields.context import ReadingContext, wrong_shape
from preisblatt.tariff.fields.texts import read_text

PROVISIONAL_SUFFIX = " p"  # follows such a figure


def read_observations(node: Node, context: ReadingContext) -> dict[Span, Observation]:
    """A figure for each month, quarter or year, or a month's daily quotes as a list."""
    source, found = read_mapping(node, context), {}
    for key, value in source.items():
        place = source.key_places[key]
        span, texts = parse_span(key, place), one_or_many(read_text)(value, context)
        figures = tuple(
            parse_number(text.removesuffix(PROVISIONAL_SUFFIX), place) for text in texts
        )
        is_provisional = any(text.endswith(PROVISIONAL_SUFFIX) for text in texts)
        found[span] = Observation(span, figures, is_provisional, limited=False, place=place)
    if len(found) < len(source) or {span.length for span in found} not in ({1}, {3}, {12}):
        raise wrong_shape(node, _("expected-figures-by-period"))
    return {span: found[span] for span in sorted(found)}
