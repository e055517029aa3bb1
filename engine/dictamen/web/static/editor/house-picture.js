// The marks of the plan for piers, slopes, applied loads and faults.
import { add, along, band, bounds, distance, middle, turned } from "./geometry.js";
import { svg } from "./page.js";
import { beside, resultOf, widthOf } from "./picture.js";
import { state } from "./store.js";
import { fieldAt, shown } from "./values.js";

/** @import { Pier, Point, Thing } from "./types.js" */
/** @import { Viewport } from "./viewport.js" */

const ROOM_FOR_A_RATIO = 26;

/**
 * Each pier of a wall with large openings, and its stretch of the wall's axis.
 * @param {Thing} wall
 */
function piersOf(wall) {
  /** @type {Pier[]} */
  const checked = resultOf(wall)?.piers ?? [];
  const length = distance(wall.points[0], wall.points[1]);
  return checked.map((pier) => ({
    ...pier,
    axis: [pier.start, pier.end].map((offset) => along(wall.points, Math.min(offset, length))),
  }));
}

/**
 * Each pier in the colour of its own worst check, or in its wall's if that does not pass as a whole.
 * @param {Viewport} viewport
 * @param {Thing} wall
 */
export function piers(viewport, wall) {
  const whole = resultOf(wall)?.whole;
  return piersOf(wall).map(({ axis: [start, end], tone }) => {
    const shown = tone === "pass" || whole === "fail" ? whole : tone;
    return viewport.shape(band([start, end], widthOf(viewport, wall.row)), {
      class: `pier ${shown}`,
    });
  });
}

/**
 * The ratio of each pier that has room for it, or null for a wall with no piers.
 * @param {Viewport} viewport
 * @param {Thing} wall
 * @param {number} rise
 */
export function pierLabels(viewport, wall, rise) {
  const checked = piersOf(wall);
  if (!checked.length) return null;
  return checked
    .filter(({ start, end }) => (end - start) * viewport.scale > ROOM_FOR_A_RATIO)
    .filter(({ tone }) => tone === "pass" || tone === "fail")
    .map(({ axis, text, tone }) => beside(viewport, axis, text, rise, { class: `name ${tone}` }));
}

/** @param {Point[]} points */
function centreOf(points) {
  const [low, high] = bounds(points);
  return middle(low, high);
}

/**
 * An arrow that points uphill, with the slope in percent.
 * @param {Viewport} viewport
 * @param {Thing} slab
 */
export function slopeArrow(viewport, { row, points }) {
  if (!(row.slope > 0) || typeof row.rises_towards !== "number") return [];
  /** @type {(x: number, y: number) => Point} In pixels, uphill and across from the centre. */
  const at = (x, y) =>
    add(centreOf(points), turned([x / viewport.scale, y / viewport.scale], row.rises_towards));
  return [
    viewport.line([at(-30, -48), at(30, -48), at(21, -43), at(21, -53), at(30, -48)], {
      class: "span slope",
    }),
    viewport.text(at(0, -72), `${Math.round(row.slope * 100)} %`, { class: "faint" }),
  ];
}

/**
 * The name and the dead load of a point or a line load.
 * @param {Viewport} viewport
 * @param {Thing} load
 */
export function loadLabel(viewport, { row, points, path }) {
  const field = fieldAt([...path, "dead"]);
  const unit = typeof row.dead === "number" ? field.unit : "";
  const words = `${row.id ?? ""} ${shown(field, row.dead)} ${unit}`;
  if (points.length === 1) return viewport.text(points[0], words, { class: "name" });
  return beside(viewport, points, words, 14, { class: "name" });
}

/**
 * A sign on each thing that is itself at fault.
 * @param {Viewport} viewport
 * @param {Thing[]} things
 */
export function flags(viewport, things) {
  const inView = new Map(things.map((thing) => [`${thing.path}`, thing]));
  const faulty = (state.verdict?.problems ?? []).flatMap(
    ({ path }) => inView.get(`${path.slice(0, 4)}`) ?? inView.get(`${path.slice(0, 2)}`) ?? [],
  );
  return [...new Set(faulty)].map(({ points }) => {
    const centre = centreOf(points);
    return svg("g", { class: "flag" }, viewport.dot(centre, 9, {}), viewport.text(centre, "!"));
  });
}
