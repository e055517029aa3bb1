// The texts of a drawing, all in one small size: its rooms' names, its titles and its dimensions.
import { within } from "./geometry.js";

/** @import { Point } from "./types.js" */
/** @import { Viewport } from "./viewport.js" */

const CELL = [48, 14];

/**
 * Those on the screen, and of any that would crowd each other there only the first.
 * @param {Viewport} viewport
 * @param {[string, number, number][]} texts Each with its x and y.
 * @param {(point: Point) => Point} inPlan From the texts' coordinates to the viewport's.
 */
export function lettering(viewport, texts, inPlan) {
  const taken = new Set();
  return texts.flatMap(([words, x, y]) => {
    const point = inPlan([x, y]);
    const onScreen = viewport.toScreen(point);
    const cell = `${onScreen.map((at, axis) => Math.floor(at / CELL[axis]))}`;
    if (taken.has(cell) || !within([[0, 0], viewport.size ?? [0, 0]], onScreen)) return [];
    taken.add(cell);
    return viewport.text(point, words, { class: "lettering" });
  });
}
