"""Ids that become names of files, which may be made on one system and copied to another."""

from collections.abc import Iterator

from preisblatt.file_names import is_a_device
from preisblatt.findings import Finding, error
from preisblatt.i18n import _
from preisblatt.tariff.loading.loader import LoadedTariff


def device_ids(tariff: LoadedTariff) -> Iterator[Finding]:
    """An error for the tariff's id, and each network's, if no folder can have it."""
    terms = tariff.terms
    networks = ((name, network.place) for name, network in terms.networks.items())
    for name, place in ((tariff.id, terms.at("id")), *networks):
        if is_a_device(name):
            yield error("bad-value", place, _("id-is-a-device", id=name))


def networks_alike(tariff: LoadedTariff) -> Iterator[Finding]:
    """An error for each network whose files would replace another's."""
    seen: dict[str, str] = {}
    for name, network in tariff.terms.networks.items():
        if (other := seen.setdefault(name.casefold(), name)) != name:
            message = _("network-ids-alike", other=other, id=name)
            yield error("duplicate-key", network.place, message)
