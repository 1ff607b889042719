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
