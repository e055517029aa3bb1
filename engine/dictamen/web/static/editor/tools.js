// The tools that draw. Each takes presses and moves, and a move gives what to show at the pointer.
import {
  add,
  along,
  band,
  distance,
  distanceTo,
  encloses,
  heading,
  minus,
  nearest,
  rectangle,
  times,
} from "./geometry.js";
import { TOUCH, addThing, freeName, offsetNear, place, placed, rows, thingAt } from "./model.js";
import { word } from "./page.js";
import { LIST_OF_TOOL, pen } from "./pens.js";
import { beside, widthOf } from "./picture.js";
import { anchors, gridStep, snap } from "./snap.js";
import { METRE, append, edit, state } from "./store.js";
import { lengthOf, metres } from "./values.js";

/**
 * A tool that gathers points. `take` says which of them remain once it has used a new one.
 * @param {import("./viewport.js").Viewport} viewport
 * @param {import("./types.js").Gathering} steps
 */
export function gathering(viewport, { take, sketch, typedPoint, square = true }) {
  let points = [];
  let pointer = [0, 0];
  let pressed = null;
  const aim = (raw, event) =>
    snap(viewport, raw, anchors(), { from: square ? points : [], free: event.altKey });
  const accept = (point) => {
    if (!points.length || distance(points.at(-1), point) > TOUCH) points = take([...points, point]);
  };
  return {
    press(raw, event) {
      pressed = points.length ? null : raw;
      accept(aim(raw, event).point);
    },
    release(raw, event) {
      // A drag from the first point does what two clicks do.
      const dragged = pressed && distance(pressed, raw) * viewport.scale > 12;
      if (dragged && points.length) accept(aim(raw, event).point);
      pressed = null;
    },
    move(raw, event) {
      const { point, guides, onCorner } = aim(raw, event);
      pointer = point;
      return [
        guides.map((guide) => viewport.line([guide, point], { class: "guide" })),
        points.length > 0 && sketch([...points, point]),
        viewport.dot(point, onCorner ? 6 : 3, { class: "aim" }),
      ];
    },
    /** "x; y" is a point, and anything else a size, in the direction of an arrow or the pointer. */
    type(typed, arrow) {
      const pair = typed.split(";").map((part) => lengthOf(part));
      if (pair.length !== 2 && !points.length) points = take([[0, 0]]);
      const point = pair.length === 2 ? pair : typedPoint?.(points.at(-1), typed, arrow, pointer);
      if (!point?.every(Number.isFinite)) return false;
      accept(point);
      return true;
    },
    finish() {
      if (points.length > 2) points = take([...points, points[0]]);
      else points = [];
    },
    cancel: () => points.splice(0).length > 0,
  };
}

export const atLength = (from, typed, arrow, pointer) =>
  add(from, times(arrow ?? heading([from, pointer]), lengthOf(typed)));

export const measure = (viewport, segment) =>
  beside(viewport, segment, `${metres(distance(...segment))} m`, 18, { class: "measure" });

/** Walls run on from one to the next, until they come to the start or to Escape. */
export function segments(viewport, tool, marks = {}) {
  const list = LIST_OF_TOOL[tool];
  return gathering(viewport, {
    typedPoint: atLength,
    take(points) {
      if (points.length < 2) return points;
      edit(() =>
        addThing(list, word(`stem_${tool}`), { ...pen(tool), ...marks }, points.slice(-2)),
      );
      const closed = distance(points[0], points.at(-1)) < TOUCH;
      return closed || list !== "walls" ? [] : [points[0], points.at(-1)];
    },
    sketch(points) {
      const last = points.slice(-2);
      return [
        viewport.shape(band(last, widthOf(viewport, pen(tool))), { class: "ghost" }),
        measure(viewport, last),
      ];
    },
  });
}

function cutVoid(corners) {
  const centre = times(add(corners[0], corners[2]), 0.5);
  const slab = placed(["slabs"]).findLast(({ points }) => encloses(points, centre));
  if (!slab) return;
  const id = freeName(word("stem_voids"), slab.row.voids ?? []);
  place(thingAt(append([...slab.path, "voids"], { id })), corners);
}

const addSlab = (corners) => addThing("slabs", word("stem_slabs"), pen("slab"), corners);

export function rectangles(viewport, tool) {
  return gathering(viewport, {
    square: false,
    typedPoint(from, typed, _, pointer) {
      const sides = typed.split(/[x×*]/i).map((part) => lengthOf(part));
      return from.map((at, axis) => at + (pointer[axis] < at ? -1 : 1) * sides[axis]);
    },
    take([a, b]) {
      if (!b || minus(a, b).some((side) => Math.abs(side) < TOUCH)) return [a];
      edit(() => (tool === "void" ? cutVoid : addSlab)(rectangle(a, b)));
      return [];
    },
    sketch([a, b]) {
      const corners = rectangle(a, b);
      return [
        viewport.shape(corners, { class: "ghost" }),
        [1, 2].map((end) => measure(viewport, corners.slice(end - 1, end + 1))),
      ];
    },
  });
}

export function polygons(viewport) {
  return gathering(viewport, {
    typedPoint: atLength,
    take(points) {
      if (points.length < 4 || distance(points[0], points.at(-1)) > TOUCH) return points;
      edit(() => addSlab(points.slice(0, -1)));
      return [];
    },
    sketch: (points) => [
      viewport.shape(points, { class: "ghost" }),
      measure(viewport, points.slice(-2)),
    ],
  });
}

function addTie(point) {
  if (placed(["placed_ties"]).some(({ points }) => distance(points[0], point) < 0.1 * METRE))
    return;
  addThing("placed_ties", word("stem_placed_ties"), {}, [point]);
}

export function ties(viewport) {
  return gathering(viewport, {
    take([point]) {
      edit(() => addTie(point));
      return [];
    },
  });
}

export function openings(viewport, tool) {
  function aim(raw) {
    const reach = 20 / viewport.scale;
    const wall = nearest(placed(["walls"]), ({ points }) => distanceTo(points, raw), reach);
    const width = Number(pen(tool).width);
    if (!wall || !(width <= distance(...wall.points))) return {};
    return { wall, width, offset: offsetNear(wall.points, raw, width, gridStep(viewport)) };
  }
  return {
    press(raw) {
      const { wall, offset } = aim(raw);
      if (!wall) return;
      const walls = rows("walls").filter((row) => (row.storey ?? "") === state.storey);
      const id = freeName(
        word(`stem_${tool}`),
        walls.flatMap((row) => row.openings ?? []),
      );
      edit(() => append([...wall.path, "openings"], { id, offset, ...pen(tool) }));
    },
    move(raw) {
      const { wall, width, offset } = aim(raw);
      if (!wall) return [];
      const [start, end] = wall.points;
      const jambs = [offset, offset + width].map((length) => along(wall.points, length));
      return [
        viewport.shape(band(jambs, widthOf(viewport, wall.row) * 1.6), { class: "ghost opening" }),
        measure(viewport, [start, jambs[0]]),
        measure(viewport, [jambs[1], end]),
      ];
    },
  };
}
