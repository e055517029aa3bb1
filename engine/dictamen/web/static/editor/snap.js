// Where a point is meant to fall: on a corner, in line with one, on a skew wall, or on the grid.
import { axisCrossings } from "./axes.js";
import { distance, distanceTo, nearest, nearestOn, rounded } from "./geometry.js";
import { DRAWN, isSelected, placed } from "./model.js";
import { METRE } from "./store.js";
import { overhead, underfoot } from "./storeys.js";

const REACH = 9;

/** Five centimetres, or what the zoom lets one tell apart. */
export const gridStep = (viewport) =>
  [0.01, 0.05, 0.1, 0.5].map((size) => size * METRE).find((size) => size * viewport.scale > 2.4) ??
  METRE;

/** What a point may snap to. The selection is left out while it is being moved. */
export function anchors(moving = false) {
  const here = placed([...DRAWN, "voids"]);
  const kept = [
    ...here.filter(({ path }) => !(moving && isSelected(path))),
    ...underfoot(),
    ...overhead(),
  ];
  return {
    points: [...axisCrossings(kept), ...kept.flatMap(({ points }) => points)],
    skew: kept
      .map(({ points }) => points)
      .filter(([a, b, more]) => b && !more && a[0] !== b[0] && a[1] !== b[1]),
  };
}

/** The point, the `guides` that it lines up with, and whether it is `onCorner`. */
export function snap(viewport, raw, { points, skew }, { from = [], free = false } = {}) {
  if (free) return { point: raw.map((at) => rounded(at, METRE / 1000)), guides: [] };
  const reach = REACH / viewport.scale;
  const corner = nearest([...from, ...points], (point) => distance(point, raw), reach * 1.3);
  if (corner) return { point: corner, guides: [], onCorner: true };
  const wall = nearest(skew, (axis) => distanceTo(axis, raw), reach);
  if (wall) return { point: nearestOn(wall, raw), guides: [], onCorner: true };
  const guides = [];
  const point = raw.map((at, axis) => {
    const away = (other) => Math.abs(other[axis] - at);
    // A wall that is nearly square to the axes is meant to be so.
    const square = from.findLast(
      (start) => away(start) < Math.max(reach, distance(start, raw) / 20),
    );
    const guide = square ?? nearest(points, away, reach);
    if (guide) guides.push(guide);
    return guide ? guide[axis] : rounded(at, gridStep(viewport));
  });
  return { point, guides };
}
