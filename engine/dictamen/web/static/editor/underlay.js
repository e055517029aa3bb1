// What a storey is traced over: a picture or a drawing's lines. `size` is the length in the project
// of one pixel or one unit of the drawing, and (x, y) is where its origin lies. It is
// turned about that origin by `turn` degrees, anticlockwise.
import { add, distance, minus, nearest, times, turned } from "./geometry.js";
import { lettering } from "./lettering.js";
import { button, byId, html, svg, word } from "./page.js";
import { beside } from "./picture.js";
import { address, ask, askAloud } from "./server.js";
import { METRE, announce, choose, edit, preview, state } from "./store.js";
import { turnControls } from "./turning.js";
import { lengthOf, metres } from "./values.js";

const FIRST_WIDTH = 20 * METRE;
const loaded = new Map();

export const underlay = () => state.underlays[state.storey];

async function load({ file, kind }) {
  if (kind === "lines") {
    const { lines, width, height, texts } = await ask("underlay", { file });
    const d = lines.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join("");
    const corners = lines.flatMap((line) => [line.slice(0, 2), line.slice(2)]);
    return { node: svg("path", { d, class: "traced" }), width, height, corners, texts };
  }
  const href = address("underlay", { file });
  const image = Object.assign(new Image(), { src: href });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const transform = `matrix(1 0 0 -1 0 ${height})`;
  return { node: svg("image", { href, width, height, transform }), width, height, corners: [] };
}

/** It is undefined until it has come, and then the plan is drawn again. */
function content(sheet) {
  if (!loaded.has(sheet.file)) {
    loaded.set(sheet.file, undefined);
    load(sheet).then(
      (found) => loaded.set(sheet.file, found) && announce("view"),
      () => {},
    );
  }
  return loaded.get(sheet.file);
}

export function underlayCorners() {
  const sheet = underlay();
  const found = sheet && content(sheet);
  return found
    ? [
        [0, 0],
        [found.width, found.height],
        [found.width, 0],
        [0, found.height],
      ].map((point) => inPlan(sheet, point))
    : [];
}

const inPlan = (sheet, point) =>
  add([sheet.x, sheet.y], turned(times(point, sheet.size), sheet.turn ?? 0));

/** The corner of the underlay's lines that is near a point, or else the point. */
export function onUnderlay(viewport, raw) {
  const sheet = underlay();
  const own = turned(times(minus(raw, [sheet.x, sheet.y]), 1 / sheet.size), -(sheet.turn ?? 0));
  const reach = 9 / viewport.scale / sheet.size;
  const corner = nearest(content(sheet)?.corners ?? [], (point) => distance(point, own), reach);
  return corner ? inPlan(sheet, corner) : raw;
}

export async function loadUnderlay() {
  loaded.set(underlay().file, await load(underlay()));
}

const isShown = (sheet) => Boolean(sheet) && !sheet.hidden && !state.roof;

export function underlayTexts(viewport) {
  const sheet = underlay();
  const texts = (isShown(sheet) && content(sheet)?.texts) || [];
  return lettering(viewport, texts, (point) => inPlan(sheet, point));
}

export function drawUnderlay(viewport) {
  const [layer, sheet] = [byId("underlay"), underlay()];
  const node = isShown(sheet) && content(sheet)?.node;
  if (layer.firstChild !== node) layer.replaceChildren(node || "");
  if (!node) return;
  const placing = viewport.transform([sheet.x, sheet.y], sheet.size);
  layer.setAttribute("transform", `${placing} rotate(${sheet.turn ?? 0})`);
}

/** Resolves to whether there is a new underlay. */
async function lay(view, query, body) {
  const sheet = await askAloud(view, query, body);
  if (!sheet) return false;
  try {
    loaded.set(sheet.file, await load(sheet));
  } catch {
    byId("notice").textContent = word("bad_image");
    return false;
  }
  const old = underlay();
  // Another page of the same PDF is most likely at the same scale.
  const kept = sheet.source && old?.source === sheet.source ? old : { x: 0, y: 0 };
  const size =
    kept.size ?? (sheet.metres * METRE || FIRST_WIDTH / (loaded.get(sheet.file).width || 1));
  const { x, y, turn, scaled } = kept;
  const placing = { x, y, size, turn, scaled };
  edit(() => (state.underlays[state.storey] = { name: old?.name, ...sheet, ...placing }));
  return true;
}

export async function chooseUnderlay(file, fit) {
  if (!(await lay("underlay", { name: file.name }, file))) return;
  fit();
  byId("take-scale").click();
}

export function scaling(viewport) {
  let points = [];
  const aim = (raw) => onUnderlay(viewport, raw);
  return {
    press(raw) {
      points = [...(points.length < 2 ? points : []), aim(raw)];
    },
    release() {
      if (points.length === 2) byId("typed").focus();
    },
    move(raw) {
      const shown = [...points, aim(raw)].slice(0, 2);
      const label = () => (underlay().scaled ? `${metres(distance(...shown))} m` : "?");
      return [
        shown.map((point) => viewport.dot(point, 5, { class: "aim" })),
        shown.length === 2 && [
          viewport.line(shown, { class: "known" }),
          beside(viewport, shown, label(), 14, { class: "measure" }),
        ],
      ];
    },
    type(typed) {
      const factor = points.length === 2 ? lengthOf(typed) / distance(...points) : NaN;
      if (!(factor > 0 && Number.isFinite(factor))) return false;
      const [fixed] = points;
      edit(() => {
        const sheet = underlay();
        const [x, y] = add(fixed, times(minus([sheet.x, sheet.y], fixed), factor));
        Object.assign(sheet, { x, y, size: sheet.size * factor, scaled: true });
      });
      viewport.zoom(1 / factor, fixed);
      byId("tool-wall").click();
      return true;
    },
    cancel: () => points.splice(0).length > 0,
  };
}

export function sliding() {
  let start = null;
  return {
    press: (raw) => (start = raw),
    move(raw) {
      if (!start) return [];
      preview(() => {
        const [x, y] = add([underlay().x, underlay().y], minus(raw, start));
        Object.assign(underlay(), { x, y });
      });
      return [];
    },
    release() {
      start = null;
      edit();
    },
  };
}

/** The controls above the plan. */
export function underlayControls(takeTool) {
  const sheet = underlay();
  const pick = button(word("trace"), () => byId("underlay-file").click(), {
    "data-key": "pick",
    title: word("trace_help"),
  });
  if (!sheet) return [pick];
  const tool = (name, label, more) =>
    button(word(label), () => takeTool(name), {
      id: `take-${name}`,
      "aria-pressed": String(state.tool === name),
      ...more,
    });
  const turn = ({ target }) =>
    lay("page", { source: sheet.source, page: target.value, name: sheet.name }, "");
  const drop = () => {
    edit(() => delete state.underlays[state.storey]);
    choose({ tool: "select" });
  };
  return [
    html(
      "label",
      { title: sheet.name },
      html("input", {
        type: "checkbox",
        checked: !sheet.hidden,
        onchange: () => edit(() => (underlay().hidden = !sheet.hidden)),
      }),
      word("underlay"),
    ),
    sheet.pages > 1 &&
      html(
        "label",
        { "data-key": "page" },
        word("page"),
        html("input", {
          type: "number",
          min: 1,
          max: sheet.pages,
          value: sheet.page,
          onchange: turn,
        }),
      ),
    tool("scale", sheet.scaled ? "scale" : "unscaled", { class: !sheet.scaled && "warning" }),
    tool("slide", "slide"),
    tool("level", "level"),
    state.tool === "level" && turnControls(),
    button("✕", drop, { title: word("drop_underlay"), "aria-label": word("drop_underlay") }),
  ];
}
