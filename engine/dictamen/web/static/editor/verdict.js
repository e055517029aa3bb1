// The verdict, and what stands in its way.
import { fold } from "./forms.js";
import { lightFloors } from "./floors.js";
import { guessedThings, hasGuesses } from "./guesses.js";
import { planOf } from "./house-tools.js";
import { DRAWN, rows, thingAt } from "./model.js";
import { usualOffer, windQuestion } from "./offers.js";
import { button, byId, given, html, update, word } from "./page.js";
import { tabOf } from "./properties.js";
import { proposalsDue } from "./proposals.js";
import { isCurrent } from "./saving.js";
import { canUndo, choose, edit, state, valueAt } from "./store.js";

const FAULTS_OVER_PLAN = 3;
const FORCES = ["loads", "weight", "Vu_x", "Vu_y", "drift_x", "drift_y"];

/** Goes to what a message is about. */
export function reveal(paths) {
  const drawn = paths.filter(
    (path) => DRAWN.includes(path[0]) && valueAt(path.slice(0, 2)) && path.length > 1,
  );
  if (drawn.length) {
    const planAt = (path) => planOf(path[0], valueAt(path.slice(0, 2)));
    const isAlike = (a, b) => a.storey === b.storey && a.roof === b.roof;
    const plan = drawn.map(planAt).find((own) => isAlike(own, state)) ?? planAt(drawn[0]);
    const selected = drawn
      .filter((path) => isAlike(planAt(path), plan))
      .map((path) => path.slice(0, path[2] === "openings" && path.length > 3 ? 4 : 2));
    choose({ ...plan, selected, tool: "select", tab: drawn[0].length > 2 ? "element" : "verdict" });
  } else if (paths[0]?.[0] === "storeys") {
    choose({
      storey: rows("storeys")[paths[0][1]]?.id ?? state.storey,
      roof: false,
      selected: [],
      tool: "select",
      tab: "element",
    });
  } else if (paths[0]?.length) choose({ tab: tabOf(paths[0]) });
}

export const entry = (paths, ...content) =>
  html(
    "li",
    {},
    button(content, () => reveal(paths), { class: "entry" }),
  );

export const finding = ({ tone, badge, text, where, paths }) =>
  entry(
    paths,
    html("span", { class: `badge ${tone}` }, badge),
    html("span", {}, text, html("small", {}, where)),
  );

const problem =
  (tone) =>
  ({ place, text, path }) =>
    entry(
      [path],
      html("span", { class: `badge ${tone}` }, "!"),
      html("span", {}, text, html("small", {}, place)),
    );

/** What the plan does not show, or may show wrongly. */
function cautions() {
  const unplaced = rows("walls").filter((_, at) => !thingAt(["walls", at]).points.length).length;
  const unscaled = Object.keys(state.underlays).filter((storey) => !state.underlays[storey].scaled);
  return [
    unplaced > 0 && word("unplaced_walls", { n: unplaced }),
    ...unscaled.map((name) => word("unscaled_storey", { name })),
  ].map((said) => said && html("p", { class: "note warning", "data-key": said }, said));
}

function typedForces() {
  const typed = rows("walls").filter((wall) => wall.loads?.length);
  const drop = () =>
    edit(() => {
      for (const row of [...rows("walls"), ...rows("storeys")]) {
        for (const name of FORCES) delete row[name];
      }
    });
  return (
    typed.length > 0 &&
    html(
      "p",
      { class: "note warning", "data-key": "forces" },
      word("typed_forces", { n: typed.length }),
      " ",
      rows("slabs").length > 0 && button(word("drop_forces"), drop, { class: "quiet" }),
    )
  );
}

function importNotes() {
  const group = ({ title, lines }) => [
    html("h4", {}, title),
    html(
      "ul",
      { class: "notes" },
      lines.map((line) => html("li", {}, line)),
    ),
  ];
  // Its warnings come first, and stay open until what was guessed is confirmed.
  const [first, ...rest] = given.notes;
  const isNew = hasGuesses() || !canUndo();
  return (
    first &&
    fold(
      `notes ${isNew}`,
      word("imported"),
      isNew,
      group(first),
      rest.length > 0 && fold("rest", word("all_notes"), false, rest.map(group)),
    )
  );
}

/** `missing` is the part about missing data. */
export function verdictTab(missing) {
  const { verdict } = state;
  if (!verdict) return [];
  const list = (key, listed, item) =>
    listed.length > 0 && [
      html("h3", { "data-key": key }, word(key)),
      html("ul", { id: key, "data-key": key }, listed.map(item)),
    ];
  return [
    usualOffer(),
    verdict.advice && html("p", { class: "note", "data-key": "advice" }, verdict.advice),
    proposalsDue(),
    cautions(),
    typedForces(),
    lightFloors(),
    list("problems", verdict.problems, problem("fail")),
    importNotes(),
    guessedThings(),
    list("findings", verdict.findings, finding),
    windQuestion(),
    missing,
    list("warnings", verdict.warnings, problem("warning")),
    verdict.notices.map((notice) => html("p", { class: "note", "data-key": notice }, notice)),
  ];
}

const faultOverPlan = ({ place, text }) =>
  html("li", {}, place && html("b", {}, `${place}: `), text);

export function drawVerdict() {
  const { tone = "", title = "…", tally = "" } = state.verdict ?? {};
  byId("verdict").className = `verdict ${tone}`;
  update(byId("verdict"), html("strong", {}, title), html("span", {}, tally));
  // The Verdict tab lists them all. With another one open, the first few lie over the plan.
  const faults = state.tab === "verdict" ? [] : (state.verdict?.problems ?? []);
  update(byId("faults"), faults.slice(0, FAULTS_OVER_PLAN).map(faultOverPlan));
  byId("editor").toggleAttribute("data-stale", !isCurrent());
}
