from support import tariff

from preisblatt.checks import publication
from preisblatt.tariff.loading.loader import read_tariff

WEBSITE = 'website: {terms_url: "https://t.example", imprint_url: "https://t.example", privacy_url: "https://t.example", arbitration: Nein.}\n'
PRICE = "prices: {A: {name: A, unit: €/a, base: 1}}\n"


def warnings(write, text):
    return list(publication.check(read_tariff(write(tariff(text + WEBSITE + PRICE))).terms))


def test_networks_that_lack_the_same_facts_are_named_together(write):
    facts = "year: 2025, heat_fed_in: 9, heat_delivered: 8, renewable_share: 1"
    [warning] = warnings(write, f"networks: {{a: A, b: B, c: {{name: C, {facts}}}}}\n")
    assert warning.line == 5
    assert str(warning.message).endswith(
        "renewable_share under 'a', 'b'; primary_energy_factor under 'c'."
    )


def test_each_fact_can_be_accepted_by_itself(write):
    def accepting(*keys):
        entries = [f"{{code: missing-publication, subject: {key}, reason: folgt}}" for key in keys]
        facts = "network: {year: 2025, heat_fed_in: 9, heat_delivered: 8}\n"
        return warnings(write, f"{facts}accept: [{', '.join(entries)}]\n")

    [warning] = accepting("renewable_share")
    assert str(warning.message).endswith("Add primary_energy_factor under 'network'.")
    assert warning.rule == "FFVAV § 5 (3)"
    assert accepting("renewable_share", "primary_energy_factor") == []


def test_all_can_be_accepted_at_once(write):
    assert warnings(write, "accept: [{code: missing-publication, reason: folgt}]\n") == []
