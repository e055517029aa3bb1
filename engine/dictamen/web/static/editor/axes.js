// The grid's axes, which all storeys share.
import { add, crossing, distanceTo, heading, minus, times } from "./geometry.js";
import { TOUCH, place, placed, rows, thingAt } from "./model.js";
import { append, edit } from "./store.js";
import { atLength, gathering, measure } from "./tools.js";

/** @import { Point, Thing } from "./types.js" */
/** @import { Viewport } from "./viewport.js" */

const BUBBLE_PIXELS = 11;
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** @param {Point[]} axis */
function runsAlongX(axis) {
  const [x, y] = heading([axis[0], axis[1]]);
  return Math.abs(x) >= Math.abs(y);
}

/** @param {number} count A, B … Z, AA, BB … from 0. */
const letter = (count) =>
  LETTERS[count % LETTERS.length].repeat(1 + Math.floor(count / LETTERS.length));

/**
 * The next letter or number, whichever the axes of that direction have. The first along x is A.
 * @param {Point[]} axis
 */
function nextName(axis) {
  const [last] = placed(["axes"]).slice(-1);
  const isLettered = last
    ? /^\D/.test(last.row.id) === (runsAlongX(last.points) === runsAlongX(axis))
    : runsAlongX(axis);
  const taken = new Set(rows("axes").map((row) => row.id));
  for (let count = 0; ; count += 1) {
    const name = isLettered ? letter(count) : `${count + 1}`;
    if (!taken.has(name)) return name;
  }
}

/** @param {Viewport} viewport */
export const axisTool = (viewport) =>
  gathering(viewport, {
    typedPoint: atLength,
    take(points) {
      if (points.length < 2) return points;
      edit(() => place(thingAt(append(["axes"], { id: nextName(points) })), points));
      return [];
    },
    sketch: (points) => [viewport.line(points, { class: "known" }), measure(viewport, points)],
  });

/**
 * The axis's line, and its name in a bubble before its first end.
 * @param {Viewport} viewport
 * @param {Thing} axis
 */
export function axisBubbles(viewport, { points: [start, end], row }) {
  const back = times(heading([start, end]), BUBBLE_PIXELS / viewport.scale);
  return [
    viewport.line([start, end], { class: "axis" }),
    [minus(start, back), add(end, back)].map((centre) => [
      viewport.dot(centre, BUBBLE_PIXELS, { class: "axis" }),
      viewport.text(centre, row.id ?? ""),
    ]),
  ];
}

/**
 * The points where the axes among some things cross.
 * @param {Thing[]} things
 * @returns {Point[]}
 */
export function axisCrossings(things) {
  const axes = things.filter(({ kind }) => kind === "axes").map(({ points }) => points);
  return axes.flatMap((first, at) =>
    axes.slice(at + 1).flatMap((second) => {
      const point = crossing(first, second);
      return point && distanceTo(second, point) < TOUCH ? [point] : [];
    }),
  );
}
