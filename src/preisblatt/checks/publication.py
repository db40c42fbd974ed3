"""What the law asks a supplier to publish on the web."""

from collections.abc import Iterator

from preisblatt.findings import Finding, Place, warning
from preisblatt.i18n import _
from preisblatt.tariff.model.mapping import TariffMapping
from preisblatt.tariff.model.tariff_terms import TariffTerms

_OF_THE_SITE = {
    "terms_url": "AVBFernwärmeV § 1a (1)",
    "imprint_url": "DDG § 5",
    "privacy_url": "DSGVO Art. 13",
    "arbitration": "VSBG § 36",
}
_OF_A_NETWORK = {
    "year": "AVBFernwärmeV § 1a (2)",
    "heat_fed_in": "AVBFernwärmeV § 1a (2)",
    "heat_delivered": "AVBFernwärmeV § 1a (2)",
    "primary_energy_factor": "FFVAV § 5 (3)",
    "renewable_share": "FFVAV § 5 (3)",
}


def check(terms: TariffTerms) -> Iterator[Finding]:
    yield from _lacking(terms.website, _OF_THE_SITE, "website", terms.at("website"))
    if not terms.networks:
        yield from _lacking(terms.network, _OF_A_NETWORK, "network", terms.at("network"))
    for key, network in terms.networks.items():
        yield from _lacking(network, _OF_A_NETWORK, key, network.place)


def _lacking(
    part: TariffMapping, rules: dict[str, str], parent: str, place: Place
) -> Iterator[Finding]:
    for key, rule in rules.items():
        if getattr(part, key) is None:
            message = _(
                "The website needs '{key}' under '{parent}'. Add it.", key=key, parent=parent
            )
            yield warning("missing-publication", place, message, rule=rule, subject=key)
