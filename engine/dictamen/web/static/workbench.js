// The server writes every page and fragment. This script only fetches them and moves the focus.
"use strict";

const find = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const fields = (form) => Object.fromEntries(new FormData(form));
const panel = find("#panel");
const detail = find("#detail");
const notice = find("#notice");

// Requests

const latest = new Map();

/**
 * The response, or null once its problems are shown in `problems` or a newer one is on its way.
 * @param {string} url
 * @param {{body?: BodyInit, problems?: any, channel?: string}} [options]
 */
async function ask(url, { body, problems = notice, channel } = {}) {
  const ticket = Symbol();
  latest.set(channel, ticket);
  const method = body === undefined ? "GET" : "POST";
  const end = busy.begin(method, url);
  try {
    const response = await fetch(url, { method, body });
    const content = await response.blob();
    const text = response.headers.has("content-disposition") ? "" : await content.text();
    if (channel && latest.get(channel) !== ticket) return null;
    if (response.ok) return { response, content, text };
    if (response.headers.get("content-type")?.startsWith("text/html")) problems.innerHTML = text;
    else problems.textContent = `${response.status} ${text}`;
    problems.dataset.status = response.status;
  } catch {
    problems.textContent = document.body.dataset.offline;
  } finally {
    end();
  }
  return null;
}

function fill(target, html) {
  target.innerHTML = html;
  prepare(target);
}

function prepare(root) {
  for (const column of all("col[data-width]", root)) column.style.width = column.dataset.width;
  for (const name of all("[data-decide] [name=name]", root)) name.value = localStorage.reviewer ?? "";
  // A table or a plan is one stop of the Tab key, and the arrows move inside it.
  for (const grid of all("[data-grid]", root)) {
    all("[data-panel]", grid).forEach((link, at) => link.setAttribute("tabindex", at ? -1 : 0));
  }
  for (const number of all(".working mn", root)) {
    number.classList.toggle("leads", termsOf(number).length > 0);
  }
}

/** Takes some parts of the page from a newer copy of it. */
async function refresh(url, selector) {
  const answer = await ask(url, { channel: "page" });
  if (!answer) return;
  const page = new DOMParser().parseFromString(answer.text, "text/html");
  document.dispatchEvent(new Event("renewing"));
  for (const part of all(selector, page)) fill(document.getElementById(part.id), part.innerHTML);
  document.dispatchEvent(new Event("renewed"));
  find("#language").href = find("#language", page).getAttribute("href");
  history.replaceState(null, "", url);
}

// The panel

let trail = [];
let opener = null;

async function show(url) {
  const answer = await ask(url, { channel: "panel" });
  if (!answer) return false;
  fill(detail, answer.text);
  panel.hidden = false;
  panel.scrollTop = 0;
  detail.focus({ preventScroll: true });
  for (const link of all("[data-panel]")) {
    if (link.getAttribute("href") === url) link.setAttribute("aria-current", "true");
    else link.removeAttribute("aria-current");
  }
  return true;
}

async function follow(link) {
  const url = link.getAttribute("href");
  const inside = panel.contains(link);
  if (!(await show(url))) return;
  if (!inside) {
    trail = [];
    opener = { link, at: all("#content [data-panel]").indexOf(link) };
  }
  trail.push(url);
  find("#back").disabled = trail.length < 2;
}

function back() {
  trail.pop();
  find("#back").disabled = trail.length < 2;
  show(trail.at(-1));
}

function close() {
  panel.hidden = true;
  // After a decision the list is new, and its next line has taken the place of the old one.
  const link = opener.link.isConnected ? opener.link : all("#content [data-panel]")[opener.at];
  (link?.closest(".question") ?? link ?? find("#view")).focus();
}

/** The values that a number of a formula may stand for. */
function termsOf(number) {
  if (!number.closest(".equation") || number.matches(":is(msub, msubsup) > :nth-child(2)")) return [];
  const plain = (text) => text.replace(/[,−-]/g, "");
  return all(":scope > .term", number.closest(".working")).filter(
    (term) => plain(term.dataset.number) === plain(number.textContent),
  );
}

document.addEventListener("toggle", async ({ target }) => {
  if (!target.open || !target.dataset.load || target.dataset.loaded) return;
  const body = find(":scope > div", target);
  const answer = await ask(target.dataset.load, { problems: body });
  if (!answer) return;
  fill(body, answer.text);
  target.dataset.loaded = "yes";
}, true);

// Actions

async function open(url, body, problems) {
  const answer = await ask(url, { body, problems });
  if (answer) busy.go(JSON.parse(answer.text).go);
}

function upload(form, file) {
  const query = new URLSearchParams({ ...fields(form), file: file.name });
  return open(`${form.getAttribute("action")}?${query}`, file, find("[data-problems]", form));
}

async function download({ href }) {
  const answer = await ask(href);
  if (!answer) return;
  const file = document.createElement("a");
  file.download = answer.response.headers.get("content-disposition").split('"')[1];
  file.href = URL.createObjectURL(answer.content);
  file.click();
  setTimeout(() => URL.revokeObjectURL(file.href), 60000);
}

function saySaved(answer) {
  const saved = (notice.textContent = `✓ ${JSON.parse(answer.text).saved}`);
  setTimeout(() => notice.textContent === saved && notice.replaceChildren(), 6000);
}

async function decide(form) {
  if (form.dataset.sending) return;
  const sent = fields(form);
  const problems = find("[data-problems]", form);
  const scope = form.elements.scope.selectedIndex;
  localStorage.reviewer = sent.name;
  notice.textContent = problems.dataset.status = "";
  form.dataset.sending = "yes";
  const answer = await ask(form.getAttribute("action"), { body: JSON.stringify(sent), problems });
  if (answer || problems.dataset.status === "409") {
    await refresh(location.href, "[data-fresh]");
    await show(trail.at(-1));
  }
  delete form.dataset.sending;
  if (answer) saySaved(answer);
  else if (!form.isConnected) {
    // Someone decided first. Their decision is now in view, and what was typed is kept.
    const fresh = find("[data-decide]");
    for (const name of ["decision", "note", "date"]) fresh.elements[name].value = sent[name];
    fresh.elements.scope.selectedIndex = scope;
    find("[data-problems]", fresh).replaceChildren(...problems.childNodes);
    fresh.elements.note.focus();
  }
}

async function attempt(form) {
  const target = find("#attempt");
  for (const box of all("input, select", form)) {
    const first = box.options ? (find("[selected]", box)?.value ?? "") : box.defaultValue;
    box.closest("label").classList.toggle("changed", box.value !== first);
  }
  target.setAttribute("aria-busy", "true");
  const body = JSON.stringify(fields(form));
  const answer = await ask(form.getAttribute("action"), { body, problems: target, channel: "try" });
  if (answer) fill(target, answer.text);
  if (busy.idle()) target.removeAttribute("aria-busy");
}

const queryOf = (form) => `${location.pathname}?${new URLSearchParams(fields(form))}`;

function act(form) {
  if (form.matches("[data-filter]")) refresh(queryOf(form), "#content, [data-fresh-options]");
  else if (form.matches("[data-try]")) attempt(form);
  else if (form.matches("[data-settings]")) {
    sessionStorage.focused = document.activeElement.id;
    busy.go(queryOf(form));
  }
}

let timer;
function soon({ target }) {
  const form = target.closest("form");
  if (!form) return;
  clearTimeout(timer);
  timer = setTimeout(() => act(form), 180);
}
document.addEventListener("input", soon);
document.addEventListener("reset", soon);

document.addEventListener("change", async ({ target }) => {
  if (target.type !== "file" || !target.files.length) return;
  await upload(target.form, target.files[0]);
  target.value = ""; // So that the same file, once mended, can be chosen again.
});

/** @type {Record<string, (form: any) => unknown>} */
const SUBMITS = { "[data-decide]": decide };

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const own = Object.keys(SUBMITS).find((selector) => event.target.matches(selector));
  (SUBMITS[own] ?? act)(event.target);
});

/** @type {Record<string, (target: any) => unknown>} */
const CLICKS = {
  "[data-panel]": follow,
  "[data-download]": download,
  "[data-open]": (button) => open(button.dataset.open, ""),
  "#back": back,
  "#close": close,
  "#notice": () => notice.replaceChildren(),
  "mn.leads": (number) => {
    for (const term of termsOf(number).reverse()) {
      term.open = true;
      find("summary", term).focus();
    }
  },
};

document.addEventListener("click", (event) => {
  for (const [selector, action] of Object.entries(CLICKS)) {
    const target = event.target.closest(selector);
    if (target) {
      event.preventDefault();
      return action(target);
    }
  }
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    const form = find("[data-upload]");
    form?.classList.toggle("over", type === "dragover");
    if (form && type === "drop") upload(form, event.dataTransfer.files[0]);
  });
}

// The keyboard

const ARROWS = { ArrowUp: -1, ArrowDown: 1, ArrowLeft: -1, ArrowRight: 1 };

function neighbour(link, grid, key) {
  const cell = link.closest("td");
  const upright = key === "ArrowUp" || key === "ArrowDown";
  const column = cell && upright ? `td:nth-child(${cell.cellIndex + 1}) ` : "";
  const links = all(`${column}[data-panel]`, cell && !upright ? cell.parentNode : grid);
  return links[links.indexOf(link) + ARROWS[key]];
}

document.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "Escape") {
    notice.replaceChildren();
    if (panel && !panel.hidden) close();
  }
  const grid = event.target.closest("[data-grid]");
  if (grid && event.key in ARROWS && event.target.matches("[data-panel]")) {
    event.preventDefault();
    neighbour(event.target, grid, event.key)?.focus();
  }
});

document.addEventListener("focusin", ({ target }) => {
  const grid = target.closest("[data-grid]");
  if (!grid || !target.matches("[data-panel]")) return;
  find('[tabindex="0"]', grid)?.setAttribute("tabindex", -1);
  target.setAttribute("tabindex", 0);
});

prepare(document);
if (sessionStorage.focused) document.getElementById(sessionStorage.focused)?.focus();
sessionStorage.focused = "";
