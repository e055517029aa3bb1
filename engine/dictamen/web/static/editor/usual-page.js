// The page where the office sets its usual values.
import { boxAt, form, listForm } from "./forms.js";
import { byId, given, html, update, word } from "./page.js";
import { Refusal, request } from "./server.js";
import { announce, committed, on, state } from "./store.js";
import { fieldAt } from "./values.js";
import { framed } from "./viewport.js";

/** @import { Problem } from "./types.js" */

let { revision } = given;
let saved = committed();
let isSending = false;

/** A link to the short workbook of each zone that is saved. */
function workbooks() {
  /** @type {{ id: string }[]} */
  const zones = JSON.parse(saved).project.zones ?? [];
  const links = zones.map(({ id }) => {
    const href = `/template.xlsx?${new URLSearchParams({ ...given.settings, zone: id })}`;
    return html("a", { href, download: true, "data-download": true }, id);
  });
  return links.length > 0 && html("p", { class: "buttons" }, word("zone_workbooks"), links);
}

/** @param {string} name */
function section(name) {
  const field = fieldAt([name]);
  return html(
    "section",
    { "data-key": name },
    html("h3", {}, field.label),
    name === "combinations" && boxAt([["preset"]]),
    name === "zones" && html("p", { class: "muted" }, word("zones_help")),
    field.type === "list" ? listForm([name]) : form([[name]]),
    name === "zones" && workbooks(),
  );
}

/** @param {Problem} problem */
const listed = ({ place, text }) =>
  html("li", { class: "note warning" }, place && html("b", {}, `${place}: `), text);

const draw = framed(() => {
  /** @type {{ name: string, fields?: object }[]} */
  const fields = given.fields.fields;
  update(
    byId("usual"),
    html("ul", { id: "problems", role: "alert" }, state.verdict?.problems.map(listed)),
    fields.filter((field) => field.fields).map(({ name }) => section(name)),
  );
  const status = saved === committed() ? "saved" : "unsaved";
  byId("saved").dataset.status = status;
  byId("saved").textContent = word(status);
});

async function save() {
  if (isSending) return;
  isSending = true;
  byId("notice").replaceChildren();
  const sending = committed();
  const url = `/usual?${new URLSearchParams({ lang: given.settings.lang, revision })}`;
  try {
    const answer = await request(url, JSON.stringify({ values: JSON.parse(sending).project }));
    if (answer.revision) [revision, saved] = [answer.revision, sending];
    state.verdict = { problems: answer.problems };
    if (answer.problems.length) byId("view").scrollTo(0, 0);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    refusal.showIn(byId("notice"));
  } finally {
    isSending = false;
  }
  announce("view");
}

on("view", draw);
byId("save").onclick = save;
addEventListener("beforeunload", (event) => {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (saved !== committed()) event.preventDefault();
});
state.verdict = { problems: given.problems };
announce("view");
