"use strict";

// htmx leaves the page as it was when a request fails, and a stale result must not pass as new.
const failureNotice = document.getElementById("request-failed");
for (const failure of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(failure, () => { failureNotice.hidden = false; });
}
document.addEventListener("htmx:afterSwap", () => { failureNotice.hidden = true; });

// The language and unit links keep the query, so they follow it when htmx changes the address.
function followAddress() {
  for (const link of document.querySelectorAll("a[data-sets]")) {
    const address = new URL(location.href);
    const name = link.dataset.sets;
    address.searchParams.set(name, new URL(link.href).searchParams.get(name));
    link.href = address;
  }
}
document.addEventListener("htmx:pushedIntoHistory", followAddress);
document.addEventListener("htmx:replacedInHistory", followAddress);
