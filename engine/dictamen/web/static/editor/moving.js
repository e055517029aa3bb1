// The tool that picks things and moves them. What meets a moved wall stays joined to it.
import {
  add,
  bounds,
  crossing,
  distance,
  distanceTo,
  minus,
  nearest,
  rectangle,
  within,
} from "./geometry.js";
import {
  SEGMENTS,
  TOUCH,
  isSelected,
  moveEnd,
  offsetNear,
  place,
  placed,
  selection,
  thingAt,
  things,
} from "./model.js";
import { anchors, gridStep, snap } from "./snap.js";
import { choose, edit, preview, state } from "./store.js";

const DRAG_PIXELS = 4;

function follow(moved, shift) {
  const wallAt = (point) => moved.find((axis) => distanceTo(axis, point) < TOUCH);
  for (const thing of placed(["walls", "beams", "slabs", "placed_ties"])) {
    const { kind, points, path } = thing;
    if (isSelected(path)) continue;
    const walls = points.map(wallAt);
    const slide = (at, line) => {
      const wall = walls[at].map((end) => add(end, shift));
      return crossing(line, wall) ?? points[at];
    };
    if (kind === "placed_ties") {
      if (walls[0] && thing.row.storey) place(thing, [add(points[0], shift)]);
    } else if (kind === "slabs") {
      // Only an edge that lies on the moved walls from corner to corner goes with them.
      const corners = points.map((point, at) => {
        const neighbours = [at - 1, at + 1 - points.length];
        const free = neighbours.filter((next) => !walls.at(next));
        if (!walls[at] || free.length === 2) return point;
        return free.length ? slide(at, [points.at(free[0]), point]) : add(point, shift);
      });
      if (walls.some(Boolean)) place(thing, corners);
    } else {
      walls.forEach((wall, end) => wall && moveEnd(thing, end, slide(end, points)));
    }
  }
}

export function moveSelection(shift, joined = true) {
  const chosen = selection().filter(({ points }) => points.length);
  if (joined)
    follow(
      chosen.filter(({ kind }) => kind === "walls").map(({ points }) => points),
      shift,
    );
  const voids = placed(["voids"]).filter(
    ({ path }) => isSelected(path.slice(0, 2)) && !isSelected(path),
  );
  for (const thing of [...chosen, ...voids]) {
    const points = thing.points.map((point) => add(point, shift));
    if (thing.kind !== "openings") place(thing, points);
    else if (!isSelected(thing.path.slice(0, 2))) {
      slideOpening(
        thing,
        add(
          points[0],
          minus(points[1], points[0]).map((at) => at / 2),
        ),
        TOUCH,
      );
    }
  }
}

function slideOpening({ row, path }, point, step) {
  row.offset = offsetNear(thingAt(path.slice(0, 2)).points, point, row.width, step);
}

function moveCorner(thing, corner, point) {
  const { kind, row, points } = thing;
  if (SEGMENTS.includes(kind)) moveEnd(thing, corner, point);
  else
    place(
      thing,
      row.outline ? points.with(corner, point) : rectangle(points.at(corner - 2), point),
    );
}

export function selecting(viewport) {
  let drag = null;

  function press(raw, { target, shiftKey }) {
    const { path, handle } = target.dataset;
    const picked = path && JSON.parse(path);
    // A slab fills the room, so a drag on one that is not yet chosen draws a box instead.
    const boxing = !handle && (!picked || (picked.at(-2) === "slabs" && !isSelected(picked)));
    if (picked && !boxing && !shiftKey && !isSelected(picked))
      choose({ selected: [picked], tab: "element" });
    drag = {
      start: raw,
      picked,
      handle,
      boxing,
      shiftKey,
      anchors: anchors(true),
      things: selection(),
    };
  }

  function move(raw, event) {
    if (!drag) return [];
    drag.moved ||= distance(raw, drag.start) * viewport.scale > DRAG_PIXELS;
    if (!drag.moved) return [];
    if (drag.boxing) return [viewport.shape(rectangle(drag.start, raw), { class: "box" })];
    const [first] = drag.things;
    if (!first) return [];
    const free = event.altKey;
    if (drag.handle) {
      const from = first.points.length === 2 ? [first.points[1 - drag.handle]] : [];
      const { point } = snap(viewport, raw, drag.anchors, { from, free });
      preview(() => moveCorner(thingAt(first.path), Number(drag.handle), point));
    } else if (drag.things.length === 1 && first.kind === "openings") {
      preview(() => slideOpening(thingAt(first.path), raw, gridStep(viewport)));
    } else {
      const corners = drag.things.flatMap(({ points }) => points);
      const held = nearest(corners, (point) => distance(point, drag.start), Infinity);
      const aim = add(held, minus(raw, drag.start));
      const { point } = snap(viewport, aim, drag.anchors, { from: [held], free });
      preview(() => moveSelection(minus(point, held), !free));
    }
    return [];
  }

  function release(raw) {
    if (!drag) return;
    const { moved, boxing, picked, shiftKey, start, handle } = drag;
    drag = null;
    if (moved && !boxing) return edit();
    if (handle) return;
    const box = bounds([start, raw]);
    const inside = ({ points, path }) =>
      path.length === 2 && points.length && points.every((point) => within(box, point));
    const found = moved
      ? things()
          .filter(inside)
          .map(({ path }) => path)
      : picked
        ? [picked]
        : [];
    const others = state.selected.filter(
      (path) => !found.some((again) => `${again}` === `${path}`),
    );
    const selected = shiftKey
      ? [...others, ...found.filter((path) => moved || !isSelected(path))]
      : found;
    choose({
      selected,
      tab: selected.length ? "element" : state.tab === "element" ? "verdict" : state.tab,
    });
  }

  function cancel() {
    const busy = Boolean(drag);
    drag = null;
    if (busy) preview();
    return busy;
  }

  return { press, move, release, cancel };
}
