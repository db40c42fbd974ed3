"""The example site in Chromium, served on loopback under a sub-path and a strict policy."""

import math
import random
import re
import shutil
import threading
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import sync_playwright
from random_tariffs import OPTIONS, as_yaml, random_customer, random_prices
from support import TARIFFS, program, tariff

import preisblatt
from preisblatt.findings import Findings
from preisblatt.pricing.costs.charge_lines import compile_charges
from preisblatt.pricing.costs.yearly_cost import year_cost
from preisblatt.pricing.exact import round_in_stages
from preisblatt.pricing.history.periods import Pricer
from preisblatt.pricing.prices import formula_inputs
from preisblatt.steps import parallel_pdfs
from preisblatt.tariff.loading.loader import read_tariff
from preisblatt.website.build import write_site
from preisblatt.website.site_folder import SiteFolder
from preisblatt.website.site_tariff import read_site_tariff

pytestmark = pytest.mark.slow

POLICY = "default-src 'none'; style-src 'self'; script-src 'self'; font-src 'self'; img-src 'self'"
KINDS = [
    "index.html",
    "drei-netze/index.html",
    "drei-netze/sued-1/index.html",
    "drei-netze/sued-1/rechner.html",
]
KINDS += [
    f"musterstadt/{page}.html" for page in ("index", "rechner", "preisblatt", "verlauf", "klausel")
]
KINDS += [
    "drei-netze/preisblatt.html",
    "leistungsstufen/rechner.html",
    "leistungsstufen/index.html",
    "quartier/index.html",
    "quartier/klausel.html",
    "quartier/rechner.html",
    "quartier/preisblatt.html",
]
# The examples from past years have a calculator only while their prices apply.
TODAY = {
    "nord-ost": date(2025, 1, 1),
    "halbjaehrlich": date(2025, 10, 1),
    "leistungsstufen": date(2024, 4, 1),
    "drei-netze": date(2025, 4, 1),
}
# What the examples lack: flat rows, started units, areas, chains, a price in a price, functions.
OTHER = """
    gross_from: exact_net
    prices:
      AP: {name: A, unit: €/MWh, formula: "round(AP_0 * F; 4)", adjusts: [01.01.], by: kWh, tiers: zones, started: true, rows: [{up_to: 20000, base: 101.5}, {base: 90}]}
      GP: {name: G, unit: €/kW/Monat, formula: "GP_0 * max(X/X_0; 0,9)", adjusts: [01.01.], round: {step: 0.05}, by: kW, tiers: zones, rows: [{up_to: 10, base: 400, unit: €/a}, {base: 3.5}]}
      KP: {name: K, unit: €/m²/a, stated: 1.25, formula: "prev(KP) * X/prev(X)", adjusts: [01.01.], round: {places: 2, mode: down}, vat: none, minimum: 50}
      RP: {name: R, unit: €/a, formula: "-min(KP * 10; 30) - [1 - 2]", vat: standard}
    symbols:
      F: {name: F, formula: "0,4 + 0,6 * X/X_0"}
      X: {name: X, base: 97, values: {2025-01-01: 100, 2026-01-01: 103.7}}
"""


class Handler(SimpleHTTPRequestHandler):
    def end_headers(self):
        self.send_header("Content-Security-Policy", POLICY)
        super().end_headers()

    def log_message(self, *_arguments):
        pass


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    root = tmp_path_factory.mktemp("web")
    shutil.copytree(TARIFFS, root / "tariffs")
    (root / "tariffs/sonstiges.yaml").write_text(tariff(OTHER), encoding="utf-8")
    paths = sorted(root.glob("tariffs/*.yaml"))
    build({path: TODAY.get(path.stem, date(2026, 12, 1)) for path in paths}, root / "ein/pfad")
    return root


def build(days, out):
    """A site in which each tariff has its own day as today."""
    site_tariffs = [
        read_site_tariff(Pricer(read_tariff(path)), today, Findings())
        for path, today in days.items()
    ]
    with pytest.MonkeyPatch.context() as patch:  # No browser test opens a PDF.
        patch.setattr(parallel_pdfs, "render_pdf", lambda _order: b"%PDF")
        write_site(site_tariffs, SiteFolder(out), max(days.values()), {})


@pytest.fixture(scope="module")
def address(root):
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=root))
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}/ein/pfad/"
    server.shutdown()
    server.server_close()


@pytest.fixture(scope="module")
def chromium():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("chromium"))


@pytest.fixture
def browser(chromium):
    yield chromium
    for context in chromium.contexts:
        context.close()


@pytest.fixture
def page(browser, address):
    page, complaints = browser.new_page(), []
    page.on(
        "console",
        lambda message: (
            complaints.append(message.text) if "favicon" not in message.location["url"] else None
        ),
    )
    page.on("pageerror", lambda problem: complaints.append(problem))
    page.on(
        "request", lambda request: request.url.startswith(address) or complaints.append(request.url)
    )
    yield page
    assert complaints == []
    assert page.context.cookies() == []


@pytest.mark.parametrize("width", [320, 1200])
def test_every_kind_of_page_is_accessible(browser, address, width):
    page = browser.new_page(viewport={"width": width, "height": 700}, bypass_csp=True)
    rules = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]}
    for kind in KINDS:
        page.goto(address + kind)
        result = Axe().run(page, options=rules)
        assert result.violations_count == 0, kind + result.generate_report()


def test_no_page_scrolls_sideways_or_breaks_the_policy(page, root, address):
    page.set_viewport_size({"width": 320, "height": 700})
    site = root / "ein/pfad"
    for path in site.rglob("*.html"):
        if ".fragment" not in path.name and "http-equiv" not in path.read_text():
            page.goto(address + path.relative_to(site).as_posix())
            assert page.evaluate("document.documentElement.scrollWidth") == 320, path


def test_a_condition_takes_its_cards_whole_width_on_a_phone(page, address):
    page.set_viewport_size({"width": 320, "height": 700})
    page.goto(address + "quartier/preisblatt.html")
    cell = page.locator(".wide td.condition").first
    assert cell.bounding_box()["width"] > 0.9 * cell.locator("..").bounding_box()["width"]


def test_no_link_is_dead_and_no_page_is_heavy(root):
    site = root / "ein/pfad"
    for path in site.rglob("*.html"):
        links = re.findall(r'(?:href|src)="(?!https://)([^"#]*)#?([^"]*)"', path.read_text())
        for file, anchor in links:
            target = (path.parent / unquote(file)).resolve() if file else path
            assert target.is_file(), (path, file)
            assert not anchor or f'id="{anchor}"' in target.read_text(), (path, anchor)
    shared = sum(asset.stat().st_size for asset in site.glob("assets/*") if asset.suffix != ".woff")
    assert max(path.stat().st_size for path in site.rglob("*.html")) + shared < 150_000


def test_the_calculator_by_keyboard_alone(page, address):
    page.goto(address + "nord-ost/rechner.html")
    assert page.inner_text("#result strong") == "5.560,28\u00a0€"

    def type_into(label, text):
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate(
                "(document.activeElement.labels?.[0] || document.activeElement).innerText"
            ).startswith(label):
                return page.keyboard.type(text)
        pytest.fail(f"{label} cannot be reached")

    type_into("Anschlussleistung", "160")
    type_into("Jahresverbrauch", "288.000")
    assert page.inner_text("#result strong") == "59.309,60\u00a0€"
    type_into("Lohnindex", "zwölf")
    assert "Lohnindex (L): Bitte geben Sie eine Zahl" in page.inner_text("#problem")
    assert page.is_hidden("#bill")
    page.keyboard.press("Control+A")
    page.keyboard.type("120,5")
    # 55,72 * (0,3 + 0,4 * 120,5 / 109,07 + 0,3) = 58,05567…
    example = " ".join(page.text_content("[data-price=GP]").split())
    assert "0,4 · 120,5 / 109,07" in example
    assert "GP = 58,0556… ≈ 58,06 €/kW/a netto Brutto 58,06 · 1,19 ≈ 69,09" in example
    type_into("Veröffentlichte Werte", " ")
    assert page.inner_text("#result strong") == "59.309,60\u00a0€"


def test_the_calculator_compares_old_and_new_and_keeps_its_inputs(page, address):
    page.goto(address + "musterstadt/rechner.html")
    page.get_by_label("Anschlussleistung").fill("10")
    page.get_by_label("Jahresverbrauch").fill("10.000")
    # (1367 + 97,60 + 568,60 + 101,64) * 1,19, and (1409 + 105,80 + 581,60 + 103,52) * 1,19
    table = "im Jahr 2.540,46 € 2.617,90 € +77,44 € im Monat 211,71 € 218,16 € +6,45 €"
    assert " ".join(page.inner_text("#comparison tbody").split()) == table
    assert "211,71\u00a0€ im Monat" in page.inner_text("#result")
    page.get_by_label("Erdgasindex").fill("200")
    assert page.is_hidden("#comparison")
    page.get_by_role("link", name="Dezember 2027 rechnen").click()
    page.wait_for_url("**/rechner-2027-01-01.html*")
    assert page.get_by_label("Jahresverbrauch").input_value() == "10.000"
    assert page.inner_text("#result strong") == "2.617,90\u00a0€"
    assert " ".join(page.inner_text("#comparison tbody").split()) == table


def test_no_comparison_with_a_period_that_lacks_the_chosen_option(page, root, address):
    body = """
        choices: {st: {name: Station, options: {eigen: eigene, miete: gemietet}, default: eigen}}
        prices:
          AP: {name: A, unit: ct/kWh, stated: 10}
          SP: {name: Miete, unit: €/a, stated: 300, when: {st: miete}}
        amendments:
          2026-01-01:
            reason: Neue Stationen.
            choices: {st: {options: {eigen: eigene, klein: klein}}}
            prices: {SP: {stated: 400, when: {st: klein}}}
    """
    path, today = root / "wahl.yaml", date(2025, 6, 1)
    path.write_text(tariff(body), encoding="utf-8")
    build({path: today}, root / "ein/pfad/wahl")
    page.goto(address + "wahl/wahl/rechner.html")
    shutil.rmtree(root / "ein/pfad/wahl")
    assert page.is_visible("#comparison")
    page.get_by_label("Station").select_option(label="gemietet")
    assert page.is_hidden("#comparison")
    assert "kein Vergleich" in page.inner_text("#no-comparison")


def test_a_past_periods_calculator_leads_to_the_history(page, address):
    page.goto(address + "musterstadt/rechner-2024-01-01.html")
    page.wait_for_url("**/musterstadt/verlauf.html")
    assert page.inner_text("h1") == "Preisverlauf"


def test_the_tariff_page_is_short(page, address):
    for width, most in ((1200, 4000), (320, 6000)):
        page.set_viewport_size({"width": width, "height": 700})
        page.goto(address + "musterstadt/index.html")
        assert page.evaluate("document.documentElement.scrollHeight") < most


def test_from_disk_and_without_scripts(browser, root):
    calculator = (root / "ein/pfad/nord-ost/rechner.html").as_uri()
    page = browser.new_page()
    page.goto(calculator)
    assert "5.560,28" in page.inner_text("#result")
    page = browser.new_page(java_script_enabled=False)
    page.goto(calculator)
    assert page.locator("input:visible, button:visible").count() == 0
    assert re.search("1,17529….*Einfamilienhaus.*5.560,28", page.inner_text("main"), re.DOTALL)


ENTER = """(cases) => cases.map((fields) => {
  for (const field of document.querySelectorAll("[data-index]")) field.value = field.defaultValue;
  for (const [selector, value] of Object.entries(fields)) {
    const field = document.querySelector(selector);
    if (field) field.value = value;
  }
  document.dispatchEvent(new Event("input"));
  return [...document.querySelectorAll("#bill td")].map((cell) => cell.textContent);
})"""


def german(number):
    return f"{number:,f}".translate(str.maketrans(",.-", ".,−"))


def test_a_thousand_cases_agree_with_python(page, root, address, monkeypatch):
    rng, changed, original = random.Random(5), {}, formula_inputs.symbol_input

    def with_own_value(tariff, target, day, scale_of):
        found = original(tariff, target, day, scale_of)
        if target.id in changed and day >= changed[target.id][0]:
            figure = (
                changed[target.id][1],
                *round_in_stages(changed[target.id][1], target.definition.round),
            )[-1]
            return replace(found, value=Fraction(figure), figure=figure)
        return found

    monkeypatch.setattr(formula_inputs, "symbol_input", with_own_value)
    pages = [
        ("musterstadt", None, date(2026, 1, 1)),
        ("musterstadt", None, date(2027, 1, 1)),
        ("nord-ost", None, date(2025, 1, 1)),
    ]
    pages += [
        ("halbjaehrlich", None, date(2025, 10, 1)),
        ("leistungsstufen", None, date(2024, 4, 1)),
        ("sonstiges", None, date(2026, 1, 1)),
    ]
    pages += [
        ("drei-netze", network, date(2025, 4, 1)) for network in ("ost-mitte", "sued-1", "sued-2")
    ]
    count = ties = 0
    for name, network, day in pages:
        loaded = read_tariff(root / f"tariffs/{name}.yaml").only(network)
        page.goto(f"{address}{name}/{network + '/' if network else ''}rechner-{day}.html")
        indices = page.evaluate("JSON.parse(document.getElementById('tariff').textContent).indices")
        rows = [row for price in loaded.terms.prices.values() for row in price.rows]
        limits = [
            row.up_to + step for row in rows if row.up_to for step in (0, Decimal("0.01"))
        ] + [Decimal(0)]
        meters = [row.label for row in rows if not row.up_to and row.label] if network else [None]
        cases, expected = [], []
        for _ in range(130):
            kw, kwh, m2 = (
                rng.choice([rng.choice(limits), Decimal(rng.randrange(most)) / 2])
                for most in (1400, 90000, 300)
            )
            meter = rng.randrange(len(meters))
            fields = {
                f"[data-measure='{m}']": german(n)
                for m, n in (("kW", kw), ("kWh", kwh), ("m²", m2))
            } | {"#meter": str(meter)}
            changed.clear()
            for index in rng.sample(range(len(indices)), min(len(indices), rng.randrange(3))):
                value = Decimal(rng.randrange(1, 30000)) / 100
                changed[indices[index]["symbol"]] = (
                    (day if name == "sonstiges" else date.min),
                    value,
                )
                fields[f"#index-{index}"] = german(value)
            cost = year_cost(
                compile_charges(Pricer(loaded).on(day).quotes),
                {"kW": kw, "kWh": kwh, "m²": m2, "meter": meters[meter]},
            )
            ties += any(math.modf(line.exact * 100)[0] == 0.5 for line in cost.lines)
            cases.append(fields)
            expected.append(
                [
                    german(n)
                    for n in (*(line.net for line in cost.lines), cost.net, cost.vat, cost.gross)
                ]
            )
        assert page.evaluate(ENTER, cases) == expected, name
        count += len(cases)
    assert count >= 1000
    assert ties >= 20


def test_random_tariffs_agree_with_cost(page, root, address):
    rng, today, tariffs = random.Random(13), date(2025, 6, 1), {}
    for number in range(16):
        path = root / f"zufall-{number}.yaml"
        path.write_text(as_yaml(random_prices(rng)), encoding="utf-8")
        tariffs[path] = today
    build(tariffs, root / "ein/pfad/zufall")
    outcomes = []
    for path in tariffs:
        loaded = preisblatt.load(path)
        page.goto(f"{address}zufall/{path.stem}/rechner.html")
        customers = [random_customer(rng) for _ in range(40)]
        typed = [
            {
                LABELS[key]: f"Wahl {v}" if key in OPTIONS else german(v)
                for key, v in customer.items()
            }
            for customer in customers
        ]
        expected = [lines_and_gross(loaded, values) for values in customers]
        assert page.evaluate(FILL_IN, typed) == expected, path.name
        outcomes += expected
    shutil.rmtree(root / "ein/pfad/zufall")
    assert 20 < outcomes.count(None) < len(outcomes) / 3


LABELS = {"kW": "Anschlussleistung in kW", "kWh": "Jahresverbrauch in kWh", "m²": "Fläche in m²"}
LABELS |= {"wasser": "Wasser in m³", "fluss": "Fluss in l/h", "art": "Art", "station": "Station"}
FILL_IN = """(customers) => customers.map((typed) => {
  for (const { control, textContent } of document.querySelectorAll("label")) {
    if (control.options) control.selectedIndex = [...control.options].findIndex(({ text }) => text === typed[textContent]);
    else control.value = typed[textContent];
  }
  document.dispatchEvent(new Event("input"));
  if (document.getElementById("bill").hidden) return null;
  const figures = [...document.querySelectorAll("#bill td")].map((cell) => cell.textContent);
  return [...figures.slice(0, document.querySelector("#bill .sum").sectionRowIndex), figures.at(-1)];
})"""


def lines_and_gross(loaded, values):
    try:
        cost = loaded.cost(set=values)
    except preisblatt.PreisblattError:
        return None
    return [*(german(line.net) for line in cost.lines), german(cost.gross)]


def test_the_calculator_starts_from_the_defaults_and_follows_a_choice(page, address):
    page.goto(address + "quartier/rechner-2027-01-01.html")
    # (27000 * 0,1225 + 15 * 60,10 + 12 * 8,50) * 1,19
    assert page.inner_text("#result strong") == "5.130,09\u00a0€"
    page.get_by_label("Übergabestation").select_option(label="gehört dem Versorger")
    page.get_by_label("Rücklauftemperatur").fill("")
    assert page.inner_text("#result strong") == "5.394,27\u00a0€"  # 12 * 18,50 * 1,19 more
    page.get_by_label("Anschlussleistung").fill("301")
    assert "nach Vereinbarung" in page.inner_text("#problem")
    page.get_by_label("Anschlussleistung").fill("")
    assert "Anschlussleistung in kW: Bitte geben Sie einen Wert ein" in page.inner_text("#problem")
