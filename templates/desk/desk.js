// Comforts only: every page works without this script.
"use strict";

const all = (selector) => document.querySelectorAll(selector);
const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

async function followJob(panel) {
  const bar = panel.querySelector("progress");
  const count = panel.querySelector("[data-count]");
  const figure = (number) => number.toLocaleString("de-DE");
  for (;;) {
    await pause(400);
    const job = await fetch(panel.dataset.job).then((answer) => answer.json(), () => "gone");
    if (job === "gone") return (count.textContent = "Das Programm läuft nicht mehr.");
    if (!job) break;
    if (job.total) {
      Object.assign(bar, { max: job.total, value: job.done });
      const text = `${figure(job.done)} von ${figure(job.total)}`;
      if (count.textContent !== text) count.textContent = text;
    }
  }
  // Another page may hold what the user is typing, so it is not loaded again.
  if ("reload" in panel.dataset) return location.replace(location.pathname);
  Object.assign(bar, { max: 1, value: 1 });
  count.textContent = "beendet";
  panel.querySelector("form")?.remove();
}

function takeDroppedFiles(zone) {
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    const input = zone.querySelector("input");
    input.files = event.dataTransfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
    zone.querySelector("button")?.click();
  });
}

// How far down a text area with wrapped lines has the character at `position`.
function heightOf(text, position) {
  const copy = text.cloneNode();
  copy.value = text.value.slice(0, position);
  copy.style.cssText = `position: absolute; height: 0; min-height: 0; width: ${text.clientWidth}px`;
  text.after(copy);
  const height = copy.scrollHeight;
  copy.remove();
  return height;
}

function insertPlaceholders(menu) {
  const text = document.getElementById("text");
  menu.querySelector("button").addEventListener("click", () => {
    text.focus();
    // Unlike setRangeText, this can be undone with Ctrl+Z.
    document.execCommand("insertText", false, menu.querySelector("select").value);
  });
}

function setUpEditor(editor) {
  const text = editor.querySelector("textarea");
  const gutter = editor.querySelector(".gutter");
  text.addEventListener("input", () => {
    const lines = text.value.split("\n");
    text.rows = lines.length;
    text.cols = lines.reduce((most, line) => Math.max(most, line.length), 0) + 2;
    while (gutter.children.length < text.rows) gutter.append(document.createElement("span"));
    while (gutter.children.length > text.rows) gutter.lastChild.remove();
  });
  const selectLine = () => {
    const number = Number(location.hash.match(/^#zeile-(\d+)$/)?.[1]);
    if (!number) return;
    const lines = text.value.split("\n");
    const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    text.focus({ preventScroll: true });
    text.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
    editor.scrollTop = gutter.firstChild.offsetHeight * (number - 6);
    if (editor.matches(".prose")) text.scrollTop = heightOf(text, start) - 100;
    scrollTo(0, 0);
  };
  addEventListener("hashchange", selectLine);
  addEventListener("load", selectLine);
  text.addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    text.form.requestSubmit();
  });
  // After saving, the page opens at the line that was being edited.
  text.form.addEventListener("submit", () => {
    const line = text.value.slice(0, text.selectionStart).split("\n").length;
    text.form.action = `${location.pathname}#zeile-${line}`;
    if (text.form.line) text.form.line.value = line;
  });
}

all("[data-job]").forEach(followJob);
all(".drop").forEach(takeDroppedFiles);
all(".editor").forEach(setUpEditor);
all(".inserting").forEach(insertPlaceholders);

// A page that answers a form takes the form's own address, so that Back and reload send nothing.
if (document.body.dataset.sentFrom) {
  history.replaceState(null, "", document.body.dataset.sentFrom.split("#")[0] + location.hash);
}
