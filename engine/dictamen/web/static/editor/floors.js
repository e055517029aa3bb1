// A roof that gets a storey on top becomes a floor, whose live load is greater.
import { bounds, encloses, middle } from "./geometry.js";
import { placed, thingAt } from "./model.js";
import { button, given, html, word } from "./page.js";
import { edit } from "./store.js";
import { storeyNames } from "./storeys.js";
import { fieldAt } from "./values.js";

/** @import { Row, Thing } from "./types.js" */

const LIVE_LOADS = ["preset", "live", "live_instant"];

/**
 * Typed, or else from its preset.
 * @param {Row} slab
 * @returns {number}
 */
const liveLoad = (slab) => slab.live ?? fieldAt(["slabs"]).presets[slab.preset]?.values.live;

/**
 * A slab keeps the loads that were chosen for it, and has to be confirmed if they are too light for
 * a floor. Those of the office's roof become those of its floor.
 * @param {Row} slab
 */
export function makeFloor(slab) {
  const { roof, floor } = given.usual;
  const names = Object.keys({ ...roof, ...floor });
  if (roof && floor && names.every((name) => slab[name] === roof[name])) {
    for (const name of names) delete slab[name];
    Object.assign(slab, floor);
  } else if (liveLoad(slab) < liveLoad(given.floor)) slab.guess = "pending";
}

/** The slabs that lie under another one, with less live load than the usual floor. */
function underloaded() {
  const names = storeyNames();
  return names.slice(0, -1).flatMap((storey, at) => {
    const above = placed(["slabs"], names[at + 1]);
    /** @param {Thing} slab */
    function isIndoors({ points }) {
      const [low, high] = bounds(points);
      const [x, y] = middle(low, high);
      return above.some((roof) => encloses(roof.points, [x, y]));
    }
    return placed(["slabs"], storey).filter(
      (slab) => liveLoad(slab.row) < liveLoad(given.floor) && isIndoors(slab),
    );
  });
}

/** The caution about floors that have a roof's live load, and the button that mends them. */
export function lightFloors() {
  const slabs = underloaded();
  if (!slabs.length) return null;
  const load = () =>
    edit(() => {
      for (const { row } of slabs.map(({ path }) => thingAt(path))) {
        for (const name of LIVE_LOADS) delete row[name];
        Object.assign(row, given.floor);
      }
    });
  const names = slabs.map(({ row }) => `${row.id} (${row.storey})`).join(", ");
  return html(
    "div",
    { class: "note warning offer", "data-key": "floors" },
    html("p", {}, word("light_floors", { names })),
    button(word("load_floors"), load, { id: "load-floors" }),
  );
}
