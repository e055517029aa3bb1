// The tools for what a house has besides its bearing walls and flat slabs, and the plans they use.
import { add, bearing, dot, heading, minus, normal, times } from "./geometry.js";
import { TOUCH, addThing, isOnSlab } from "./model.js";
import { word } from "./page.js";
import { pen } from "./pens.js";
import { edit, state } from "./store.js";
import { storeyNames } from "./storeys.js";
import { atLength, gathering, measure, segments } from "./tools.js";

/** @import { Plan, Point, Row } from "./types.js" */
/** @import { Viewport } from "./viewport.js" */

/** What makes a wall a parapet or a railing. */
export const ON_SLAB = { system: "non_structural", parapet: true, on_slab_above: true };

const FOR_THE_ROOF = ["parapet", "tank"];
const ON_ANY_SLAB = [...FOR_THE_ROOF, "railing", "load"];
const ON_ANY_PLAN = ["select", "axis"];

/**
 * The plan that shows what stands on a storey's slabs.
 * @param {string} storey
 * @returns {Plan}
 */
function planOver(storey) {
  const above = storeyNames()[storeyNames().indexOf(storey) + 1];
  return above === undefined ? { storey, roof: true } : { storey: above, roof: false };
}

/**
 * The plan that shows a row of a list.
 * @param {string} kind
 * @param {Row} row
 * @returns {Plan}
 */
export function planOf(kind, row) {
  if (isOnSlab(kind, row)) return planOver(row.storey);
  return { storey: row.storey ?? state.storey, roof: false };
}

/**
 * The plan that a tool starts on.
 * @param {string} tool
 * @returns {Plan}
 */
export function planFor(tool) {
  const { storey, roof } = state;
  const names = storeyNames();
  if (FOR_THE_ROOF.includes(tool)) return planOver(names[names.length - 1]);
  if (tool === "garden") return { storey: names[0], roof: false };
  if (toolOn({ storey, roof }, tool) === tool) return { storey, roof };
  return roof ? { storey, roof: false } : planOver(storey);
}

/**
 * The tool itself if it can draw on a plan, and else the one that selects.
 * @param {Plan} plan
 * @param {string} tool
 */
export function toolOn({ storey, roof }, tool) {
  const isGround = !roof && storey === storeyNames()[0];
  if (ON_ANY_PLAN.includes(tool)) return tool;
  if (ON_ANY_SLAB.includes(tool)) return isGround ? "select" : tool;
  return roof || (tool === "garden" && !isGround) ? "select" : tool;
}

/**
 * A pitch of a roof in plan, from its eave's ends and a point of its ridge.
 * @param {Point[]} points
 */
function pitchOf([start, end, ridge]) {
  const across = normal(heading([start, end]));
  const run = dot(minus(ridge, start), across);
  const rise = times(across, run);
  const towards = Math.round(((bearing(rise) + 360) % 360) * 100) / 100;
  return { corners: [start, end, add(end, rise), add(start, rise)], run: Math.abs(run), towards };
}

/** @param {Viewport} viewport */
const pitches = (viewport) =>
  gathering(viewport, {
    typedPoint: atLength,
    take(points) {
      if (points.length < 3) return points;
      const { corners, run, towards } = pitchOf(points);
      if (run < TOUCH) return points.slice(0, 2);
      const pitch = { ...pen("pitch"), rises_towards: towards };
      edit(() => addThing("slabs", word("stem_slabs"), pitch, corners));
      return [];
    },
    sketch(points) {
      const corners = points.length < 3 ? points : pitchOf(points).corners;
      const side = points.length < 3 ? points : corners.slice(1, 3);
      return [viewport.shape(corners, { class: "ghost" }), measure(viewport, side)];
    },
  });

/** @param {Viewport} viewport */
const tanks = (viewport) =>
  gathering(viewport, {
    take(points) {
      edit(() => addThing("point_loads", word("stem_tank"), pen("tank"), points));
      return [];
    },
  });

/** @param {Viewport} viewport */
export const houseTools = (viewport) => ({
  parapet: segments(viewport, "parapet", ON_SLAB),
  railing: segments(viewport, "railing", ON_SLAB),
  garden: segments(viewport, "garden", { free_standing: true }),
  load: segments(viewport, "load"),
  tank: tanks(viewport),
  pitch: pitches(viewport),
});
