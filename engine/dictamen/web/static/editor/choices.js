// What a person has chosen of a drawing. Each page of a PDF has its own layers and scale.
import { given } from "./page.js";

/** @import { Sheet } from "./pages.js" */
/** @typedef {{ name: string, region: number[], page?: number, offset?: number[] }} Storey */

/** @type {{ layers: string[], units: string, storeys: Storey[] }} `layers` are the page in view's. */
export const choice = { layers: [...given.suggested], units: "", storeys: [] };

/** @type {Map<number | undefined, { layers: string[], scale: number | null }>} */
const otherPages = new Map();

/** @param {Storey} storey */
export const isInView = ({ page }) => page === given.sheet?.page;

/** @param {number | undefined} page */
export const confirmedScale = (page) =>
  (page === given.sheet?.page ? given.sheet : otherPages.get(page))?.scale;

/** The first storey on a page whose scale is not confirmed. */
export const unscaled = () =>
  given.sheet && choice.storeys.find(({ page }) => !confirmedScale(page));

/** The choices as the server takes them. A storey of another page goes with that page's. */
export const chosen = () =>
  JSON.stringify({
    ...choice,
    page: given.sheet?.page,
    scale: given.sheet?.scale,
    storeys: choice.storeys.map((storey) =>
      isInView(storey) ? storey : { ...storey, ...otherPages.get(storey.page) },
    ),
  });

/**
 * Puts a page in view, and returns whether its lines are others than before.
 * @param {{ sheet: Sheet, suggested: string[] }} shown
 */
export function takePage(shown) {
  /** @type {Sheet} */
  const before = given.sheet;
  Object.assign(given, shown);
  if (shown.sheet.page !== before.page) {
    otherPages.set(before.page, { layers: choice.layers, scale: before.scale });
    choice.layers = otherPages.get(shown.sheet.page)?.layers ?? [...shown.suggested];
    return true;
  }
  if (shown.sheet.scale === (before.scale ?? before.proposed)) return false;
  // At another scale the page's plans lie elsewhere, so its storeys have to be chosen again.
  choice.storeys = choice.storeys.filter((storey) => !isInView(storey));
  for (const storey of choice.storeys) delete storey.offset;
  return true;
}
