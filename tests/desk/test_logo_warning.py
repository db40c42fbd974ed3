"""The desk passes on the warning about a logo's styles."""

from support import SMALL_TARIFF

LOGO = '<svg xmlns="http://www.w3.org/2000/svg"><circle r="5" style="r: 9px"/></svg>'


def test_the_desk_asks_for_a_png(desk, write):
    write(LOGO, "tariffs/logo.svg")
    write(SMALL_TARIFF + "branding: {logo: logo.svg}\n", "tariffs/t.yaml")
    for page in ("/datei/tariffs/t.yaml", "/tarif/t?tag=2026-01-01"):
        assert "(r: 9px). Im PDF kann es deshalb anders aussehen" in desk.get(page), page
