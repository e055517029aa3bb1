// Points are [x, y], and a segment is a pair of points.

export const add = (a, b) => [a[0] + b[0], a[1] + b[1]];
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
export const times = (a, factor) => [a[0] * factor, a[1] * factor];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const middle = (a, b) => times(add(a, b), 0.5);
export const heading = ([a, b]) => times(minus(b, a), 1 / (distance(a, b) || 1));
/** @type {(vector: number[]) => number[]} */
export const normal = ([x, y]) => [-y, x];
export const along = (segment, length) => add(segment[0], times(heading(segment), length));
export const offsetOn = (segment, point) => dot(minus(point, segment[0]), heading(segment));
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
export const rounded = (value, step) => Number((Math.round(value / step) * step).toPrecision(12));
export const rectangle = (a, b) => [a, [b[0], a[1]], b, [a[0], b[1]]];

export const nearestOn = (segment, point) =>
  along(segment, clamp(offsetOn(segment, point), 0, distance(...segment)));

export const distanceTo = (segment, point) => distance(nearestOn(segment, point), point);

/** Where two lines meet, unless they are nearly parallel. */
export function crossing(first, second) {
  const sine = cross(heading(first), heading(second));
  if (Math.abs(sine) < 0.05) return null;
  return along(first, cross(minus(second[0], first[0]), heading(second)) / sine);
}

/** The corners of a segment that has a width. */
export function band([a, b], width) {
  const side = times(normal(heading([a, b])), width / 2);
  return [add(a, side), add(b, side), minus(b, side), minus(a, side)];
}

/** The lower left and the upper right corner around some points. */
export function bounds(points) {
  const extreme = (pick) =>
    points.reduce((best, point) => [pick(best[0], point[0]), pick(best[1], point[1])]);
  return [extreme(Math.min), extreme(Math.max)];
}

export const within = ([low, high], point) =>
  [0, 1].every((axis) => low[axis] <= point[axis] && point[axis] <= high[axis]);

/** The thing that measures least, if that is within `reach`. */
export function nearest(things, measure, reach) {
  let best = null;
  for (const thing of things) {
    const away = measure(thing);
    if (away < reach) [best, reach] = [thing, away];
  }
  return best;
}

/** By the number of edges that a ray from the point crosses. */
export function encloses(outline, [x, y]) {
  const crossed = outline.filter((a, at) => {
    const b = outline.at(at - 1);
    return a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]);
  });
  return crossed.length % 2 === 1;
}

/**
 * A point turned anticlockwise about the origin.
 * @type {(point: number[], degrees: number) => number[]}
 */
export function turned([x, y], degrees) {
  const angle = (degrees * Math.PI) / 180;
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

/**
 * Of a vector, in degrees anticlockwise from x.
 * @type {(vector: number[]) => number}
 */
export const bearing = ([x, y]) => (Math.atan2(y, x) * 180) / Math.PI;
