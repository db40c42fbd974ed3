// The price calculator. It evaluates the formulas and sums the charge lines that the page carries,
// in fractions of BigInts: a Number never touches a price.
"use strict";

// Fractions, as [numerator, denominator] with a positive denominator

const ZERO = [0n, 1n];
const ONE = [1n, 1n];
const abs = (n) => (n < 0n ? -n : n);
const gcd = (a, b) => { while (b) [a, b] = [b, a % b]; return a; };

class InputProblem extends Error {}

const PAGE = JSON.parse(document.getElementById("tariff").textContent);
const phrase = (key, words = {}) => PAGE.phrases[key].replace(/{(\w+)}/g, (_, name) => words[name]);

function fraction(n, d) {
  if (d === 0n) throw new InputProblem(phrase("dividesByZero"));
  const common = gcd(abs(n), abs(d)) * (d < 0n ? -1n : 1n);
  return [n / common, d / common];
}

const OPERATORS = {
  "+": ([a, b], [c, d]) => fraction(a * d + c * b, b * d),
  "-": ([a, b], [c, d]) => fraction(a * d - c * b, b * d),
  "*": ([a, b], [c, d]) => fraction(a * c, b * d),
  "/": ([a, b], [c, d]) => fraction(a * d, b * c),
};
const { "+": add, "-": subtract, "*": multiply, "/": divide } = OPERATORS;
const less = (a, b) => subtract(a, b)[0] < 0n;
const equal = (a, b) => subtract(a, b)[0] === 0n;
const least = (a, b) => (less(b, a) ? b : a);
const most = (a, b) => (less(a, b) ? b : a);
const sum = (values) => values.reduce(add, ZERO);
const placesOf = (text) => (text.split(".")[1] || "").length;
const tenth = (places) => [1n, 10n ** BigInt(places)];

function parse(text) {
  const [top, bottom] = text.split("/");
  return fraction(BigInt(top.replace(".", "")), bottom ? BigInt(bottom) : 10n ** BigInt(placesOf(top)));
}

function roundBy(value, step, down) {
  const [n, d] = divide(value, step);
  const count = down ? abs(n) / d : (2n * abs(n) + d) / (2n * d);
  return multiply([n < 0n ? -count : count, 1n], step);
}

const roundTo = (value, places) => roundBy(value, tenth(places), false);
const cutTo = (value, places) => roundBy(value, tenth(places), true);
const withVat = (net, rate) => multiply(net, add(ONE, divide(parse(rate), [100n, 1n])));

function stagesOf(value, rounding) {
  return rounding.map(({ step, places, down }) => {
    value = roundBy(value, parse(step), down);
    return { value, places };
  });
}

// German figures

function readNumber(text) {
  let plain = text.replace(/\s/g, "").replace("−", "-");
  if (/^-?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(plain)) plain = plain.replaceAll(".", "");
  plain = plain.replace(",", ".").replace(/\.$/, "");
  return /^-?\d{1,15}(\.\d{1,12})?$/.test(plain) ? { value: parse(plain), places: placesOf(plain) } : null;
}

function print(value, places) {
  const [n, d] = value;
  const digits = String((abs(n) * 10n ** BigInt(places)) / d).padStart(places + 1, "0");
  const whole = digits.slice(0, digits.length - places).replace(/\B(?=(\d{3})+$)/g, ".");
  return (n < 0n ? "−" : "") + whole + (places ? "," + digits.slice(-places) : "");
}

// A value in full if `most` places hold it, else cut off. Without `most`, as a fraction.
function show(value, most, fewest = 0) {
  for (let places = fewest; places <= (most ?? 14); places++) {
    if (equal(cutTo(value, places), value)) return { value, text: print(value, places) };
  }
  if (most === undefined) return { value, text: `(${print([value[0], 1n], 0)} / ${print([value[1], 1n], 0)})` };
  return { value: cutTo(value, most), text: print(value, most) + "…", cut: most };
}

// Prices

function evaluate([kind, ...parts], valueOf) {
  const of = (node) => evaluate(node, valueOf);
  switch (kind) {
    case "number": return parse(parts[0]);
    case "name": return valueOf(parts[0]);
    case "negate": return subtract(ZERO, of(parts[0]));
    case "chain": return parts.slice(1).reduce((left, [sign, node]) => OPERATORS[sign](left, of(node)), of(parts[0][1]));
    case "min": return parts.map(of).reduce(least);
    case "max": return parts.map(of).reduce(most);
    case "round": return roundTo(of(parts[0]), Number(of(parts[1])[0]));
  }
}

// `changed` holds the visitor's own index values. Returns a function that prices a row.
function pricer(tariff, changed) {
  const quotes = new Map();

  function work({ tree, rounding }, inputOf) {
    const exact = evaluate(tree, (name) => inputOf(name).value);
    const stages = stagesOf(exact, rounding);
    return { tree, rounding, exact, stages, ...(stages.at(-1) || { value: exact }) };
  }

  function input(given, inputOf) {
    if (given.working) return work(given.working, inputOf);
    if (given.price) {
      const price = tariff.prices.find(({ id }) => id === given.price);
      return quote(price, price.rows[0]);
    }
    const own = changed[given.index];
    if (own) return stagesOf(own.value, tariff.indices[given.index].rounding).at(-1) || own;
    return { value: parse(given.value), places: given.written ? placesOf(given.value) : undefined };
  }

  function compute(price, row) {
    if (!row.working) return { value: parse(row.net), places: row.places };
    const inputs = new Map();
    const inputOf = (name) => inputs.get(name) || inputs.set(name, input(row.inputs[name], inputOf)).get(name);
    const result = work(row.working, inputOf);
    const places = Math.max(row.places, equal(result.value, parse(row.net)) ? 0 : result.places);
    const basis = tariff.exactGross && price.vat !== "0" ? result.exact : result.value;
    return { ...result, places, inputOf, basis, gross: roundTo(withVat(basis, price.vat), places) };
  }

  const quote = (price, row) => quotes.get(row) || quotes.set(row, compute(price, row)).get(row);
  return quote;
}

// Costs: the sum of the charge lines that preisblatt.pricing.costs has compiled.
// `values` holds the visitor's amounts and options by id.

class MissingValue extends InputProblem {
  constructor(id) {
    super();
    this.id = id;
  }
}

function needed(values, id) {
  if (!values.has(id)) throw new MissingValue(id);
  return values.get(id);
}

function accepts({ options, above, upTo }, value) {
  if (options) return options.includes(value);
  return (!above || less(parse(above), value)) && (!upTo || !less(parse(upTo), value));
}

function applies(price, values) {
  if (price.when.some((each) => values.has(each.id) && !accepts(each, values.get(each.id)))) return false;
  price.when.forEach(({ id }) => needed(values, id));
  return true;
}

function roundedUp(amount, step) {
  if (!step) return amount;
  const whole = roundBy(amount, parse(step), true);
  return equal(whole, amount) ? whole : add(whole, parse(step));
}

function counted({ counting }, values, id) {
  const value = needed(values, id);
  return counting?.quantity === id ? roundedUp(most(value, parse(counting.minimum)), counting.step) : value;
}

function chargedPart({ zone, block }, amount) {
  if (zone?.upTo) amount = least(amount, parse(zone.upTo));
  if (zone?.above) amount = subtract(amount, parse(zone.above));
  return roundedUp(amount, block);
}

function noFigure(price, onRequest) {
  return new InputProblem(phrase(onRequest ? "onRequest" : "noRow", { price: price.name }));
}

function charges(price, values) {
  const isFor = ({ customers }) => !customers || accepts(customers, counted(price, values, customers.id));
  const gap = price.gaps.find(isFor);
  if (gap) throw noFigure(price, gap.onRequest);
  return price.rows.filter(isFor).map((row) => ({ row, amount: row.quantity && chargedPart(row, counted(price, values, row.quantity)) }));
}

function factorOf(price, values) {
  if (!price.factors.length) return null;
  const found = price.factors.find(({ customers }) => accepts(customers, needed(values, customers.id)));
  if (!found) throw noFigure(price, false);
  return found.value;
}

function yearCost(tariff, quote, values) {
  const lines = tariff.prices.filter((price) => applies(price, values)).map((price) => {
    const [parts, factor] = [charges(price, values), factorOf(price, values)];
    const rate = (row) => (row.unrounded ? parse(row.unrounded) : quote(price, row).value);
    const euros = parts.map(({ row, amount }) => [rate(row), parse(row.euros), amount || ONE].reduce(multiply));
    return { price, parts, factor, net: roundTo(multiply(sum(euros), factor ? parse(factor) : ONE), 2) };
  });
  if (!lines.length) throw new InputProblem(phrase("noPrice"));
  const taxes = [...new Set(lines.map(({ price }) => price.vat))].map((rate) => {
    const net = sum(lines.filter(({ price }) => price.vat === rate).map((line) => line.net));
    return { rate, amount: roundTo(subtract(withVat(net, rate), net), 2) };
  });
  const net = sum(lines.map((line) => line.net));
  return { lines, taxes, net, gross: add(net, sum(taxes.map(({ amount }) => amount))) };
}

// The page

const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const PLACES = [4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14];

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function showBill(cost, quote) {
  const line = (style, label, detail, euros) => {
    const head = element("th", "", label, element("span", "detail", detail));
    head.scope = "row";
    return element("tr", style, head, element("td", "figure", print(euros, 2)));
  };
  const part = (price, { row, amount }) => {
    const { value, places } = quote(price, row);
    const months = row.times > 1 ? `${row.times} × ` : "";
    const rate = row.unrounded ? show(parse(row.unrounded), places + 4, places).text : print(value, places);
    return `${months}${amount ? `${show(amount).text}\u00a0${row.quantityUnit} × ` : ""}${rate}\u00a0${row.unit}`;
  };
  const charged = ({ price, parts, factor }) => {
    const text = parts.map((each) => part(price, each)).join(" + ");
    return factor ? `(${text}) × ${print(parse(factor), placesOf(factor))}` : text;
  };
  byId("bill").tBodies[0].replaceChildren(
    ...cost.lines.map((each) => line("", each.price.name, charged(each), each.net)),
    line("sum", "Summe netto", "", cost.net),
    ...cost.taxes.filter(({ rate }) => rate !== "0").map(({ rate, amount }) => line("", `Umsatzsteuer ${rate}\u00a0%`, "", amount)),
    line("total", "Jahreskosten brutto", "", cost.gross),
  );
}

// As on the sheet, an unrounded value gets as many places as the printed result needs.
function shownValues(result, inputOf, grossHolds) {
  const last = (value) => stagesOf(value, result.rounding).at(-1)?.value;
  const fewest = Math.max(4, (result.rounding[0]?.places ?? 0) + 2);
  const roundsAlike = (value) => !result.stages.length || equal(last(value), result.value);
  const enough = PLACES.find((p) => p >= fewest && roundsAlike(cutTo(result.exact, p)) && grossHolds(cutTo(result.exact, p)));
  const exact = show(result.exact, enough, result.stages.at(-1)?.places ?? 0);
  const inputAt = (places) => (name) => {
    const input = inputOf(name);
    return input.places === undefined ? show(input.value, places) : { value: input.value, text: print(input.value, input.places) };
  };
  const gives = (places) => {
    try {
      const got = evaluate(result.tree, (name) => inputAt(places)(name).value);
      return equal(exact.cut ? cutTo(got, exact.cut) : got, exact.value);
    } catch {
      return false; // a tiny divisor, cut off to 0
    }
  };
  return { exact, input: inputAt(PLACES.find(gives)) };
}

function showExample(box, price, row, quoted) {
  box.hidden = !row.working;
  if (box.hidden) return;
  const isPrice = !box.dataset.symbol;
  const result = isPrice ? quoted : quoted.inputOf(box.dataset.symbol);
  const fromExact = isPrice && quoted.basis === quoted.exact;
  const grossHolds = (value) => !fromExact || equal(roundTo(withVat(value, price.vat), quoted.places), quoted.gross);
  const { exact, input } = shownValues(result, quoted.inputOf, grossHolds);
  for (const spot of all("[data-input]", box)) {
    const { value, text } = input(spot.dataset.input);
    spot.textContent = less(value, ZERO) ? `(${text})` : text;
  }
  const step = (label) => all(".step", box).find((node) => node.firstChild.textContent === label)?.lastChild;
  const stages = result.stages.filter(({ value }, n) => !equal(value, n ? result.stages[n - 1].value : result.exact));
  const figures = [exact.text, ...stages.map(({ value, places }) => print(value, places))];
  if (result.stages.length) figures[figures.length - 1] = print(result.value, result.places);
  const final = element("strong", "", figures.pop());
  step("Ergebnis").replaceChildren(step("Ergebnis").firstChild, figures.map((text) => text + " ≈ ").join(""), final, isPrice ? `\u00a0${row.unit} netto` : "");
  if (!isPrice) return;
  box.querySelector(".example-title").textContent = [price.name, row.name].filter(Boolean).join(", ");
  const sign = equal(withVat(quoted.basis, price.vat), quoted.gross) ? "=" : "≈";
  step("Brutto")?.replaceChildren(
    `${fromExact ? exact.text : final.textContent} · ${show(withVat(ONE, price.vat), 4, 2).text} ${sign} `,
    element("strong", "", print(quoted.gross, quoted.places)),
    `\u00a0${row.unit} mit ${price.vat}\u00a0% USt.`,
  );
}

const nameOf = (field) => field.labels[0].firstChild.textContent.trim();

function readField(field, mayBeNegative) {
  const number = readNumber(field.value);
  if (number && (mayBeNegative || !less(number.value, ZERO))) return number;
  field.setAttribute("aria-invalid", "true");
  throw new InputProblem(phrase(number ? "negative" : "needsNumber", { field: nameOf(field) }));
}

// How a figure was read, if its one comma or point could mark thousands as well as decimals.
// A consumption such as 18.000 needs no word: it is how the page itself writes one.
function readingOf(field) {
  const typed = field.value.replace(/\s/g, "");
  const [, whole, mark, rest] = typed.match(/^([-−]?[1-9]\d{0,2})([.,])(\d{3})$/) || [];
  if (!mark || typed === field.defaultValue || (mark === "." && field.dataset.measure === "kWh")) return "";
  const [decimal, thousands] = [show(readNumber(`${whole},${rest}`).value).text, whole + rest];
  const words = { field: nameOf(field), typed };
  if (mark === ",") return phrase("readAsDecimal", { ...words, read: decimal, other: thousands });
  return phrase("readAsThousands", { ...words, read: thousands, other: decimal });
}

const readingsOf = (selector) => all(selector).map(readingOf).filter(Boolean).join(" ");

// An empty field has its default, or no value. Another period may have other `defaults`.
function readValues(tariff, defaults) {
  const values = new Map();
  all("[data-criterion]").forEach((field, index) => {
    const criterion = tariff.criteria[index];
    const fallback = defaults ? defaults[criterion.id] : criterion.default;
    if (criterion.options) values.set(criterion.id, criterion.options[field.selectedIndex]);
    else if (field.value.trim()) values.set(criterion.id, readField(field, false).value);
    else if (fallback) values.set(criterion.id, parse(fallback));
  });
  for (const [whole, parts] of Object.entries(tariff.sums)) values.set(whole, sum(parts.map((id) => needed(values, id))));
  all("[data-criterion]").forEach((field, index) => {
    const { id, partOf } = tariff.criteria[index];
    if (!values.has(id) || !values.has(partOf) || !less(values.get(partOf), values.get(id))) return;
    field.setAttribute("aria-invalid", "true");
    throw new InputProblem(phrase("partTooLarge", { field: nameOf(field) }));
  });
  return values;
}

function askFor(tariff, id) {
  const field = all("[data-criterion]")[tariff.criteria.findIndex((each) => each.id === id)];
  field.setAttribute("aria-invalid", "true");
  return phrase("needsValue", { field: field.labels[0].textContent });
}

const euros = (amount) => `${print(amount, 2)}\u00a0€`;
const monthly = (yearly) => roundTo(divide(yearly, [12n, 1n]), 2);

// The other period's yearly cost; null where it has none for these values.
function otherCost(tariff) {
  try {
    const values = readValues(tariff, tariff.other.defaults);
    // An amendment may have replaced a choice's options.
    if (Object.entries(tariff.other.options).some(([id, known]) => values.has(id) && !known.includes(values.get(id)))) return null;
    return yearCost(tariff.other, pricer(tariff.other, []), values).gross;
  } catch (error) {
    if (!(error instanceof InputProblem)) throw error;
    return null;
  }
}

function showComparison(tariff, own) {
  const other = otherCost(tariff);
  byId("comparison").hidden = !other;
  byId("no-comparison").hidden = Boolean(other);
  byId("no-comparison").textContent = phrase("noComparison", tariff.other);
  if (!other) return;
  const [before, after] = tariff.other.isLater ? [own, other] : [other, own];
  const yearly = [before, after, subtract(after, before)];
  // The monthly change is a twelfth of the yearly one, as in the letter.
  const cells = [yearly, yearly.map(monthly)].flatMap(([old, now, change]) => [euros(old), euros(now), (less(ZERO, change) ? "+" : "") + euros(change)]);
  all("#comparison td").forEach((cell, index) => (cell.textContent = cells[index]));
}

function calculate(tariff) {
  const values = readValues(tariff);
  const changed = all("[data-index]").map((field) => (field.value === field.defaultValue ? null : readField(field, true)));
  const quote = pricer(tariff, changed);
  const cost = yearCost(tariff, quote, values);
  showBill(cost, quote);
  // With the visitor's own index values, the cost is not that of a published period.
  if (changed.some(Boolean)) all("#comparison, #no-comparison").forEach((box) => (box.hidden = true));
  else if (tariff.other) showComparison(tariff, cost.gross);
  for (const box of all("[data-price]")) {
    const line = cost.lines.find(({ price }) => price.id === box.dataset.price);
    box.hidden = !line;
    if (line) showExample(box, line.price, line.parts.at(-1).row, quote(line.price, line.parts.at(-1).row));
  }
  const kwh = values.get("kWh");
  const cents = kwh?.[0] && `${print(roundTo(divide(cost.gross, multiply(kwh, tenth(2))), 2), 2)}\u00a0ct`;
  const rest = phrase(cents ? "resultPerKwh" : "result", { monthly: euros(monthly(cost.gross)), cents });
  return [euros(cost.gross), rest + (changed.some(Boolean) ? phrase("ownIndices") : "")];
}

function update(tariff) {
  keepInputs(tariff);
  all("[aria-invalid]").forEach((field) => field.removeAttribute("aria-invalid"));
  let problem = "";
  let [amount, rest] = ["", ""];
  try {
    [amount, rest] = calculate(tariff);
  } catch (error) {
    if (!(error instanceof InputProblem)) throw error;
    problem = error instanceof MissingValue ? askFor(tariff, error.id) : error.message;
    all("[data-price], #comparison, #no-comparison").forEach((box) => (box.hidden = true));
  }
  byId("result").replaceChildren(element("strong", "", amount), rest);
  byId("problem").textContent = problem;
  byId("readings").textContent = readingsOf(".fields input");
  byId("readings").hidden = !byId("readings").textContent;
  byId("echo")?.replaceChildren(readingsOf("[data-index]"), " ", problem || amount + rest);
  byId("problem").hidden = !problem;
  byId("result").hidden = byId("bill").hidden = Boolean(problem);
}

// The visitor's own figures go from one period's page to another's behind the "#" of the link,
// which a browser sends to no server. For Back and Reload they stay in the page's history entry.

// An index value belongs to the published one that it replaces, so no other period takes it over.
const indexKey = ({ name, text }) => `${name} ${text}`;

const keptInputs = () => new URLSearchParams(history.state?.inputs ?? location.hash.slice(1));

function restoreInputs(tariff) {
  const kept = keptInputs();
  all("[data-index]").forEach((field, index) => {
    field.value = history.state?.indices[indexKey(tariff.indices[index])] ?? field.defaultValue;
  });
  all("[data-criterion]").forEach((field, index) => {
    const { id, options } = tariff.criteria[index];
    if (!kept.has(id)) return;
    if (!options) field.value = kept.get(id);
    else if (options.includes(kept.get(id))) field.selectedIndex = options.indexOf(kept.get(id));
  });
}

function keepInputs(tariff) {
  const kept = keptInputs();
  all("[data-criterion]").forEach((field, index) => {
    const { id, options } = tariff.criteria[index];
    kept.set(id, options ? options[field.selectedIndex] : field.value);
  });
  all("a[data-period]").forEach((link) => (link.hash = kept));
  const indices = Object.fromEntries(all("[data-index]").map((field, index) => [indexKey(tariff.indices[index]), field.value]));
  try {
    history.replaceState({ inputs: String(kept), indices }, "");
  } catch {
    // Safari refuses too many calls in a row. The next entry makes up for it.
  }
}

function start() {
  restoreInputs(PAGE);
  update(PAGE);
}

all("[data-live]").forEach((part) => (part.hidden = false));
document.addEventListener("input", () => update(PAGE));
byId("reset")?.addEventListener("click", () => {
  all("[data-index]").forEach((field) => (field.value = field.defaultValue));
  update(PAGE);
});
// A browser may empty the fields of a page that it takes from its back-forward cache.
addEventListener("pageshow", ({ persisted }) => persisted && start());
start();
