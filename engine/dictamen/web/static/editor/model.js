// The project as things in plan. A thing has a `kind` (the name of its list), a `path`, its `row`
// and its `points`: a segment's ends, an outline, or one centre. One that is not placed has none.
import {
  add,
  along,
  distance,
  heading,
  minus,
  offsetOn,
  rectangle,
  rounded,
  times,
} from "./geometry.js";
import { METRE, append, put, state, valueAt } from "./store.js";
import { storeyBelow } from "./storeys.js";

/** @import { Row, Thing } from "./types.js" */

const LOADS = ["line_loads", "point_loads"];
/** The lists whose rows belong to a storey. The axes are drawn too, and all storeys share them. */
export const PLACED = ["slabs", "beams", "walls", "placed_ties", ...LOADS];
export const DRAWN = ["axes", ...PLACED];
export const SEGMENTS = ["walls", "beams", "line_loads", "axes"];
export const CENTRED = ["placed_ties", "point_loads"];
export const ENDS = ["x1", "y1", "x2", "y2"];
export const FROM_ENDS = ["x", "y", "length", "angle", "direction"];
export const TOUCH = METRE / 100;

const has = (row, names) => names.every((name) => typeof row[name] === "number");
export const exact = (length) => rounded(length, METRE / 1e5);
/** @type {(list: string) => Row[]} */
export const rows = (list) => state.project[list] ?? [];

function endsOf(row) {
  if (has(row, ENDS))
    return [
      [row.x1, row.y1],
      [row.x2, row.y2],
    ];
  const degrees = row.angle ?? { x: 0, y: 90 }[row.direction];
  if (typeof degrees !== "number" || !has(row, ["x", "y", "length"])) return [];
  const angle = (degrees * Math.PI) / 180;
  const half = times([Math.cos(angle), Math.sin(angle)], row.length / 2);
  return [minus([row.x, row.y], half), add([row.x, row.y], half)].map((end) => end.map(exact));
}

function pointsOf(kind, row, path) {
  if (SEGMENTS.includes(kind)) return endsOf(row);
  if (CENTRED.includes(kind)) return has(row, ["x", "y"]) ? [[row.x, row.y]] : [];
  if (kind === "openings") {
    const axis = endsOf(valueAt(path.slice(0, 2)));
    if (!axis.length || !has(row, ["offset", "width"])) return [];
    return [along(axis, row.offset), along(axis, row.offset + row.width)];
  }
  if (has(row, ENDS)) return rectangle(...endsOf(row));
  return (row.outline ?? []).filter((vertex) => has(vertex, ["x", "y"])).map(({ x, y }) => [x, y]);
}

/** @returns {Thing} */
export function thingAt(path) {
  const [row, kind] = [valueAt(path), path.at(-2)];
  return row && { kind, path, row, points: pointsOf(kind, row, path) };
}

export const standsOn = (kind, row, storey) =>
  row.storey === undefined ? kind === "placed_ties" || !storey : row.storey === storey;

/** Whether it stands on the slab over its storey, and so shows in the plan of the next one up. */
export const isOnSlab = (kind, row) => LOADS.includes(kind) || Boolean(row.on_slab_above);

function isInView(kind, row) {
  if (kind === "axes") return true;
  if (isOnSlab(kind, row)) return row.storey === storeyBelow();
  return !state.roof && standsOn(kind, row, state.storey);
}

/**
 * Those of a storey, or else those in view. They go from the lowest layer of the picture to the
 * highest, each before its openings or voids.
 * @param {string} [storey]
 * @returns {Thing[]}
 */
export function things(storey) {
  return DRAWN.flatMap((kind) =>
    rows(kind).flatMap((row, at) => {
      if (!(storey === undefined ? isInView(kind, row) : standsOn(kind, row, storey))) return [];
      const parts = ["openings", "voids"].flatMap((list) =>
        (row[list] ?? []).map((_, part) => [kind, at, list, part]),
      );
      return [[kind, at], ...parts].map(thingAt);
    }),
  );
}

/** @type {(kinds: string[], storey?: string) => Thing[]} */
export const placed = (kinds, storey) =>
  things(storey).filter(({ kind, points }) => kinds.includes(kind) && points.length);

/** @type {() => Thing[]} */
export const selection = () => state.selected.map(thingAt).filter(Boolean);
export const isSelected = (path) => state.selected.some((chosen) => `${chosen}` === `${path}`);

export function freeName(stem, taken) {
  const names = new Set(taken.map((row) => row.id));
  for (let number = 1; ; number += 1) if (!names.has(stem + number)) return stem + number;
}

export function addThing(kind, stem, properties, points) {
  const storey = properties.storey ?? (isOnSlab(kind, properties) ? storeyBelow() : state.storey);
  const id = freeName(
    stem,
    rows(kind).filter((row) => standsOn(kind, row, storey)),
  );
  const path = append([kind], { id, ...(storey && { storey }), ...structuredClone(properties) });
  if (points) place(thingAt(path), points);
  return path;
}

const isRectangle = (points) =>
  points.length === 4 &&
  [0, 1].every((axis) => new Set(points.map((point) => point[axis])).size === 2) &&
  points.every((point, at) => minus(point, points.at(at - 1)).includes(0));

/** Gives a thing these points. */
export function place({ kind, row }, points) {
  points = points.map((point) => point.map(exact));
  const setEnds = ([x1, y1], [x2, y2]) => Object.assign(row, { x1, y1, x2, y2 });
  if (CENTRED.includes(kind)) [row.x, row.y] = points[0];
  else if (SEGMENTS.includes(kind)) {
    for (const name of FROM_ENDS) delete row[name];
    setEnds(...points);
  } else if (isRectangle(points)) {
    delete row.outline;
    setEnds(points[0], points[2]);
  } else {
    for (const name of ENDS) delete row[name];
    row.outline = points.map(([x, y]) => ({ x, y }));
  }
}

/** Moves one end of a wall or a beam. Openings stay where they are. */
export function moveEnd(thing, end, point) {
  const before = endsOf(thing.row);
  const after = before.with(end, point);
  if (distance(...after) < TOUCH) return;
  for (const opening of thing.row.openings ?? []) {
    if (end === 1 || typeof opening.offset !== "number") continue;
    opening.offset = exact(Math.max(0, opening.offset + distance(...after) - distance(...before)));
  }
  place(thing, after);
}

export function setLength(thing, length) {
  moveEnd(thing, 1, add(thing.points[0], times(heading(thing.points), length)));
}

/** The offset of an opening centred near a point, kept within its wall. */
export function offsetNear(axis, point, width, step) {
  const wanted = rounded(offsetOn(axis, point) - width / 2, step);
  return exact(Math.max(0, Math.min(wanted, distance(...axis) - width)));
}

export function remove(paths) {
  // Parts before their owners and last rows first, so that the paths still to come stay true.
  const order = (a, b) => b.length - a.length || b.at(-1) - a.at(-1);
  for (const path of paths.toSorted(order)) put(path, undefined);
}
