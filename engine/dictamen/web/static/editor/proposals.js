// The actions that have the server propose tie columns, slabs or parapets from what is drawn.
import { ON_SLAB } from "./house-tools.js";
import { addThing, placed, rows } from "./model.js";
import { button, byId, html, word } from "./page.js";
import { pen, penFields } from "./pens.js";
import { savedRevision, settled } from "./saving.js";
import { askAloud } from "./server.js";
import { committed, edit, state } from "./store.js";
import { storeyNames } from "./storeys.js";

/** @import { Row } from "./types.js" */
/** @typedef {"ties" | "slabs" | "parapets"} Kind */

const NOTICE_MS = 6000;
const GUESS = { guess: "pending" };

/**
 * What a storey's flat slabs are like, if it has any.
 * @param {string} storey
 */
function slabLike(storey) {
  const slab = rows("slabs").findLast((row) => row.storey === storey && !row.slope) ?? {};
  return Object.fromEntries(
    Object.entries(slab).filter(([name]) => penFields("slab").includes(name)),
  );
}

/** @type {Record<Kind, { list: string, stem: string, like: (storey: string) => Row }>} */
const KINDS = {
  ties: { list: "placed_ties", stem: "stem_placed_ties", like: () => GUESS },
  slabs: { list: "slabs", stem: "stem_slabs", like: (at) => ({ ...slabLike(at), ...GUESS }) },
  parapets: {
    list: "walls",
    stem: "stem_parapet",
    like: () => ({ ...pen("parapet"), ...ON_SLAB }),
  },
};

/**
 * The storeys that have walls and nothing of a list.
 * @param {string} list
 */
const storeysWithout = (list) =>
  storeyNames().filter((name) => placed(["walls"], name).length && !placed([list], name).length);

/**
 * The answer to a question about the draft, or null if the draft was edited meanwhile.
 * @param {string} view
 * @param {Record<string, string>} query
 * @param {object} sent
 */
export async function askAboutDraft(view, query, sent = {}) {
  if (!(await settled())) return null;
  const before = committed();
  const asked = { ...query, revision: savedRevision() };
  const answer = await askAloud(view, asked, JSON.stringify(sent));
  return committed() === before ? answer : null;
}

/**
 * For the storey in view, and for every other that has none yet.
 * @param {Kind} kind
 */
async function propose(kind) {
  const { list, stem, like } = KINDS[kind];
  const storeys = [...new Set([state.storey, ...storeysWithout(list)])];
  /** @type {{ things: Row[], said: string } | null} */
  const answer = await askAboutDraft("propose", { kind }, { storeys });
  if (!answer) return;
  edit(() => {
    for (const row of answer.things) addThing(list, word(stem), { ...like(row.storey), ...row });
  });
  const said = html("span", {}, answer.said);
  byId("notice").replaceChildren(said);
  setTimeout(() => said.remove(), NOTICE_MS);
}

/** @param {Kind} kind */
export const proposalButton = (kind) =>
  html(
    "p",
    { "data-key": `propose-${kind}` },
    button(word(`propose_${kind}`), () => propose(kind), { id: `propose-${kind}` }),
  );

/** The buttons for what some storey has none of. */
export function proposalsDue() {
  if (rows("walls").some((wall) => wall.loads)) return null;
  const due = [
    storeysWithout("slabs").length > 0 && proposalButton("slabs"),
    storeysWithout("placed_ties").length > 0 && proposalButton("ties"),
  ];
  return due.some(Boolean) && html("div", { class: "buttons", "data-key": "proposals" }, due);
}
