// The choice of a PDF's page and of its scale, on the page that reads a drawing.
import { button, given, html, menu, word } from "./page.js";
import { askAloud } from "./server.js";

/**
 * @typedef {object} Sheet
 * @property {number} page
 * @property {number} pages
 * @property {boolean} scan
 * @property {number | null} proposed 50 for 1:50.
 * @property {number | null} scale Null until the person confirms one.
 * @property {string} evidence
 */

/** @param {number} page */
async function trace(page) {
  const answer = await askAloud("trace", { ...given.file, page }, "");
  if (answer) busy.go(answer.go);
}

/**
 * @param {Sheet} sheet
 * @param {(page: number, scale?: string) => void} show
 */
function scaleControls({ page, proposed, scale, evidence }, show) {
  const shown = scale ?? proposed;
  const box = () => /** @type {HTMLInputElement} */ (document.getElementById("scale"));
  const confirm = () => (box().value.trim() ? show(page, box().value) : box().focus());
  /** @param {KeyboardEvent} event */
  const onkeydown = ({ key }) => void (key === "Enter" && confirm());
  const value = shown ? `1:${Number(shown.toFixed(2))}` : "";
  // The proposed scale goes back with all its digits, unless another is typed.
  const accept = () => (shown && box().value === value ? show(page, `${shown}`) : confirm());
  return html(
    "div",
    { class: `note offer ${scale ? "" : "warning"}`, "data-key": `scale ${page} ${scale}` },
    html(
      "p",
      { class: "buttons" },
      html(
        "label",
        {},
        word("page_scale"),
        html("input", {
          id: "scale",
          value,
          placeholder: "1:…",
          onkeydown,
          onchange: () => scale && confirm(),
        }),
      ),
      scale
        ? html("b", { id: "scale-confirmed" }, `✓ ${word("scale_confirmed")}`)
        : button(word("confirm_scale"), accept, { id: "confirm-scale" }),
    ),
    html("p", {}, evidence, " ", !scale && word("scale_help")),
  );
}

/**
 * @param {Sheet} sheet
 * @param {(page: number, scale?: string) => void} show Shows a page, at a confirmed scale or none.
 */
export function sheetControls(sheet, show) {
  const { page, pages, scan, evidence } = sheet;
  const numbers = Array.from({ length: pages }, (_, at) => [`${at + 1}`, `${at + 1} / ${pages}`]);
  /** @param {{ target: HTMLSelectElement }} event */
  const onchange = ({ target }) => show(Number(target.value));
  return [
    html(
      "p",
      { class: "buttons" },
      pages > 1 &&
        html("label", {}, word("page"), menu(numbers, `${page}`, { id: "page", onchange })),
      button(word("trace_page"), () => trace(page), { id: "trace", class: !scan && "quiet" }),
    ),
    scan ? html("p", { class: "note warning" }, evidence) : scaleControls(sheet, show),
  ];
}
