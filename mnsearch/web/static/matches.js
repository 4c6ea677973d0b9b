// Steps between matches without adding to the history, so that Back still leads to the results.
"use strict";

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#match-']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  location.replace(link.href);
  // Enter then takes another step the same way.
  document.querySelector(`:target + .steps [rel="${link.rel || "next"}"]`)?.focus({ preventScroll: true });
});
