"use strict";

// That nobody rides one machine says nothing of the next. This runs before htmx reads the form.
document.addEventListener("change", ({ target }) => {
  if (target.name !== "application") return;
  const nobodyRides = target.form.querySelector("[name=carries_people][value=false]");
  if (nobodyRides) nobodyRides.checked = false;
}, { capture: true });
