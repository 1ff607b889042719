"use strict";

const form = document.getElementById("duty");
if (form) {
  // After Back, the address alone says what was typed. The browser would restore its own copy by
  // position, and in a list of machines that has since changed it could tick the wrong one.
  form.autocomplete = "off";

  // The live summary updates the address after a pause, which a quick Enter does not wait for.
  form.addEventListener("submit", () => {
    const filled = [...new FormData(form)].filter(([, value]) => value);
    history.replaceState(history.state, "", `?${new URLSearchParams(filled)}`);
  });

  // The first button of the second step is Search, but Enter outside the search box means Next.
  const next = form.querySelector("button[name=go]");
  form.addEventListener("keydown", (event) => {
    if (next && event.key === "Enter" && event.target.matches("input:not([type=search])")) {
      event.preventDefault();
      form.requestSubmit(next);
    }
  });
}

// A link to another step or arrangement was written before the latest answers, and must not lose
// them. It takes all from the address but the parameters that its `data-follows` names.
document.addEventListener("htmx:replacedInHistory", () => {
  for (const link of document.querySelectorAll("a[data-follows]")) {
    const own = new URLSearchParams(link.search);
    const query = new URLSearchParams(location.search);
    for (const name of ["q", ...link.dataset.follows.split(" ")]) {
      if (own.has(name)) query.set(name, own.get(name));
      else query.delete(name);
    }
    link.search = query;
  }
});
