// Keeping what is typed, saying it back, and pasting from a spreadsheet. It follows desk.js.

const NOT_KEPT =
  "Ihre letzten Eingaben sind nicht gesichert: Das Programm läuft nicht mehr, oder der " +
  "Projektordner ist schreibgeschützt. Lassen Sie diese Seite geöffnet.";

function typedFields(form) {
  const fields = new URLSearchParams();
  for (const [name, value] of new FormData(form)) {
    if (typeof value === "string" && form.elements[name].type !== "password") fields.append(name, value);
  }
  return fields;
}

function sayBack(form, answer) {
  for (const note of form.querySelectorAll("[data-note]")) {
    note.innerHTML = answer.notes[note.dataset.note] ?? ""; // The server has escaped it.
  }
  for (const menu of form.querySelectorAll("select[data-menu]")) {
    const options = answer.menus[menu.dataset.menu];
    const kept = [...menu.options].filter((own) => !own.value || (own.selected && !options.some(([id]) => id === own.value)));
    const chosen = menu.value;
    if (menu === document.activeElement) continue;
    menu.replaceChildren(...kept, ...options.map(([id, words]) => new Option(words, id)));
    menu.value = chosen;
  }
}

function keepWhileTyping(marker) {
  const form = marker.form;
  const warning = document.querySelector(".not-kept");
  let isBehind = false;
  let sending = null;
  const post = (address, body, purpose) =>
    fetch(address, { method: "POST", body, headers: { "X-Typing": purpose } })
      .then((answer) => answer.json())
      .catch(() => null);
  // One request at a time, so that the last one has the last word.
  const send = async () => {
    while (isBehind) {
      isBehind = false;
      warning.hidden = Boolean((await post(marker.dataset.keep, typedFields(form), "keep"))?.is_kept);
      warning.textContent = warning.hidden ? "" : NOT_KEPT;
    }
    sending = null;
  };
  let timer;
  const follow = async () => {
    const body = typedFields(form);
    const answer = await post(form.dataset.live, body, "ask");
    if (answer && String(body) === String(typedFields(form))) sayBack(form, answer);
    all(`[data-follows="${form.id}"]`).forEach(loadAgain);
  };
  addEventListener("input", (event) => {
    if (event.target.form !== form) return;
    isBehind = true;
    sending ??= send();
    clearTimeout(timer);
    if (form.dataset.live) timer = setTimeout(follow, 500);
  });
  // What is still on its way must not arrive after the form has been saved and emptied.
  form.addEventListener("submit", async (event) => {
    clearTimeout(timer);
    if (!sending) return;
    event.preventDefault();
    await sending;
    form.requestSubmit(event.submitter);
  });
  addEventListener("beforeunload", (event) => warning.hidden || event.preventDefault());
}

function loadAgain(frame) {
  const top = frame.contentWindow.scrollY;
  frame.addEventListener("load", () => frame.contentWindow.scrollTo(0, top), { once: true });
  frame.contentWindow.location.reload();
}

// A link to a field opens all that it is folded into, and puts the cursor there.
function goToField() {
  const id = location.hash.slice(1);
  const target = id.startsWith("f-") && (document.getElementById(decodeURIComponent(id)) ?? document.getElementById(id));
  if (!target) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  const controls = "input:not([type=hidden]), select, textarea, button";
  const isNewLine = /\/neu-\w+$/.test(target.id) && !target.ariaInvalid && target.tagName !== "DETAILS";
  const within = (isNewLine && target.closest(".line")) || target;
  const control = within.matches(controls) ? within : within.querySelector(controls);
  target.scrollIntoView({ block: target.matches(controls) ? "center" : "start" });
  control?.focus({ preventScroll: true });
}

function pasteCells(series) {
  const fields = [...series.querySelectorAll("[data-span]")];
  const fieldOf = (span) => fields.find((field) => field.dataset.span === span);
  const nameOf = (span) => fieldOf(span).ariaLabel ?? fieldOf(span).labels[0].textContent;
  const said = document.createElement("p");
  said.setAttribute("role", "status");
  series.after(said);
  const fill = ({ values, surplus }) => {
    const [first, last] = [values[0], values.at(-1)].map((own) => own && nameOf(own[0]));
    for (const [span, text] of values) fieldOf(span).value = text;
    fields[0].dispatchEvent(new Event("input", { bubbles: true }));
    const rest = surplus ? ` Für ${surplus === 1 ? "einen weiteren" : `${surplus} weitere`} gibt es hier kein Feld.` : "";
    said.className = surplus ? "notice unsaved" : "notice";
    said.textContent =
      values.length > 1
        ? `${values.length} Werte sind eingefügt, von ${first} bis ${last}.${rest}`
        : `${first ? `Der Wert für ${first} ist` : "Nichts ist"} eingefügt.${rest}`;
  };
  const offer = (reading) => {
    const first = reading.values.slice(0, 2).map(([, text]) => text).join("; ");
    const button = Object.assign(document.createElement("button"), { type: "button", className: "small" });
    button.textContent = `${reading.name}: ${first} …`;
    button.addEventListener("click", () => fill(reading));
    return button;
  };
  series.addEventListener("paste", async (event) => {
    const text = event.clipboardData.getData("text");
    if (!event.target.dataset.span || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const spans = fields.map((field) => ["span", field.dataset.span]);
    const body = new URLSearchParams([["text", text], ["start", event.target.dataset.span], ...spans]);
    const readings = await (await fetch(document.body.dataset.paste, { method: "POST", body })).json();
    if (readings.length === 1) return fill(readings[0]);
    said.className = "notice unsaved offering";
    said.textContent = readings.length ? "Was davon ist gemeint?" : "In diesen Zellen ist keine Reihe zu erkennen.";
    said.append(...readings.map(offer));
    said.querySelector("button")?.focus();
  });
}

all("[data-keep]").forEach(keepWhileTyping);
all("[data-series]").forEach(pasteCells);
// A chosen file is kept only once it is sent.
all("[data-at-once]").forEach((input) => input.addEventListener("change", () => {
  const stay = Object.assign(document.createElement("button"), { name: "_do", value: `stay ${input.id.slice(2)}`, hidden: true });
  input.form.append(stay);
  input.form.requestSubmit(stay);
}));
addEventListener("hashchange", goToField);
goToField();
// Typing into an answer's field chooses that answer.
all(".question .answer").forEach((answer) => {
  answer.addEventListener("input", () => (answer.previousElementSibling.control.checked = true));
});

// The document beside a form marks the passage of the field in hand, or of a finding.
function followPassages(pane) {
  const passages = [...pane.querySelectorAll("[data-for]")];
  const scrollToMark = () => {
    const top = pane.querySelector(".marked")?.getBoundingClientRect().top;
    if (top !== undefined) pane.scrollTop += top - pane.getBoundingClientRect().top - pane.clientHeight / 4;
  };
  const mark = (name) => {
    const isFor = (own) => name === own || name.startsWith(`${own}/`);
    passages.forEach((passage) => passage.classList.toggle("marked", passage.dataset.for.split(" ").some(isFor)));
    scrollToMark();
  };
  all("[data-shows]").forEach((button) => button.addEventListener("click", () => mark(button.dataset.shows)));
  document.querySelector("#tarif:not(.question)")?.addEventListener("focusin", ({ target }) => mark(target.name ?? ""));
  scrollToMark();
}

all(".document").forEach(followPassages);
