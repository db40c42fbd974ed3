"""A finding names the forms' fields, not the file's keys."""

import pytest

from preisblatt.checks import publication
from preisblatt.desk.desk_words import in_desk_words
from preisblatt.tariff.loading.loader import read_tariff
from tests.desk.year.test_series import TARIFF


@pytest.mark.parametrize("networks", ["", "networks: {n1: {name: Nordstadt}}\n"])
def test_what_the_site_lacks_is_named_by_its_labels(desk, write, networks):
    text = TARIFF.replace("SERIES", "{figures: {2024-10: 100, 2024-11: 120}}") + networks
    [finding] = publication.check(read_tariff(write(text, "t.yaml")).terms)
    words = in_desk_words(finding.message)
    assert "unter „Website“" in words
    assert ("unter „Nordstadt“" in words) == bool(networks)
    assert "_" not in words
