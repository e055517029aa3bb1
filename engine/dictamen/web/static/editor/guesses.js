// What was read from a drawing or proposed, until a person confirms it.
import { PLACED, rows, thingAt } from "./model.js";
import { button, html, word } from "./page.js";
import { edit } from "./store.js";
import { fieldAt } from "./values.js";
import { reveal } from "./verdict.js";

/** @import { Row, Thing } from "./types.js" */

/** @param {Thing} thing */
const isGuessed = ({ row }) => row.guess === "pending";

/** Of every storey. */
function guesses() {
  const paths = PLACED.flatMap((kind) =>
    rows(kind).flatMap((row, at) => {
      /** @type {Row[]} */
      const openings = row.openings ?? [];
      return [[kind, at], ...openings.map((_, opening) => [kind, at, "openings", opening])];
    }),
  );
  return paths.map(thingAt).filter(isGuessed);
}

export const hasGuesses = () => guesses().length > 0;

/** @param {Thing[]} things */
function confirm(things) {
  edit(() => {
    for (const { path } of things) {
      const thing = thingAt(path);
      if (thing && isGuessed(thing)) thing.row.guess = "confirmed";
    }
  });
}

/**
 * The button that confirms the guesses among the chosen things.
 * @param {Thing[]} chosen
 */
export function confirmChosen(chosen) {
  const guessed = chosen.filter(isGuessed);
  if (!guessed.length) return null;
  return html(
    "div",
    { class: "note offer guesses", "data-key": "guessed" },
    html("p", {}, word("guessed_help")),
    button(word("confirm_chosen", { n: guessed.length }), () => confirm(guessed), {
      id: "confirm-chosen",
    }),
  );
}

/** Each kind of guess, with its count and the buttons that show it and confirm it. */
export function guessedThings() {
  const guessed = guesses();
  if (!guessed.length) return null;
  const kinds = [...Map.groupBy(guessed, ({ kind }) => kind)].map(([kind, own]) =>
    html(
      "li",
      { "data-key": kind },
      html("span", { class: "grow" }, `${fieldAt(own[0].path).label}: ${own.length}`),
      button(word("show"), () => reveal(own.map(({ path }) => path)), { class: "quiet" }),
      button(word("confirm"), () => confirm(own), { id: `confirm-${kind}` }),
    ),
  );
  return html(
    "div",
    { class: "note offer guesses", id: "guesses", "data-key": "guesses" },
    html("p", {}, html("b", {}, word("guessed")), " ", word("guessed_help")),
    html("ul", {}, kinds),
    kinds.length > 1 && button(word("confirm_all"), () => confirm(guessed), { id: "confirm-all" }),
  );
}
