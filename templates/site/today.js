// Brings a page up to the visitor's date. Without this script, a page states nothing but dates.
"use strict";

{
  const two = (number) => String(number).padStart(2, "0");
  const isoDay = (time) => `${time.getFullYear()}-${two(time.getMonth() + 1)}-${two(time.getDate())}`;
  const today = isoDay(new Date());
  const begun = (selector) => [...document.querySelectorAll(selector)].filter(({ dataset }) => dataset.from <= today);

  // The fixed address of the sheet leads on to the newest one that has begun.
  const sheet = begun("a[data-from]").at(-1);
  if (sheet) location.replace(sheet.href + location.hash);

  // A template holds what its parent shows from a later day. The first to be used removes the
  // others, so the newest goes first.
  for (const later of begun("template[data-from]").reverse()) {
    if (!later.isConnected) continue;
    if (later.dataset.title) document.title = later.dataset.title;
    later.parentNode.replaceChildren(later.content);
  }

  // Such an element has a period's days, and may have other words for each status.
  for (const part of document.querySelectorAll("[data-start]")) {
    const { start, end } = part.dataset;
    const status = today < start ? "announced" : end && end < today ? "past" : "current";
    part.dataset.status = status;
    if (status in part.dataset) part.textContent = part.dataset[status];
    if (part.dataset.only) part.hidden = !part.dataset.only.split(" ").includes(status);
  }

  // A tab may stay open overnight, or come back from the browser's cache.
  const catchUp = () => document.hidden || isoDay(new Date()) === today || location.reload();
  addEventListener("pageshow", catchUp);
  document.addEventListener("visibilitychange", catchUp);
}
