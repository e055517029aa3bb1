// The building as upright prisms and slabs in space, for the view of its storeys stacked.
import { add, along, band, distance, dot, turned } from "./geometry.js";
import { isOnSlab, placed, rows, things } from "./model.js";
import { resultOf } from "./picture.js";
import { METRE } from "./store.js";
import { storeyNames } from "./storeys.js";

/** @import { Point, Row, Thing } from "./types.js" */

/**
 * @typedef {object} Prism
 * @property {Point[]} base Its corners in plan.
 * @property {number} foot
 * @property {number} top
 * @property {string} tone
 *
 * @typedef {number[][]} Ring Corners with x, y and z.
 * @typedef {{ name: string, foot: number, top: number, prisms: Prism[], slabs: Ring[][] }} Tier
 */

// Only to show what has no size yet.
const SOME_HEIGHT = 2.5 * METRE;
const SOME_WIDTH = 0.15 * METRE;
const TANK = { radius: 0.5 * METRE, height: 1.3 * METRE };
/** Walls are cut this short, so that they can be painted from the far ones to the near. */
const LONGEST_PIECE = METRE;
const MOST_PIECES = 60;

/** @type {(value: unknown, otherwise: number) => number} */
const size = (value, otherwise) => (typeof value === "number" && value > 0 ? value : otherwise);

/**
 * A wall's solid parts: its piers, and what is under and over each opening.
 * @param {Thing} wall
 * @param {number} foot
 * @returns {Prism[]}
 */
function wallPrisms(wall, foot) {
  const { row, points } = wall;
  const [length, height] = [distance(points[0], points[1]), size(row.height, SOME_HEIGHT)];
  /** @type {Row[]} */
  const openings = (row.openings ?? []).filter(
    (/** @type {Row} */ { offset, width }) => offset >= 0 && width > 0,
  );
  const pieces = Math.min(Math.ceil(length / LONGEST_PIECE), MOST_PIECES);
  const even = Array.from({ length: pieces + 1 }, (_, cut) => (length * cut) / pieces);
  const jambs = openings.flatMap(({ offset, width }) => [offset, offset + width]);
  const cuts = [...new Set([...even, ...jambs])].toSorted((a, b) => a - b);
  const tone = resultOf(wall)?.tone ?? "";
  return cuts.slice(1).flatMap((end, at) => {
    const [start, centre] = [cuts[at], (cuts[at] + end) / 2];
    const base = band([along(points, start), along(points, end)], size(row.thickness, SOME_WIDTH));
    const hole = openings.find(({ offset, width }) => offset < centre && centre < offset + width);
    const sill = size(hole?.sill, 0);
    const head = hole ? sill + size(hole.height, height) : 0;
    return [
      { base, foot, top: foot + sill, tone },
      { base, foot: foot + head, top: foot + height, tone },
    ].filter((prism) => prism.top > prism.foot);
  });
}

/**
 * @param {Thing} thing A wall, a beam or a point load.
 * @param {number} foot The level of the floor that it stands on.
 * @param {number} top The level of the slab over that floor.
 * @returns {Prism[]}
 */
function prismsOf(thing, foot, top) {
  const { kind, row, points } = thing;
  if (kind === "walls") return wallPrisms(thing, foot);
  if (kind === "beams") {
    const base = band([points[0], points[1]], size(row.width, SOME_WIDTH));
    return [{ base, foot: top - size(row.depth, 2 * SOME_WIDTH), top, tone: kind }];
  }
  const base = Array.from({ length: 12 }, (_, step) =>
    add(points[0], turned([TANK.radius, 0], -30 * step)),
  );
  return [{ base, foot, top: foot + TANK.height, tone: kind }];
}

/**
 * A slab's outline and its voids. A sloped one rises from its lowest corner.
 * @param {Thing} slab
 * @param {Thing[]} voids Those of its storey.
 * @param {number} level
 * @returns {Ring[]}
 */
function slabRings({ row, points, path }, voids, level) {
  const uphill = turned([size(row.slope, 0), 0], size((row.rises_towards + 360) % 360, 0));
  const lowest = Math.min(...points.map((point) => dot(point, uphill)));
  const own = voids.filter((hole) => hole.path[1] === path[1]).map((hole) => hole.points);
  return [points, ...own].map((ring) =>
    ring.map((point) => [...point, level + size(row.raised, 0) + dot(point, uphill) - lowest]),
  );
}

/** @param {string} storey */
function heightOf(storey) {
  const walls = things(storey).filter(({ kind, row }) => kind === "walls" && !isOnSlab(kind, row));
  const tallest = Math.max(0, ...walls.map(({ row }) => size(row.height, 0)));
  return size(rows("storeys").find(({ id }) => id === storey)?.height, tallest || SOME_HEIGHT);
}

/**
 * Each storey from the ground up, and last what stands on the roof.
 * @returns {Tier[]}
 */
export function tiers() {
  /** @type {Tier[]} */
  const found = [];
  /** @type {Prism[]} */
  let onFloor = [];
  let foot = 0;
  for (const name of storeyNames()) {
    const top = foot + heightOf(name);
    const members = placed(["walls", "beams", "point_loads"], name);
    const own = members.filter(({ kind, row }) => !isOnSlab(kind, row));
    const prisms = [...onFloor, ...own.flatMap((thing) => prismsOf(thing, foot, top))];
    const voids = placed(["voids"], name);
    const slabs = placed(["slabs"], name).map((slab) => slabRings(slab, voids, top));
    found.push({ name, foot, top, prisms, slabs });
    const carried = members.filter(({ kind, row }) => isOnSlab(kind, row));
    onFloor = carried.flatMap((thing) => prismsOf(thing, top, top));
    foot = top;
  }
  return [...found, { name: "", foot, top: foot, prisms: onFloor, slabs: [] }];
}
