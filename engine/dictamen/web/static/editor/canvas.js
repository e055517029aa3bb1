// The plan under the pointer and the keyboard, and the tool in hand.
import { axisTool } from "./axes.js";
import { times } from "./geometry.js";
import { houseTools, planFor } from "./house-tools.js";
import { placed, selection, things } from "./model.js";
import { moveSelection, selecting } from "./moving.js";
import { byId, svg, word } from "./page.js";
import { LIST_OF_TOOL, dip } from "./pens.js";
import { picture } from "./picture.js";
import { removeSelection } from "./properties.js";
import { METRE, choose, edit, on, redo, state, undo } from "./store.js";
import { storeyNames } from "./storeys.js";
import { openings, polygons, rectangles, segments, ties } from "./tools.js";
import { levelling } from "./turning.js";
import {
  drawUnderlay,
  scaling,
  sliding,
  underlay,
  underlayCorners,
  underlayTexts,
} from "./underlay.js";
import { metres } from "./values.js";
import { Viewport, framed } from "./viewport.js";

const ARROWS = { ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowLeft: [-1, 0], ArrowDown: [0, -1] };
const EMPTY_PLAN = [
  [0, 0],
  [12 * METRE, 9 * METRE],
];

const plan = byId("plan");
const typed = byId("typed");
const redraw = framed(() => {
  drawUnderlay(viewport);
  byId("things").replaceChildren(svg("g", {}, underlayTexts(viewport), picture(viewport)));
  byId("sketch").replaceChildren(svg("g", {}, sketch));
});
export const viewport = new Viewport(plan, redraw);

const TOOLS = {
  select: selecting(viewport),
  wall: segments(viewport, "wall"),
  door: openings(viewport, "door"),
  window: openings(viewport, "window"),
  tie: ties(viewport),
  beam: segments(viewport, "beam"),
  slab: rectangles(viewport, "slab"),
  polygon: polygons(viewport),
  void: rectangles(viewport, "void"),
  ...houseTools(viewport),
  axis: axisTool(viewport),
  level: levelling(viewport),
  scale: scaling(viewport),
  slide: sliding(),
};

let sketch = [];
let lastPointer = null;
const tool = () => TOOLS[state.tool];

/** `plan` is the one to show. Left out, it is the nearest that the tool can draw on. */
export function takeTool(name, plan = planFor(name)) {
  tool().cancel?.();
  dip(name, selection()[0]);
  typed.value = "";
  sketch = [];
  const tab = name in LIST_OF_TOOL || name === "tie" ? "element" : state.tab;
  choose({ ...plan, tool: name, selected: name === "select" ? state.selected : [], tab });
}

export function fit() {
  const drawn = storeyNames()
    .flatMap((storey) => things(storey))
    .concat(placed(["axes"]))
    .flatMap(({ points }) => points);
  const points =
    drawn.length > 1 && !(underlay() && !underlay().scaled) ? drawn : underlayCorners();
  viewport.fit(points.length ? points : EMPTY_PLAN);
}

function follow(event = lastPointer) {
  if (!(lastPointer = event)) return redraw();
  const point = viewport.pointOf(event);
  sketch = tool().move(point, event);
  byId("pointer").textContent = `${point.map(metres).join("; ")} m`;
  redraw();
}

for (const [type, step] of [
  ["pointerdown", "press"],
  ["pointerup", "release"],
]) {
  plan.addEventListener(type, (event) => {
    if (event.button) return;
    // A box that is being typed in gives its value before the plan is touched.
    if (step === "press") plan.focus();
    tool()[step]?.(viewport.pointOf(event), event);
    follow(event);
  });
}
plan.addEventListener("pointermove", follow);
plan.addEventListener("dblclick", () => {
  tool().finish?.();
  follow();
});

function escape() {
  if (typed.value) typed.value = "";
  else if (!tool().cancel?.()) {
    if (state.tool !== "select") takeTool("select");
    else choose({ selected: [], tab: "verdict" });
  }
  plan.focus();
}

function enter(arrow) {
  if (!typed.value.trim()) tool().finish?.();
  else if (tool().type?.(typed.value, arrow)) typed.value = "";
  else return typed.setAttribute("aria-invalid", "true");
  plan.focus();
}

function shortcut(key, shiftKey) {
  if (key === "z") (shiftKey ? redo : undo)();
  else if (key === "y") redo();
  else if (key === "a") {
    takeTool("select");
    choose({
      selected: things()
        .map(({ path }) => path)
        .filter((path) => path.length === 2 && path[0] !== "axes"),
      tab: "element",
    });
  } else return false;
  tool().cancel?.();
  return true;
}

/** Whether the key was used. */
function keyed({ key, target, ctrlKey, metaKey, altKey, shiftKey }) {
  if (target === typed) {
    typed.removeAttribute("aria-invalid");
    if (key === "Escape") escape();
    else if (key === "Enter" || (key in ARROWS && typed.value)) enter(ARROWS[key]);
    else return false;
    return true;
  }
  const typing = target.matches(".sheet input") && target.value !== target.defaultValue;
  if (key === "Escape") {
    if (typing) target.value = target.defaultValue;
    else escape();
    return true;
  }
  const inBox = target.matches("input, select");
  if (typing || altKey || (inBox && key === "a")) return false;
  if (ctrlKey || metaKey) return shortcut(key.toLowerCase(), shiftKey);
  if (inBox) return false;
  if (target.closest("#stack") && key in ARROWS) return false;
  const toolButton = [...byId("tools").children].find(
    ({ dataset }) => dataset.key === key.toUpperCase(),
  );
  if (toolButton) toolButton.click();
  else if (/^[-\d.]$/.test(key) && tool().type) {
    typed.focus();
    return false; // The key is then typed there.
  } else if (key === "Enter" && target === plan) enter();
  else if (key === "Delete" || key === "Backspace") removeSelection();
  else if (key === "Home") fit();
  else if (key in ARROWS && selection().length) {
    edit(() => moveSelection(times(ARROWS[key], (shiftKey ? 0.01 : 0.05) * METRE)));
  } else return false;
  return true;
}

document.addEventListener("keydown", (event) => {
  if (!keyed(event)) return;
  event.preventDefault();
  follow();
});

on("view", () => {
  if (["scale", "slide", "level"].includes(state.tool) && !underlay()) state.tool = "select";
  plan.dataset.tool = state.tool;
  byId("hint").textContent = word(`hint_${state.tool}`);
  typed.parentNode.hidden = !tool().type;
  redraw();
});
