// The plan as it is seen: the grid, the storey below, and each thing in the colour of its result.
import {
  add,
  along,
  band,
  bounds,
  crossing,
  distance,
  distanceTo,
  heading,
  middle,
  minus,
  offsetOn,
  rectangle,
  times,
  turned,
} from "./geometry.js";
import { axisBubbles } from "./axes.js";
import { flags, loadLabel, pierLabels, piers, slopeArrow } from "./house-picture.js";
import { CENTRED, SEGMENTS, isSelected, selection, things } from "./model.js";
import { svg } from "./page.js";
import { METRE, state, valueAt } from "./store.js";
import { overhead, underfoot } from "./storeys.js";
import { metres } from "./values.js";

const LETTER = 6.6;
const FEW_WALLS = 150;

export const resultOf = ({ kind, row }) =>
  state.verdict?.marks[JSON.stringify([kind, row.storey ?? "", row.id])];

/** Of a wall or a beam, and enough to be seen and picked. */
export const widthOf = (viewport, row) =>
  Math.max(Number(row.thickness ?? row.width) || 0.15 * METRE, 5 / viewport.scale);

function grid(viewport) {
  const steps = [1, 5, 25, 125].map((size) => size * METRE);
  const step = steps.find((size) => size * viewport.scale > 24);
  if (!step) return [];
  const [low, high] = bounds([viewport.toPlan([0, 0]), viewport.toPlan(viewport.size)]);
  return [0, 1].flatMap((axis) => {
    const marks = [];
    for (
      let at = Math.ceil(low[axis] / step) * step;
      at < high[axis] && marks.length < 400;
      at += step
    ) {
      const start = low.with(axis, at);
      marks.push(
        viewport.line([start, high.with(axis, at)], { class: at ? "grid" : "grid origin" }),
      );
      const label = add(start, times(axis ? [14, 0] : [0, 10], 1 / viewport.scale));
      marks.push(viewport.text(label, `${at / METRE}`, { class: "ruler" }));
    }
    return marks;
  });
}

/** Text along a segment, the right way up. */
export function beside(viewport, segment, words, rise, attributes) {
  const [x, y] = heading(segment);
  const turn = (((Math.atan2(y, x) * 180) / Math.PI + 449.5) % 180) - 89.5;
  return viewport.text(middle(...segment), words, { turn, rise, ...attributes });
}

function spanArrows(viewport, centre, spans) {
  const [x, y] = viewport.toScreen(centre);
  const turns = { x: [0], y: [90], both: [0, 90] }[spans] ?? [];
  return turns.map((turn) =>
    svg("path", {
      class: "span",
      d: "M-11-4L-16 0L-11 4M-16 0H16M11-4L16 0L11 4",
      transform: `translate(${x} ${y}) rotate(${turn})`,
    }),
  );
}

function outlineOf(viewport, { kind, row, points, path }, corners) {
  if (kind === "axes" || kind === "line_loads") return band(points, 7 / viewport.scale);
  if (SEGMENTS.includes(kind)) {
    // Drawn past an end that another wall shares, so that the corner closes.
    const width = widthOf(viewport, row);
    const past = (end) =>
      times(heading(points), kind === "walls" && corners.has(`${end}`) ? width / 2 : 0);
    return band([minus(points[0], past(points[0])), add(points[1], past(points[1]))], width);
  }
  if (kind === "openings") return band(points, widthOf(viewport, valueAt(path.slice(0, 2))));
  if (kind === "point_loads") {
    const radius = Math.max(0.5 * METRE, 8 / viewport.scale);
    return Array.from({ length: 24 }, (_, step) => add(points[0], turned([radius, 0], 15 * step)));
  }
  if (kind !== "placed_ties") return points;
  const half = Math.max(0.09 * METRE, 5 / viewport.scale);
  return rectangle(minus(points[0], [half, half]), add(points[0], [half, half]));
}

function cornersOf(things) {
  const [ends, shared] = [new Set(), new Set()];
  for (const end of things.flatMap(({ kind, points }) =>
    kind === "walls" ? points.map(String) : [],
  )) {
    (ends.has(end) ? shared : ends).add(end);
  }
  return shared;
}

const isFaulty = (path) =>
  state.verdict?.problems.some((problem) => path.every((step, at) => step === problem.path[at]));

function body(viewport, thing, corners) {
  const { kind, row, path, points } = thing;
  const classes = [
    kind,
    resultOf(thing)?.tone,
    isFaulty(path) && "faulty",
    isSelected(path) && "selected",
    row.guess === "pending" && "guessed",
    (row.on_slab_above || row.free_standing) && "free",
  ];
  if (kind === "walls" && row.system === "non_structural") classes.push("light");
  const attributes = {
    class: classes.filter(Boolean).join(" "),
    "data-path": JSON.stringify(path),
  };
  return [
    viewport.shape(outlineOf(viewport, thing, corners), attributes),
    kind === "walls" && piers(viewport, thing),
    kind === "axes" && axisBubbles(viewport, thing),
    kind === "openings" && row.sill > 0 && viewport.line(points, { class: "glass" }),
    kind === "voids" && viewport.line([points[0], points[2] ?? points[0]], { class: "span" }),
  ];
}

/** A wall's longest stretch between those that meet it, where its name has room. */
function clearStretch({ points }, walls) {
  const met = walls.flatMap((other) => {
    const point = crossing(points, other.points);
    return point && distanceTo(other.points, point) < METRE / 5 ? offsetOn(points, point) : [];
  });
  const length = distance(...points);
  const cuts = [0, ...met.filter((at) => 0 < at && at < length).toSorted((a, b) => a - b), length];
  const spans = cuts.slice(1).map((end, at) => end - cuts[at]);
  const longest = spans.indexOf(Math.max(...spans));
  return cuts.slice(longest, longest + 2).map((offset) => along(points, offset));
}

function labels(viewport, thing, walls) {
  const { kind, row, points } = thing;
  if (kind === "slabs") {
    const centre = middle(...bounds(points));
    return [
      spanArrows(viewport, centre, row.spans),
      slopeArrow(viewport, thing),
      viewport.text(centre, row.id ?? "", { rise: 27, class: "faint" }),
    ];
  }
  if (kind.endsWith("_loads")) return loadLabel(viewport, thing);
  if (kind !== "walls" && kind !== "beams") return [];
  const result = resultOf(thing);
  const ratio = result?.tone === "missing_data" ? "" : (result?.text ?? "");
  const room = distance(...points) * viewport.scale;
  const rise = (widthOf(viewport, row) * viewport.scale) / 2 + 10;
  const name = [`${row.id ?? ""} ${ratio}`, `${row.id ?? ""}`].find(
    (words) => words.length * LETTER < room,
  );
  const clear = name && walls.length < FEW_WALLS ? clearStretch(thing, walls) : points;
  return [
    name && beside(viewport, clear, name, rise, { class: `name ${result?.tone ?? ""}` }),
    pierLabels(viewport, thing, -rise) ||
      (room > 44 &&
        beside(viewport, clear, metres(distance(...points)), -rise, { class: "faint" })),
  ];
}

function handles(viewport) {
  const [thing, another] = selection();
  if (!thing || another || ["openings", ...CENTRED].includes(thing.kind)) return [];
  return thing.points.map((point, at) =>
    viewport.dot(point, 6, { class: "handle", "data-handle": at }),
  );
}

export function picture(viewport) {
  const shown = things().filter(({ points }) => points.length);
  const walls = shown.filter(({ kind }) => kind === "walls");
  const below = underfoot();
  const [corners, cornersBelow] = [shown, below].map(cornersOf);
  const layer = (...kinds) =>
    shown.filter(({ kind }) => kinds.includes(kind)).map((thing) => body(viewport, thing, corners));
  return [
    grid(viewport),
    layer("slabs", "voids"),
    below.map((thing) =>
      viewport.shape(outlineOf(viewport, thing, cornersBelow), { class: "below" }),
    ),
    layer("axes"),
    layer("walls"),
    overhead().map((wall) =>
      viewport.shape(outlineOf(viewport, wall, new Set()), { class: "above" }),
    ),
    layer("beams", "openings"),
    layer("placed_ties", "line_loads", "point_loads"),
    shown.map((thing) => labels(viewport, thing, walls)),
    flags(viewport, shown),
    state.tool === "select" && handles(viewport),
  ];
}
