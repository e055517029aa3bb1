// The panel's forms: of what is chosen or about to be drawn, the materials, actions and project.
import { box, boxAt, fold, form, listForm } from "./forms.js";
import { distance } from "./geometry.js";
import { confirmChosen } from "./guesses.js";
import {
  DRAWN,
  ENDS,
  FROM_ENDS,
  SEGMENTS,
  place,
  remove,
  selection,
  setLength,
  thingAt,
  things,
} from "./model.js";
import { button, given, html, word } from "./page.js";
import { LIST_OF_TOOL, pen, penFields } from "./pens.js";
import { resultOf } from "./picture.js";
import { proposalButton } from "./proposals.js";
import { announce, choose, edit, put, state } from "./store.js";
import { removeStorey, renameStorey, storeyNames, storeyPosition } from "./storeys.js";
import { fieldAt, metres } from "./values.js";

const MATERIALS = ["masonry", "ties"];
const ACTIONS = ["seismic", "wind", "preset", "combinations", "analysis"];
const IN_PLAN = ["storey", "outline", "voids", ...ENDS];

const heading = (title) => html("h3", { "data-key": title }, title);
const listOf = (kind) => fieldAt(kind === "openings" ? ["walls", kind] : [kind]);

export function removeSelection() {
  edit(() => {
    remove(state.selected);
    state.selected = [];
  });
}

function penForm() {
  const list = LIST_OF_TOOL[state.tool];
  const keep = (name) => (value) => {
    put([name], value, pen(state.tool));
    announce("view");
  };
  return [
    heading(word("pen")),
    penFields(state.tool).map((name) =>
      box(listOf(list), name, [pen(state.tool)], keep(name), { key: `pen.${name}` }),
    ),
    ["slab", "polygon"].includes(state.tool) && proposalButton("slabs"),
    state.tool === "parapet" && state.roof && proposalButton("parapets"),
  ];
}

/** Boxes for where a thing lies. They take only numbers, as the plan is drawn from them. */
function geometry(thing) {
  const { kind, points, path, row } = thing;
  const isSegment = SEGMENTS.includes(kind);
  const numeric = (name, value, keep) =>
    box(listOf("walls"), name, [{ [name]: value }], (typed) =>
      edit(() => typeof typed === "number" && keep(thingAt(path), typed)),
    );
  const corners = isSegment ? points : [points[0], points[2]];
  const coordinate = (name, at) =>
    numeric(name, corners.flat()[at], (fresh, typed) => {
      if (!isSegment) return (fresh.row[name] = typed);
      const [x1, y1, x2, y2] = corners.flat().with(at, typed);
      place(fresh, [
        [x1, y1],
        [x2, y2],
      ]);
    });
  return [
    isSegment &&
      numeric(
        "length",
        distance(...points),
        (fresh, typed) => typed > 0 && setLength(fresh, typed),
      ),
    row.outline
      ? fold("outline", fieldAt([...path, "outline"]).label, false, listForm([...path, "outline"]))
      : (isSegment || "x1" in row) && html("div", { class: "pairs" }, ENDS.map(coordinate)),
  ];
}

function results(thing) {
  const { checks: own = [], piers = [] } = resultOf(thing) ?? {};
  const ofPiers = piers.map((pier) => ({
    ...pier,
    label: `${word("pier", { start: metres(pier.start), end: metres(pier.end) })}: ${pier.label}`,
  }));
  const checks = [...own, ...ofPiers].filter(({ tone }) => tone !== "missing_data");
  return html(
    "ul",
    { class: "results" },
    checks.map(({ label, tone, text }) =>
      html("li", {}, html("span", { class: `badge ${tone}` }, text), label),
    ),
  );
}

function selectionForm(chosen) {
  const kinds = [...new Set(chosen.map(({ kind }) => kind))];
  const sections = kinds.map((kind) => {
    const own = chosen.filter((thing) => thing.kind === kind);
    const field = fieldAt(own[0].path);
    const alone = chosen.length === 1;
    const isPlaced = own.some(({ points }) => points.length);
    const derived = kind === "walls" && isPlaced ? FROM_ENDS : [];
    const without = [
      ...(isPlaced ? IN_PLAN : []),
      ...derived,
      "guess",
      ...(own.length > 1 ? ["id"] : []),
    ];
    return html(
      "section",
      { "data-key": own.map(({ path }) => path.join(".")).join(" ") },
      heading(
        own.length === 1
          ? `${field.singular} ${own[0].row.id ?? ""}`
          : `${field.label}: ${own.length}`,
      ),
      alone && results(own[0]),
      alone && isPlaced && geometry(own[0]),
      form(
        own.map(({ path }) => path),
        { without },
      ),
    );
  });
  return [
    confirmChosen(chosen),
    sections,
    html("p", {}, button(word("delete"), removeSelection, { id: "delete" })),
  ];
}

function storeyForm() {
  const at = storeyPosition();
  const rename = (id) => edit(() => id && !storeyNames().includes(id) && renameStorey(id));
  const lost = things().filter(({ points }) => !points.length);
  const pick = ({ path, row }) =>
    button(`${fieldAt(path).singular} ${row.id ?? ""}`, () => choose({ selected: [path] }));
  return [
    heading(word("storey", { name: state.storey })),
    box(listOf("storeys"), "id", [{ id: state.storey }], rename, { key: "storey" }),
    at >= 0 && form([["storeys", at]], { without: ["id"] }),
    storeyNames().length > 1 &&
      html(
        "p",
        {},
        button(word("remove_storey"), () => edit(removeStorey)),
      ),
    lost.length > 0 && [heading(word("unplaced")), html("p", { class: "buttons" }, lost.map(pick))],
    html("p", { class: "muted" }, word("pick_something")),
  ];
}

export function elementTab() {
  if (state.tool in LIST_OF_TOOL) return penForm();
  if (state.tool === "tie") {
    return [html("p", {}, word("ties_help")), proposalButton("ties")];
  }
  if (selection().length) return selectionForm(selection());
  return state.roof ? [html("p", { class: "muted" }, word("roof_help"))] : storeyForm();
}

const section = (name) => [
  heading(fieldAt([name]).label),
  html(
    "div",
    { "data-key": name },
    fieldAt([name]).type === "list" ? listForm([name]) : form([[name]]),
  ),
];

export const materialsTab = () => MATERIALS.map(section);

/** The project's own preset gives its combinations, which are shown while none is typed. */
export function actionsTab() {
  const offered =
    !state.project.combinations &&
    given.fields.presets?.[state.project.preset]?.values.combinations;
  const preset = [
    boxAt([["preset"]]),
    offered && html("p", {}, offered.map(({ name }) => name).join(" · ")),
  ];
  return ACTIONS.filter((name) => name !== "preset").map((name) =>
    section(name).toSpliced(1, 0, name === "combinations" && preset),
  );
}

export function projectTab() {
  const elsewhere = ["format", "units", "storeys", ...MATERIALS, ...ACTIONS, ...DRAWN];
  return [
    form([[]], { without: [...elsewhere, "permit"] }),
    section("permit"),
    html("p", { class: "muted small" }, word("kept_in"), " ", html("code", {}, given.file)),
  ];
}

export const tabOf = ([list]) =>
  MATERIALS.includes(list) ? "materials" : ACTIONS.includes(list) ? "actions" : "project";
