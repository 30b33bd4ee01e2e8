// Turns the search box into a combobox. Without this script it is a plain form.
// Text from records goes into the page through textContent only.
"use strict";
(() => {
  const input = document.getElementById("page-search");
  const list = document.createElement("ul");
  list.id = "page-suggestions";
  list.hidden = true;
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", "Suggestions");
  const status = document.createElement("span");
  status.className = "unseen";
  status.setAttribute("role", "status");
  input.form.append(list, status);
  input.setAttribute("role", "combobox");
  input.setAttribute("aria-autocomplete", "list");
  input.setAttribute("aria-controls", list.id);
  input.setAttribute("aria-expanded", "false");

  let suggestions = [];
  let active = -1;
  let timer;
  let request;

  function activate(index) {
    active = index;
    [...list.children].forEach((option, i) => option.setAttribute("aria-selected", i === index));
    const option = list.children[index];
    if (option) {
      input.setAttribute("aria-activedescendant", option.id);
      option.scrollIntoView({ block: "nearest" });
    } else {
      input.removeAttribute("aria-activedescendant");
    }
  }

  function isolated(text, lang, className) {
    return Object.assign(document.createElement("bdi"), { textContent: text, lang, className });
  }

  function show(found) {
    suggestions = found;
    list.replaceChildren(...found.map((suggestion, i) => {
      const option = document.createElement("li");
      option.id = `page-suggestion-${i}`;
      option.setAttribute("role", "option");
      option.append(isolated(suggestion.label, suggestion.lang, ""));
      if (suggestion.hint) option.append(" ", isolated(suggestion.hint, "", "muted"));
      option.addEventListener("click", () => follow(suggestion));
      return option;
    }));
    list.hidden = found.length === 0;
    input.setAttribute("aria-expanded", !list.hidden);
    activate(-1);
  }

  function follow(suggestion) {
    close();
    location.assign(suggestion.href);
  }

  // A reply that is still on its way would be for text that has changed.
  function cancel() {
    clearTimeout(timer);
    request?.abort();
  }

  function close() {
    cancel();
    show([]);
    status.textContent = "";
  }

  async function suggest() {
    cancel();
    const q = input.value.trim();
    if (!q) return close();
    request = new AbortController();
    const { signal } = request;
    try {
      const reply = await fetch(`${input.form.action}?${new URLSearchParams({ q, format: "json" })}`, { signal });
      const found = await reply.json();
      if (signal.aborted) return;
      show(found);
      status.textContent = `Suggestions: ${found.length}`;
    } catch {
      if (!signal.aborted) close(); // the form still works
    }
  }

  input.addEventListener("input", () => {
    cancel();
    activate(-1);
    timer = setTimeout(suggest, 100);
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (list.hidden) return suggest();
      cancel(); // the list must not change under the choice
      // The box itself is one of the stops.
      const stops = suggestions.length + 1;
      activate((active + 1 + (event.key === "ArrowDown" ? 1 : stops - 1)) % stops - 1);
    } else if (event.key === "Escape") {
      if (!list.hidden) event.preventDefault(); // a second Escape empties the box
      close();
    }
  });
  input.form.addEventListener("submit", (event) => {
    if (active < 0) return;
    event.preventDefault();
    follow(suggestions[active]);
  });
  input.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => event.preventDefault());
})();
