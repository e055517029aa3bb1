// The draft, its history, and what is chosen in it. A path is a list of keys and positions.
import { given } from "./page.js";

const KEPT_STEPS = 200;

/** @type {import("./types.js").State} */
export const state = {
  project: given.project,
  underlays: given.underlays,
  storey: "",
  roof: false,
  selected: [],
  tool: "select",
  tab: "verdict",
  verdict: null,
  asked: new Set(),
};

/** The project's units of length in a metre. */
export const METRE = given.metre;

const listeners = { edit: [], view: [], verdict: [] };
export const on = (event, listener) => listeners[event].push(listener);

export function announce(event, detail) {
  for (const listener of listeners[event]) listener(detail);
  if (event !== "view") announce("view");
}

export function choose(choices) {
  Object.assign(state, choices);
  announce("view");
}

/** @type {(path: import("./types.js").Path, root?: any) => any} */
export const valueAt = (path, root = state.project) =>
  path.reduce((value, step) => value?.[step], root);

/** An undefined value leaves its field out, and a group that is left empty goes with it. */
export function put([step, ...rest], value, record = state.project) {
  if (rest.length) {
    const inner = (record[step] ??= {});
    put(rest, value, inner);
    if (!Array.isArray(record) && !Object.keys(inner).length) delete record[step];
  } else if (value !== undefined) record[step] = value;
  else if (Array.isArray(record)) record.splice(step, 1);
  else delete record[step];
}

/** Adds a row to the list at a path, and gives the row's own path. */
export function append(path, row) {
  const rows = [...(valueAt(path) ?? []), row];
  put(path, rows);
  return [...path, rows.length - 1];
}

const snapshot = () => JSON.stringify({ project: state.project, underlays: state.underlays });
const past = [];
const future = [];
let present = snapshot();

/** The draft as JSON, without a drag that is under way. */
export const committed = () => present;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

/** Shows a change to the committed draft, which `edit` keeps and the next preview replaces. */
export function preview(change = () => {}) {
  Object.assign(state, JSON.parse(present));
  change();
  announce("view");
}

/** Makes a change one step of the history. `source` tells listeners where it was made. */
export function edit(change = () => {}, source = "") {
  change();
  if (snapshot() === present) return announce("view");
  past.push(present);
  past.splice(0, past.length - KEPT_STEPS);
  future.length = 0;
  present = snapshot();
  announce("edit", source);
}

function travel(from, to) {
  if (!from.length) return;
  to.push(present);
  present = from.pop();
  Object.assign(state, JSON.parse(present), { selected: [] });
  announce("edit");
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
