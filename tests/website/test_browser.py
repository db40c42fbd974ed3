"""The example site in Chromium, served on loopback under a sub-path and a strict policy."""

import math
import random
import re
import shutil
import threading
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import Error as PlaywrightError
from playwright.sync_api import expect, sync_playwright
from random_tariffs import OPTIONS, as_yaml, random_customer, random_prices
from support import SMALL_TARIFF, TARIFFS, program, tariff, wait_until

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
WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]}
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
def launch():
    with sync_playwright() as playwright:
        yield partial(playwright.chromium.launch, executable_path=program("chromium"))


@pytest.fixture(scope="module")
def chromium(launch):
    return launch()


@pytest.fixture
def browser(chromium):
    yield chromium
    for context in chromium.contexts:
        context.close()


def set_clock(page, time):
    page.clock.set_fixed_time(datetime.fromisoformat(f"{time}+01:00"))


def new_page(browser, **options):
    """A visitor's in Germany, on the day on which the site was built."""
    page = browser.new_page(timezone_id="Europe/Berlin", **options)
    set_clock(page, "2026-12-01T12:00")
    return page


def shown(page, selector="main"):
    return " ".join(page.inner_text(selector).split())


def pages_of(site):
    paths = (path for path in sorted(site.rglob("*.html")) if ".fragment" not in path.name)
    return [
        path.relative_to(site).as_posix() for path in paths if "http-equiv" not in path.read_text()
    ]


@pytest.fixture
def page(browser, address):
    page, complaints = new_page(browser), []
    page.on(
        "console",
        lambda message: (
            complaints.append(message.text) if "favicon" not in message.location["url"] else None
        ),
    )
    page.on("pageerror", lambda problem: complaints.append(problem))
    page.on(
        "request",
        lambda request: (
            request.url.startswith(address.removesuffix("pfad/")) or complaints.append(request.url)
        ),
    )
    yield page
    assert complaints == []
    assert page.context.cookies() == []


@pytest.mark.parametrize("width", [320, 1200])
def test_every_kind_of_page_is_accessible(browser, address, width):
    page = new_page(browser, viewport={"width": width, "height": 700}, bypass_csp=True)
    for kind in KINDS:
        page.goto(address + kind)
        result = Axe().run(page, options=WCAG)
        assert result.violations_count == 0, kind + result.generate_report()


@pytest.mark.parametrize("text_size", [16, 32])
def test_no_page_scrolls_sideways_or_breaks_the_policy(page, root, address, text_size):
    page.set_viewport_size({"width": 320, "height": 700})
    settings = page.context.new_cdp_session(page)
    settings.send("Page.setFontSizes", {"fontSizes": {"standard": text_size}})
    for name in pages_of(root / "ein/pfad"):
        page.goto(address + name)
        assert page.evaluate("getComputedStyle(document.body).fontSize") == f"{text_size}px"
        assert page.evaluate("document.documentElement.scrollWidth") == 320, name


def test_enlarged_text_squeezes_no_table_into_a_column_of_letters(page, address):
    page.set_viewport_size({"width": 320, "height": 700})
    page.context.new_cdp_session(page).send("Page.setFontSizes", {"fontSizes": {"standard": 32}})
    page.goto(address + "musterstadt/index.html")
    assert min(cell.bounding_box()["width"] for cell in page.locator("tbody th").all()) > 200


def test_a_large_customers_costs_fit_a_phone(page, address):
    page.set_viewport_size({"width": 320, "height": 700})
    page.goto(address + "musterstadt/rechner.html")
    page.get_by_label("Jahresverbrauch").fill("10.800.000")
    assert page.is_visible("#comparison")
    assert page.evaluate("document.documentElement.scrollWidth") == 320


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
    set_clock(page, "2025-06-01T12:00")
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
    page = new_page(browser)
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


@pytest.mark.parametrize(
    ("label", "typed", "words"),
    [
        ("Jahresverbrauch", "18,000", "„18,000“ als Kommazahl und rechnen mit 18. Wenn Sie 18000"),
        ("Anschlussleistung", "12.500", "rechnen mit 12500. Wenn Sie 12,5 meinen"),
        ("Erdgasindex", "184.725", "rechnen mit 184725. Wenn Sie 184,725 meinen"),
        *(
            ("Jahresverbrauch", plain, "")
            for plain in ("18.000", "18000", "18,5", "0,125", "1.800,125")
        ),
    ],
)
def test_the_calculator_says_how_it_has_read_an_ambiguous_figure(
    page, address, label, typed, words
):
    page.goto(address + "musterstadt/rechner.html")
    page.get_by_label(label).fill(typed)
    assert page.is_visible("#readings") == bool(words)
    assert words in shown(page, "#readings")
    # The fields for index values are far below, so the words stand there too.
    assert ("Wir lesen" in shown(page, "#echo")) == (label == "Erdgasindex")


@pytest.mark.parametrize("has_cache", [False, True])
def test_the_calculator_keeps_its_entries_on_back_and_forward(launch, address, has_cache):
    without = ["--disable-back-forward-cache"] if has_cache else []
    with launch(ignore_default_args=without) as browser:
        page = browser.new_page()

        def go(script, name):
            # Playwright's own ways to wait miss a page that comes from the cache.
            session = page.context.new_cdp_session(page)
            ask(session, script)
            wait_until(
                lambda: ask(
                    session,
                    f"location.href.endsWith('{name}') && document.readyState == 'complete'",
                )
            )
            return session

        page.goto(address + "quartier/verlauf.html")
        page.goto(address + "quartier/rechner-2027-01-01.html")
        page.get_by_label("Übergabestation").select_option(label="gehört dem Versorger")
        page.get_by_label("Jahresverbrauch").fill("10.000")
        page.locator("[data-index]").first.fill("150")
        before = page.evaluate(ENTRIES)
        page.evaluate("window.isCached = true")
        for away, name, back in (
            ("location.href = 'index.html'", "index.html", "history.back()"),
            ("history.back()", "verlauf.html", "history.forward()"),
        ):
            go(away, name)
            session = go(back, "rechner-2027-01-01.html")
            assert ask(session, ENTRIES) == before
            assert ask(session, "'isCached' in window") == has_cache


ENTRIES = "[...document.querySelectorAll('input, select, #result')].map((part) => part.value ?? part.textContent)"


def ask(session, expression):
    with suppress(PlaywrightError):  # The page is just being left.
        answer = session.send("Runtime.evaluate", {"expression": expression, "returnByValue": True})
        return answer["result"].get("value")


# The visitor's date. The gross Arbeitspreis is 10, 11 and 12 ct times 1,19, from 2025 to 2027.

THREE_YEARS = SMALL_TARIFF.replace("115}", "115, 2027-01-01: 130}").replace(
    "105}", "105, 2027-01-01: 110}"
)
BY_DATE = [
    "index.html",
    *(f"t/{name}.html" for name in ("index", "rechner", "verlauf", "klausel", "preisblatt")),
]


@pytest.fixture(scope="module")
def built_on(root, address):
    """The address of the site of three years, as built on a day."""
    path = root / "t.yaml"
    path.write_text(THREE_YEARS, encoding="utf-8")

    @cache
    def built_on(day):
        build({path: date.fromisoformat(day)}, root / "ein/tage" / day)
        return f"{address.removesuffix('pfad/')}tage/{day}/"

    return built_on


@pytest.mark.parametrize(
    ("time", "year", "price", "cost"),
    [
        ("2025-12-31T23:59", 2025, "11,90", "4.105,50"),  # (27.000 * 0,10 + 15 * 50) * 1,19
        ("2026-01-01T00:00", 2026, "13,09", "4.516,05"),  # (27.000 * 0,11 + 15 * 55) * 1,19
        ("2027-12-31T23:59", 2027, "14,28", "4.926,60"),  # (27.000 * 0,12 + 15 * 60) * 1,19
    ],
)
def test_the_pages_follow_the_visitors_date(page, built_on, time, year, price, cost):
    site, days = built_on("2025-06-01"), f"vom 1. Januar bis 31. Dezember {year}"
    set_clock(page, time)
    for name in ("index.html", "t/index.html"):
        page.goto(site + name)
        assert f"Gültig {days}" in shown(page)
        assert price in shown(page, ".key-figure.main >> nth=0")
        pdf = page.get_by_role("link", name="Preisblatt (PDF)").get_attribute("href")
        assert pdf.endswith(f"preisblatt-t-{year}-01-01.pdf")
    assert shown(page, "#preise") == "Aktuelle Preise"
    page.goto(site + "t/rechner.html")
    assert shown(page, "#result strong") == f"{cost} €"
    page.goto(site + "t/verlauf.html")
    assert f"{days} aktuell" in shown(page)
    assert (shown(page).count("aktuell"), shown(page).count("angekündigt")) == (1, 2027 - year)
    page.goto(site + "t/preisblatt.html")
    expect(page.locator(".subtitle")).to_contain_text(str(year))


@pytest.mark.parametrize("day", ["2026-01-01", "2027-01-01"])
def test_an_old_build_reads_as_one_of_the_visitors_day(page, built_on, day):
    set_clock(page, f"{day}T08:00")
    for name in BY_DATE[:-1]:
        texts = []
        for site in (built_on("2025-06-01"), built_on(day)):
            page.goto(site + name)
            texts.append((page.title(), shown(page).replace(" Rekonstruktion", "")))
        assert texts[0] == texts[1], name


def test_beyond_the_last_period_no_price_is_called_current(page, built_on):
    site = built_on("2025-06-01")
    set_clock(page, "2028-01-01T00:00")
    for name in BY_DATE[:-1]:
        page.goto(site + name)
        assert not re.search(
            "Aktuelle Preise|aktuell |Gültig vom|Jahreskosten berechnen", shown(page)
        )
        assert name == "index.html" or "Für den heutigen Tag nennt diese Seite keine" in shown(page)
        assert "verlauf" in name or "Nicht mehr gültig. Diese Preise galten" in shown(page)
    page.goto(site + "t/preisblatt.html")
    page.wait_for_url("**/preisblatt-t-2027-01-01.html")
    assert "31. Dezember 2027. Dieser Zeitraum ist vorbei." in shown(page, "aside")


def test_a_periods_own_calculator_stays_and_says_that_it_is_over(page, built_on):
    set_clock(page, "2026-01-01T00:00")
    page.goto(built_on("2025-06-01") + "t/rechner-2025-01-01.html")
    assert "Nicht mehr gültig" in shown(page, ".subtitle")
    assert shown(page, "#result strong") == "4.105,50 €"


@pytest.mark.parametrize("day", ["2024-06-01", "2025-06-01", "2026-06-01", "2028-06-01"])
def test_without_scripts_pages_and_fragments_state_nothing_but_dates(browser, root, built_on, day):
    page, site = browser.new_page(java_script_enabled=False), built_on(day)
    claims = (
        "Aktuelle Preise|aktuell |ngekündigt|Künftige|Frühere|Nicht mehr|vorbei|letzte Än|heutig"
    )
    folder = root / "ein/tage" / day
    fragments = [f"t/{path.name}" for path in folder.glob("t/*.fragment.html")]
    for name in (*pages_of(folder), *fragments):
        page.goto(site + name)
        assert not re.search(claims, shown(page, "body")), name


def test_an_open_tab_catches_up_with_the_day(page, built_on):
    set_clock(page, "2025-12-31T23:00")
    page.goto(built_on("2025-06-01") + "t/rechner.html")
    page.get_by_label("Jahresverbrauch").fill("10.000")
    set_clock(page, "2026-01-01T09:00")
    with page.expect_navigation():
        page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    assert shown(page, "#result strong") == "2.290,75 €"  # (10.000 * 0,11 + 15 * 55) * 1,19


def test_a_link_to_a_section_finds_it_after_the_switch(page, built_on):
    set_clock(page, "2026-01-01T00:00")
    page.goto(built_on("2025-06-01") + "t/verlauf.html#preisblaetter")
    expect(page.locator("#preisblaetter")).to_be_in_viewport()


@pytest.mark.parametrize("time", ["2026-01-01T00:00", "2028-01-01T00:00"])
def test_switched_pages_are_accessible(browser, built_on, time):
    page = new_page(browser, bypass_csp=True)
    set_clock(page, time)
    for name in (*BY_DATE[:-1], "t/preisblatt-t-2025-01-01.html"):
        page.goto(built_on("2025-06-01") + name)
        result = Axe().run(page, options=WCAG)
        assert result.violations_count == 0, name + result.generate_report()


def test_the_calculator_adds_up_the_parts_of_a_consumption(page, root, address, write):
    seasons = """
        quantities:
          winter: {name: Winter, unit: kWh, part_of: kWh}
          sommer: {name: Sommer, unit: kWh, part_of: kWh}
        prices:
          AW: {name: Winterpreis, unit: ct/kWh, per: winter, base: 10}
          AS: {name: Sommerpreis, unit: ct/kWh, per: sommer, base: 7}
          UP: {name: Umlage, unit: ct/kWh, per: kWh, base: 1}
        sheet: {cases: [{name: Haus, kwh: 27000, set: {winter: 23000}}]}
    """
    build({write(tariff(seasons)): date(2026, 12, 1)}, root / "ein/pfad/teile")
    page.goto(f"{address}teile/tarif/rechner.html")
    assert page.locator("[data-criterion]").count() == 2
    # (2300 + 280 + 270) * 1,19, over 27.000 kWh
    assert "3.391,50 € brutto im Jahr" in shown(page, "#result")
    assert "12,56 ct je kWh" in shown(page, "#result")
