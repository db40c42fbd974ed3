import pytest

from preisblatt.findings import Place, PreisblattError
from preisblatt.tariff.formula.meant_names import with_paired_names
from preisblatt.tariff.formula.parser import parse_formula


def pasted_formula(text):
    return with_paired_names(parse_formula(text, Place("")))


@pytest.mark.parametrize(
    ("pasted", "symbol", "names"),
    [
        ("AP = AP0 × (0,6 × G/G0 + 0,4 × W/W0)", "AP", "AP_0 G G_0 W W_0"),
        ("AP₀ · (0,5 + 0,5 · L / L₀)", "AP", "AP_0 L L_0"),
        ("GPneu = GPo x [0,3 + 0,7 x I/Io]", "GP", "GP_0 I I_0"),
        ("EP = EP0 * CO2/CO20", "EP", "EP_0 CO2 CO2_0"),
        ("AP = 8,5 * (0,4 + 0,6 * G1/G0)", "AP", "G G_0"),
        ("AP1 = (0,3 + 0,7 * G_neu/G_0) * AP0", "AP", "G G_0 AP_0"),
        ("EP = 0,455 * nEP/ZP0", "EP", "nEP ZP0"),
        ("P = AP0 * L/L0", "P", "AP0 L L_0"),
        ("APt = APt-1 * (Gt/Gt-1)", "AP", "prev(AP) G prev(G)"),
        ("APneu = APalt * (0,5 * Gneu/Galt + 0,5 * Gehalt)", "AP", "prev(AP) G prev(G) Gehalt"),
        ("AP(t) = AP(0) * L(t)/L(0)", "AP", "AP_0 L L_0"),
        ("UP = 1,2 * Brutto", "UP", "Brutto"),
    ],
)
def test_a_pasted_formula(pasted, symbol, names):
    found, formula = pasted_formula(pasted)
    assert (found, " ".join(map(str, formula.names))) == (symbol, names)


@pytest.mark.parametrize("pasted", ["EP = 0,9977 * CO2/CO20 * w = 1,151", "0,9977 * w = 1,151"])
def test_a_result_is_not_taken_for_the_formula(pasted):
    with pytest.raises(PreisblattError, match="worked example"):
        pasted_formula(pasted)


@pytest.mark.parametrize(
    ("pasted", "meant"),
    [
        ("PA0 (0,5 HEL : HEL0 + 0,4 (I/I₀))", "PA_0 * (0,5 * HEL / HEL_0 + 0,4 * (I / I_0))"),
        ("6,50 ct/kWh * (60 % + 40% * G/G0)", "6,50 * (0,60 + 0,40 * G / G_0)"),
        ("0,5xG/G0 + max(CO2; 1) x 2", "0,5 * G / G_0 + max(CO2; 1) * 2"),
    ],
)
def test_signs_that_print_leaves_out(pasted, meant):
    assert str(pasted_formula(pasted)[1]) == meant
