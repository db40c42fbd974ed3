"""What the law asks a supplier to publish on the web."""

from collections.abc import Iterator

from preisblatt.checks.acceptance import acceptance_of
from preisblatt.findings import Finding, listed_keys, warning
from preisblatt.i18n import Message, _, joined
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
    """One warning for all that the tariff lacks. Each key can be accepted by itself."""
    holders: list[tuple[Message, TariffMapping, dict[str, str]]] = [
        (_parent("website"), terms.website, _OF_THE_SITE)
    ]
    if not terms.networks:
        holders.append((_parent("network"), terms.network, _OF_A_NETWORK))
    for key, network in terms.networks.items():
        holders.append((_parent(key, network.name), network, _OF_A_NETWORK))

    parents_by_keys: dict[tuple[str, ...], list[Message]] = {}
    for parent, holder, rules in holders:
        lacking = [key for key in rules if getattr(holder, key) is None]
        keys = tuple(key for key in lacking if not acceptance_of(terms, "missing-publication", key))
        if keys:
            parents_by_keys.setdefault(keys, []).append(parent)
    if parents_by_keys:
        yield _warning(terms, parents_by_keys)


def _parent(key: str, name: str | None = None) -> Message:
    return _("id-or-name", id=f"'{key}'", name=f"„{name or key}“")


def _warning(terms: TariffTerms, parents_by_keys: dict[tuple[str, ...], list[Message]]) -> Finding:
    lists = [
        _("keys-under-parents", keys=listed_keys(keys), parents=joined(parents, ", "))
        for keys, parents in parents_by_keys.items()
    ]
    message = _("website-lacks-facts", lists=joined(lists, "; "))
    lacking = [key for keys in parents_by_keys for key in keys]
    rules = dict.fromkeys((_OF_THE_SITE | _OF_A_NETWORK)[key] for key in lacking)
    if lacking[0] in _OF_THE_SITE:
        place = terms.at("website")
    else:
        place = terms.at("networks" if terms.networks else "network")
    return warning("missing-publication", place, message, rule="; ".join(rules))
