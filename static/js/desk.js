"use strict";

const firstFields = document.querySelector("[data-focus-first]");
(firstFields?.querySelector(".is-invalid") ?? firstFields?.querySelector("input"))?.focus();

// A unit can be typed with its number, so Tab goes straight to the next figure.
for (const unit of firstFields?.querySelectorAll(".input-group select") ?? []) unit.tabIndex = -1;

// The key's place and not its character, which Alt changes on some keyboards.
document.addEventListener("keydown", (event) => {
  if (!event.altKey || event.ctrlKey || event.metaKey || !event.code.startsWith("Digit")) return;
  const target = document.querySelector(`[data-alt-key="${event.code}"]`);
  if (target) {
    event.preventDefault();
    target.click();
  }
});

for (const form of document.querySelectorAll("form[data-guards-typing]")) {
  form.addEventListener("input", () => form.toggleAttribute("data-unsaved", true));
  form.addEventListener("submit", () => form.removeAttribute("data-unsaved"));
  window.addEventListener("beforeunload", (event) => {
    if (form.hasAttribute("data-unsaved")) event.preventDefault();
  });
}

// A second click while the first is on its way would add or mail the same thing twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  if (event.timeStamp - Number(form.dataset.sentAt) < 2000) event.preventDefault();
  else form.dataset.sentAt = event.timeStamp;
});
