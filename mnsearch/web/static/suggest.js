// Offers completions under the search box. The page works without this.
"use strict";

const form = document.querySelector("[role=search]");
const box = form.elements.q;
const list = document.getElementById("suggestions");
const address = new URL("../api/suggest", document.currentScript.src);
const PAUSE = 80; // milliseconds
let chosen = -1;
let timer;

function choose(number) {
  chosen = number;
  [...list.children].forEach((item, at) => item.setAttribute("aria-selected", at === number));
  box.setAttribute("aria-activedescendant", list.children[number]?.id ?? "");
}

function show(texts) {
  const items = texts.map((text, at) => {
    const item = Object.assign(document.createElement("li"), { id: `suggestion-${at}`, textContent: text });
    item.setAttribute("role", "option");
    return item;
  });
  list.replaceChildren(...items);
  list.hidden = !items.length;
  choose(-1);
}

async function ask() {
  const text = box.value;
  address.search = new URLSearchParams({ q: text, size: 8 });
  const answer = text.trim() ? await fetch(address).then((reply) => reply.json()).catch(() => ({})) : {};
  if (text === box.value && document.activeElement === box) show(answer.suggestions ?? []);
}

box.autocomplete = "off";
box.setAttribute("aria-autocomplete", "list");
box.setAttribute("aria-controls", list.id);
box.addEventListener("input", () => {
  choose(-1);
  clearTimeout(timer);
  timer = setTimeout(ask, PAUSE);
});
box.addEventListener("blur", () => show([]));
box.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const places = list.children.length + 1; // and the box itself
  if (list.hidden) return;
  if (step || event.key === "Escape") event.preventDefault();
  if (step) choose(((chosen + 1 + step + places) % places) - 1);
  else if (event.key === "Escape") show([]);
  else if (event.key === "Enter" && chosen >= 0) box.value = list.children[chosen].textContent;
});
list.addEventListener("mousedown", (event) => {
  event.preventDefault(); // or the box would lose the focus, and the list close
  const item = event.target.closest("li");
  if (!item || event.button) return;
  box.value = item.textContent;
  form.requestSubmit();
});
