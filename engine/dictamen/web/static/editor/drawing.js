// The page that reads a drawing: its layers and units, each storey's region, and their alignment.
import { choice, chosen, confirmedScale, isInView, takePage, unscaled } from "./choices.js";
import { add, band, bounds, distance, minus, nearest, rectangle, within } from "./geometry.js";
import { lettering } from "./lettering.js";
import { button, byId, given, html, menu, svg, update, word } from "./page.js";
import { sheetControls } from "./pages.js";
import { askAloud } from "./server.js";
import { Viewport, framed } from "./viewport.js";

const REACH = 10;

let seen = { plans: [], storeys: [] };
let stacking = null; // The storey being aligned over the one below.
let drag = null;
let ticket = 0;

const corners = (line) => [line.slice(0, 2), line.slice(2, 4)];
const strokes = (lines) => lines.map(([x1, y1, x2, y2]) => `M${x1} ${y1}L${x2} ${y2}`).join("");
const local = (point) => minus(point, given.origin);
const metresIn = () => given.units[seen.units] ?? 1;

let layers;
function layOut() {
  layers = new Map(
    given.layers.map(({ name, lines }) => [name, svg("path", { d: strokes(lines) })]),
  );
  byId("underlay").replaceChildren(...layers.values());
}

async function showPage(page, scale = confirmedScale(page)) {
  const shown = await askAloud("sheet", { ...given.file, page, scale: scale ?? "" });
  if (!shown) return drawChoices();
  if (!takePage(shown)) return refresh();
  [stacking, seen] = [null, { plans: [], storeys: [] }];
  await begin();
}

/** Walls and unpaired lines, in the drawing's units from its origin. */
function found({ walls, openings, unpaired }, tone, shift = [0, 0]) {
  const moved = (line) => corners(line).map((point) => local(add(point, shift)));
  const outline = (wall) => `M${band(moved(wall), wall[4]).join("L")}Z`;
  return [
    svg("path", { class: `found ${tone}`, d: walls.map(outline).join("") }),
    svg("path", { class: "holes", d: strokes(openings.map((line) => moved(line).flat())) }),
    !stacking &&
      svg("path", { class: "unpaired", d: strokes(unpaired.map((line) => moved(line).flat())) }),
  ];
}

/** What lays the storey in hand over the one below, where that is in the drawing. */
const shiftOf = (at) =>
  minus(choice.storeys[at].offset ?? seen.storeys[at].offset, seen.storeys[at - 1].offset);

function drawWalls() {
  const { whole, storeys } = seen;
  const shown = stacking
    ? [found(storeys[stacking - 1], "lower"), found(storeys[stacking], "upper", shiftOf(stacking))]
    : [
        whole && found(whole, storeys.length ? "other" : ""),
        storeys.map((storey, at) => isInView(choice.storeys[at]) && found(storey, "")),
      ];
  byId("things").replaceChildren(svg("g", {}, shown));
  byId("underlay").classList.toggle("unseen-layer", Boolean(stacking));
}

function frame(region, label, attributes) {
  const [low, high] = corners(region);
  return [
    viewport.shape(rectangle(low, high), attributes),
    viewport.text([(low[0] + high[0]) / 2, high[1]], label, { rise: 12, class: "measure" }),
  ];
}

/** Of the walls in a region, between their axes, to hold against the drawing's dimensions. */
function sizeOf(region) {
  const ends = (seen.whole?.walls ?? [])
    .flatMap(corners)
    .filter((end) => within(corners(region), end));
  if (!ends.length) return "";
  const sides = minus(...bounds(ends).toReversed()).map((side) => (side * metresIn()).toFixed(2));
  return `· ${sides.join(" × ")} m`;
}

const untaken = () =>
  seen.plans.filter(
    (plan) =>
      !choice.storeys.filter(isInView).some(({ region }) =>
        within(
          corners(region),
          add(...corners(plan)).map((sum) => sum / 2),
        ),
      ),
  );

const redraw = framed(() => {
  for (const id of ["underlay", "things"])
    byId(id).setAttribute("transform", viewport.transform(given.origin));
  byId("sketch").replaceChildren(
    svg(
      "g",
      {},
      !stacking && [
        lettering(viewport, given.texts, (point) => add(point, given.origin)),
        untaken().map((plan) =>
          frame(plan, `${word("take_plan")} ${sizeOf(plan)}`, { class: "offered" }),
        ),
        choice.storeys
          .filter(isInView)
          .map(({ name, region }) =>
            frame(region, `${word("storey", { name })} ${sizeOf(region)}`, { class: "region" }),
          ),
        drag?.end && viewport.shape(rectangle(drag.start, drag.end), { class: "box" }),
      ],
    ),
  );
});
const viewport = new Viewport(byId("plan"), redraw);

function fit() {
  const regions = stacking ? [choice.storeys[stacking - 1].region] : seen.plans;
  const lines = regions.length ? regions : (seen.whole?.walls ?? []);
  const every = () =>
    given.layers
      .flatMap((layer) => layer.lines.flatMap(corners))
      .map((point) => add(point, given.origin));
  viewport.fit(lines.length ? lines.flatMap(corners) : [given.origin, ...every()]);
}

async function refresh() {
  const mine = ++ticket;
  byId("create").disabled = true;
  drawChoices();
  const answer = await askAloud("walls", given.file, chosen());
  if (mine !== ticket) return;
  seen = answer ?? { plans: [], storeys: [] };
  if (!seen.storeys[stacking]) stacking = null;
  byId("create").disabled = !seen.storeys.length || Boolean(unscaled());
  drawChoices();
  drawWalls();
  redraw();
}

function addStorey(region) {
  let number = choice.storeys.length + 1;
  while (choice.storeys.some(({ name }) => name === `${number}`)) number += 1;
  choice.storeys.push({ name: `${number}`, region, page: given.sheet?.page });
  return refresh();
}

function change(make) {
  make();
  refresh();
}

function layerRow({ name, count }) {
  const on = choice.layers.includes(name);
  const onchange = () =>
    change(
      () =>
        (choice.layers = on
          ? choice.layers.filter((own) => own !== name)
          : [...choice.layers, name]),
    );
  return html(
    "label",
    { "data-key": name },
    html("input", { type: "checkbox", checked: on, value: name, onchange }),
    html("span", { class: "grow" }, name),
    html("span", { class: "muted" }, `${count}`),
  );
}

function storeyRow(storey, at) {
  const rename = ({ target }) =>
    change(() => {
      target.defaultValue = target.value;
      const name = target.value.trim();
      if (name && !choice.storeys.some((other) => other.name === name)) storey.name = name;
    });
  const remove = () =>
    change(() => {
      choice.storeys.splice(at, 1);
      for (const other of choice.storeys.slice(at)) delete other.offset;
      [stacking, seen.storeys] = [null, []];
    });
  const align = () => {
    stacking = stacking === at ? null : at;
    drawChoices();
    drawWalls();
    fit();
  };
  return html(
    "li",
    {},
    html(
      "div",
      { class: "buttons" },
      html("input", {
        value: storey.name,
        onchange: rename,
        class: "grow",
        "aria-label": word("storey", { name: at + 1 }),
      }),
      at > 0 &&
        seen.storeys[at] &&
        button(word("align"), align, {
          "aria-pressed": String(stacking === at),
          "data-key": "align",
        }),
      button(word("remove"), remove),
    ),
    html(
      "small",
      {},
      given.sheet?.pages > 1 && `${word("page")} ${storey.page}. `,
      seen.storeys[at]?.summary,
    ),
  );
}

function drawChoices() {
  for (const { name, hidden } of given.layers) {
    layers
      .get(name)
      .setAttribute(
        "class",
        choice.layers.includes(name) ? "traced" : hidden ? "unseen-layer" : "traced other",
      );
  }
  byId("underlay").append(...choice.layers.map((name) => layers.get(name)));
  update(byId("layers"), given.layers.map(layerRow));
  const inferred =
    !choice.units && seen.units ? word("inferred", { units: seen.units }) : word("infer");
  const onchange = ({ target }) => change(() => (choice.units = target.value));
  update(
    byId("units"),
    !given.sheet &&
      menu(
        [["", inferred], ...Object.keys(given.units).map((unit) => [unit, unit])],
        choice.units,
        {
          onchange,
          "aria-labelledby": "units-title",
        },
      ),
    seen.header &&
      seen.units &&
      seen.header !== seen.units &&
      html("small", {}, word("header_units", { units: seen.header })),
    html(
      "small",
      {},
      seen.trouble ??
        seen.whole?.summary ??
        (seen.units === null && !given.sheet?.scan && word("no_walls")),
    ),
  );
  if (given.sheet) update(byId("sheet-choice"), sheetControls(given.sheet, showPage));
  update(
    byId("chosen"),
    choice.storeys.map(storeyRow),
    unscaled() &&
      html(
        "li",
        { class: "note warning", "data-key": "unscaled" },
        word("scale_unconfirmed", unscaled()),
      ),
  );
  byId("hint").textContent = word(stacking ? "hint_align" : "hint_regions");
}

/** Moves the storey in hand with the pointer, and onto an end of a wall below if one is near. */
function slide(point) {
  const ends = (at) => seen.storeys[at].walls.flatMap(corners);
  const shift = add(drag.shift, minus(point, drag.start));
  const held = nearest(
    ends(stacking),
    (end) => distance(add(end, drag.shift), drag.start),
    Infinity,
  );
  const target =
    held &&
    nearest(ends(stacking - 1), (end) => distance(end, add(held, shift)), REACH / viewport.scale);
  choice.storeys[stacking].offset = add(
    seen.storeys[stacking - 1].offset,
    target ? minus(target, held) : shift,
  );
  drawWalls();
}

const POINTER = {
  pointerdown: (point) => (drag = { start: point, shift: stacking && shiftOf(stacking) }),
  pointermove(point) {
    byId("pointer").textContent = `${point.map((at) => (at * metresIn()).toFixed(2)).join("; ")} m`;
    if (!drag || (!drag.end && distance(point, drag.start) * viewport.scale < 4)) return;
    drag.end = point;
    if (stacking) slide(point);
  },
  pointerup(point) {
    if (!drag) return;
    const { start, end } = drag;
    drag = null;
    const region = end
      ? bounds([start, end]).flat()
      : untaken().find((plan) => within(corners(plan), point));
    if (stacking) refresh();
    else if (region) addStorey(region);
  },
};
for (const [type, react] of Object.entries(POINTER)) {
  byId("plan").addEventListener(type, (event) => {
    if (event.button > 0) return;
    react(viewport.pointOf(event));
    redraw();
  });
}

byId("closer").onclick = () => viewport.zoom(1.3);
byId("farther").onclick = () => viewport.zoom(1 / 1.3);
byId("fit").onclick = fit;
byId("create").onclick = async () => {
  const answer = await askAloud("import", given.file, chosen());
  if (answer) busy.go(answer.go);
};

async function begin() {
  layOut();
  drawWalls();
  fit();
  await refresh();
  fit();
  if (seen.plans.length === 1 && !choice.storeys.length) addStorey(seen.plans[0]);
}

await begin();
