// What the panel offers or asks for before the missing data: the office's values, and the wind.
import { boxAt } from "./forms.js";
import { button, given, html, menu, word } from "./page.js";
import { askAboutDraft } from "./proposals.js";
import { edit, on, state } from "./store.js";
import { fieldAt } from "./values.js";

const ANSWER = "answer";

/** @param {string} zone */
async function takeUsual(zone) {
  const filled = await askAboutDraft("usual", { zone });
  edit(() => (state.project = filled ?? state.project));
}

/** @param {unknown[]} content */
const offer = (...content) => html("div", { class: "note offer", "data-key": "usual" }, content);

/** The office's usual values, by zone where it has zones. */
export function usualOffer() {
  const usual = state.verdict?.usual;
  if (!usual) return null;
  const link = html(
    "a",
    { href: `/editor/usual?lang=${given.settings.lang}`, target: "_blank" },
    word(usual.unset ? "set_usual" : "see_usual"),
  );
  if (usual.trouble) return offer(html("p", {}, usual.trouble), link);
  if (usual.unset) return html("p", { class: "small", "data-key": "unset" }, link);
  const { usual_values: taken = false, zone = "" } = state.project.office ?? {};
  const isSettled = taken && (usual.zones.includes(zone) || !usual.zones.length);
  const zones = menu(
    [...(isSettled ? [] : [["", word("choose_zone")]]), ...usual.zones.map((id) => [id, id])],
    isSettled ? zone : "",
    {
      id: "zone",
      "aria-label": word("choose_zone"),
      onchange: (/** @type {{ target: HTMLSelectElement }} */ { target }) =>
        target.value && takeUsual(target.value),
    },
  );
  const canFill = usual.fills && (isSettled || !usual.zones.length);
  const fill = () => takeUsual(isSettled && usual.zones.length ? zone : "");
  if (!taken && !usual.fills) return null;
  return offer(
    html("p", {}, word(isSettled ? "usual_taken" : "usual_offered"), " ", link),
    usual.zones.length > 0 && zones,
    canFill && button(word("take_usual"), fill, { id: "take-usual" }),
  );
}

// Its boxes stay while they are being filled, and go with the next edit of the plan.
let windAskedFor = "";
on("edit", (/** @type {string} */ source) => source === ANSWER || (windAskedFor = ""));

/** The wind's boxes, where the code or the office needs a wind that no combination has. */
export function windQuestion() {
  windAskedFor = state.verdict?.wind || windAskedFor;
  if (!windAskedFor) return null;
  /** @type {{ name: string }[]} */
  const pressures = fieldAt(["wind"]).fields;
  return html(
    "div",
    { class: "note warning", id: "wind", "data-key": "wind" },
    html("p", {}, windAskedFor),
    state.project.combinations
      ? html("p", {}, word("add_wind_combination"))
      : boxAt([["preset"]], { source: ANSWER }),
    pressures.map(({ name }) => boxAt([["wind", name]], { source: ANSWER })),
  );
}
