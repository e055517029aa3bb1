// Turning an underlay: by a line of it that should be square to the axes, or by a typed angle.
import { add, bearing, distance, middle, minus, turned } from "./geometry.js";
import { button, html, word } from "./page.js";
import { edit } from "./store.js";
import { onUnderlay, underlay, underlayCorners } from "./underlay.js";

/** @import { Point } from "./types.js" */
/** @import { Viewport } from "./viewport.js" */

const SHORTEST_PIXELS = 10;

/** The middle of the underlay. */
function centre() {
  const [first, opposite] = underlayCorners();
  return first ? middle(first, opposite) : [underlay().x, underlay().y];
}

/**
 * @param {number} degrees Anticlockwise.
 * @param {Point} about The point that stays where it is.
 */
function turnBy(degrees, about = centre()) {
  edit(() => {
    const sheet = underlay();
    [sheet.x, sheet.y] = add(about, turned(minus([sheet.x, sheet.y], about), degrees));
    sheet.turn = ((sheet.turn ?? 0) + degrees) % 360;
  });
}

/**
 * The tool that takes two points of a line, and turns it to the nearer of x and y.
 * @param {Viewport} viewport
 */
export function levelling(viewport) {
  /** @type {Point[]} */
  const points = [];
  return {
    /** @param {Point} raw */
    press(raw) {
      const [start, end] = [...points.splice(0), onUnderlay(viewport, raw)];
      if (!end || distance(start, end) * viewport.scale < SHORTEST_PIXELS) {
        points.push(start);
        return;
      }
      const angle = bearing(minus(end, start));
      turnBy(90 * Math.round(angle / 90) - angle, start);
    },
    /** @param {Point} raw */
    move(raw) {
      const line = [...points, onUnderlay(viewport, raw)];
      return [
        line.map((point) => viewport.dot(point, 5, { class: "aim" })),
        viewport.line(line, { class: "known" }),
      ];
    },
    cancel: () => points.splice(0).length > 0,
  };
}

/** A quarter turn, and the box of the angle. */
export function turnControls() {
  const angle = underlay().turn ?? 0;
  /** @param {{ target: HTMLInputElement }} event */
  function onchange({ target }) {
    const typed = Number(target.value.replace(",", ".").replace("°", ""));
    if (!Number.isFinite(typed)) target.value = target.defaultValue;
    else {
      target.defaultValue = target.value;
      turnBy(typed - angle);
    }
  }
  const value = `${Number(angle.toFixed(2))}`;
  return [
    button("↺ 90°", () => turnBy(90), { id: "quarter-turn", "data-key": "quarter" }),
    html(
      "label",
      { "data-key": "turn" },
      html("input", { id: "turn", value, onchange, "aria-label": word("angle") }),
      "°",
    ),
  ];
}
