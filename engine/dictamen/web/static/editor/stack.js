// The storeys stacked, seen from above at an angle. A drag or the arrows turn the view.
import { bounds, clamp, cross, middle, minus, turned } from "./geometry.js";
import { byId, svg, word } from "./page.js";
import { tiers } from "./solids.js";
import { on, state } from "./store.js";
import { framed } from "./viewport.js";

/** @import { Point } from "./types.js" */
/** @import { Prism, Tier } from "./solids.js" */
/** @typedef {(corner: number[]) => Point} Projection */

const MARGIN = 70;
/** @type {Record<string, number[]>} */
const ARROWS = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, 10], ArrowDown: [0, -10] };

const stack = byId("stack");
/** In degrees: about the vertical, and of the eye over the horizon. */
const eye = { turn: -30, elevation: 25 };
let isShown = false;

/** @param {number[]} corner In the plan as it is turned: x goes right, and y away from the eye. */
const fromEye = ([x, y]) => turned([x, y], eye.turn);

/** @type {Projection} To the plane of the picture, with y upwards. */
function projected(corner) {
  const [x, away] = fromEye(corner);
  const elevation = (eye.elevation * Math.PI) / 180;
  return [x, away * Math.sin(elevation) + corner[2] * Math.cos(elevation)];
}

/** @param {Tier} tier */
const cornersOf = ({ prisms, slabs }) => [
  ...prisms.flatMap(({ base, foot, top }) => [foot, top].map((z) => [...base[0], z])),
  ...slabs.flat(2),
];

/**
 * The projection onto the screen under which some corners fill it.
 * @param {number[][]} corners
 * @returns {Projection}
 */
function fitted(corners) {
  const [low, high] = bounds(corners.map(projected));
  const size = [stack.clientWidth, stack.clientHeight];
  const scales = size.map((side, axis) => (side - 2 * MARGIN) / (high[axis] - low[axis] || 1));
  const scale = Math.min(...scales);
  return (corner) => {
    const [x, y] = minus(projected(corner), middle(low, high));
    return [size[0] / 2 + x * scale, size[1] / 2 - y * scale];
  };
}

/** @type {(toScreen: Projection, ring: number[][]) => string} */
const outline = (toScreen, ring) =>
  `M${ring.map((corner) => toScreen(corner).map((at) => at.toFixed(1))).join("L")}Z`;

/**
 * The sides that face the eye, and the top. The corners of a base go clockwise.
 * @param {Prism} prism
 * @param {Projection} toScreen
 */
function faces({ base, foot, top, tone }, toScreen) {
  /** @type {(ring: number[][], side: string) => SVGElement} */
  const face = (ring, side) =>
    svg("path", { d: outline(toScreen, ring), class: `${tone} ${side}` });
  const sides = base.flatMap((start, at) => {
    const end = base[(at + 1) % base.length];
    const [dx, dy] = minus(end, start);
    if (cross(fromEye([dx, dy]), [0, 1]) >= 0) return [];
    const ring = [foot, top].flatMap((z) => [start, end].map((point) => [...point, z]));
    const side = Math.abs(dx) > Math.abs(dy) ? "side-x" : "side-y";
    return face([ring[0], ring[1], ring[3], ring[2]], side);
  });
  const lid = base.map((point) => [...point, top]);
  return [sides, face(lid, "top")];
}

/**
 * @param {Tier} tier
 * @param {Projection} toScreen
 */
function painted(tier, toScreen) {
  const away = (/** @type {Prism} */ { base }) =>
    fromEye(middle(base[0], base[base.length >> 1]))[1];
  const farFirst = tier.prisms.toSorted((a, b) => away(b) - away(a) || a.foot - b.foot);
  const halfway = tier.prisms.map(({ base }) => toScreen([...base[0], (tier.foot + tier.top) / 2]));
  const [leftmost] = halfway.toSorted((a, b) => a[0] - b[0]);
  const slabs = tier.slabs.map((rings) => rings.map((ring) => outline(toScreen, ring)).join(""));
  return svg(
    "g",
    { "data-storey": tier.name },
    farFirst.map((prism) => faces(prism, toScreen)),
    slabs.map((d) => svg("path", { d, class: "slabs" })),
    tier.name &&
      leftmost &&
      svg("text", { x: 8, y: leftmost[1] }, word("storey", { name: tier.name })),
  );
}

const redraw = framed(() => {
  if (!isShown) return;
  const shown = tiers();
  const corners = shown.flatMap(cornersOf);
  if (!corners.length) return stack.replaceChildren();
  const toScreen = fitted(corners);
  stack.replaceChildren(...shown.map((tier) => painted(tier, toScreen)));
});

/** @param {number[]} degrees To turn by, and to raise the eye by. */
function orbit([turn, elevation]) {
  eye.turn += turn;
  eye.elevation = clamp(eye.elevation + elevation, 0, 90);
  redraw();
}

/** @param {boolean} shown */
function show(shown) {
  isShown = shown;
  byId("editor").classList.toggle("stacked", shown);
  byId("show-stack").setAttribute("aria-pressed", String(shown));
  byId("hint").textContent = word(shown ? "hint_stack" : `hint_${state.tool}`);
  redraw();
}

export function toggleStack() {
  show(!isShown);
  byId(isShown ? "stack" : "plan").focus();
}

stack.addEventListener("pointerdown", ({ pointerId }) => stack.setPointerCapture(pointerId));
stack.addEventListener("pointermove", ({ buttons, movementX, movementY }) => {
  if (buttons) orbit([movementX / 2, movementY / 3]);
});
stack.addEventListener("keydown", ({ key }) => {
  if (key in ARROWS) orbit(ARROWS[key]);
  else if (key === "Escape") toggleStack();
});
for (const id of ["tools", "storeys", "roof"])
  byId(id).addEventListener("click", () => show(false));
new ResizeObserver(redraw).observe(stack);
on("view", () => isShown && show(true));
