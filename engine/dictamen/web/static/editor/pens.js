// What each tool gives to the things that it draws: at first, what the last of that kind has.
import { rows } from "./model.js";
import { given } from "./page.js";

/** For each list, the fields that its form shows first. */
export const MAIN = given.main;

/** @type {Record<string, string>} */
export const LIST_OF_TOOL = {
  wall: "walls",
  parapet: "walls",
  railing: "walls",
  garden: "walls",
  beam: "beams",
  slab: "slabs",
  polygon: "slabs",
  pitch: "slabs",
  door: "openings",
  window: "openings",
  tank: "point_loads",
  load: "line_loads",
};

const pens = {};
const OWN = ["id", "offset", "x", "y"];

const penOf = (tool) => (tool === "polygon" ? "slab" : tool);

/** Whether a row of the tool's list is of the kind that the tool draws. */
function draws(tool, row) {
  if (LIST_OF_TOOL[tool] === "slabs") return Boolean(row.slope) === (tool === "pitch");
  if (LIST_OF_TOOL[tool] !== "walls") return true;
  if (row.on_slab_above) return tool === "parapet" || tool === "railing";
  return tool === (row.free_standing ? "garden" : "wall");
}

const drawnBy = (tool) => rows(LIST_OF_TOOL[tool]).filter((row) => draws(tool, row));

export const penFields = (tool) =>
  (MAIN[tool] ?? MAIN[LIST_OF_TOOL[tool]]).filter((name) => !OWN.includes(name));

const sample = (tool, row) =>
  Object.fromEntries(
    penFields(tool)
      .filter((name) => name in row)
      .map((name) => [name, row[name]]),
  );

/** @returns {import("./types.js").Row} */
export function pen(tool) {
  return (pens[penOf(tool)] ??= sample(tool, drawnBy(tool).at(-1) ?? given.first[tool] ?? {}));
}

/** Taking up a tool with a thing in hand draws more like it. With none, it draws like the last. */
export function dip(tool, thing) {
  const list = LIST_OF_TOOL[tool];
  if (list === "openings" || !list) return;
  if (thing?.kind === list && draws(tool, thing.row)) pens[penOf(tool)] = sample(tool, thing.row);
  else if (drawnBy(tool).length) delete pens[penOf(tool)];
}
