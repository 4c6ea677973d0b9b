// Keeps the search form in step with the results. The page works without this.
"use strict";

{
  const form = document.querySelector("[role=search]");
  const { q, literal, literal_for: literalFor } = form.elements;

  // Going back may restore the page as it was left, with the values of the next search in it.
  addEventListener("pageshow", (event) => {
    if (!event.persisted) return;
    form.reset();
    if (literalFor) literalFor.disabled = false;
  });

  // "Search instead for" holds for one query. The server knows that; this shows it while you type.
  q.addEventListener("input", () => {
    if (!literalFor || literalFor.disabled) return;
    literal.checked = false;
    literalFor.disabled = true;
  });
}
