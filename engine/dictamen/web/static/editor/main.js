// The editor's page: the bars around the plan, and the panel's tabs. `download` is workbench.js's.
import { fit, takeTool, viewport } from "./canvas.js";
import { forgetLayout } from "./forms.js";
import { toolOn } from "./house-tools.js";
import { missingData } from "./missing.js";
import { button, byId, given, menu, update, word } from "./page.js";
import { actionsTab, elementTab, materialsTab, projectTab } from "./properties.js";
import { check, settled } from "./saving.js";
import { address, askAloud } from "./server.js";
import { toggleStack } from "./stack.js";
import { announce, canRedo, canUndo, choose, edit, on, redo, state, undo } from "./store.js";
import { addStorey, storeyNames } from "./storeys.js";
import { chooseUnderlay, loadUnderlay, underlay, underlayControls } from "./underlay.js";
import { drawVerdict, verdictTab } from "./verdict.js";
import { framed } from "./viewport.js";

const ROOM_FOR_STOREYS = 28;
const TABS = {
  verdict: () => verdictTab(missingData()),
  element: elementTab,
  materials: materialsTab,
  actions: actionsTab,
  project: projectTab,
};

function press(group, attribute, chosen) {
  for (const control of byId(group).children) {
    control.setAttribute("aria-pressed", control.dataset[attribute] === chosen);
  }
}

function drawPanel() {
  const sheet = byId("sheet");
  if (sheet.dataset.tab !== state.tab) sheet.replaceChildren();
  const showing = JSON.stringify([state.tab, state.selected]);
  if (sheet.dataset.showing !== showing) forgetLayout();
  Object.assign(sheet.dataset, { tab: state.tab, showing });
  update(sheet, TABS[state.tab]());
}

const drawPanelSoon = framed(drawPanel);

function showPlan(plan) {
  takeTool(toolOn(plan, state.tool), plan);
  choose({ selected: [] });
}

function storeyControls() {
  const names = storeyNames();
  const label = (name) => (name.length > 2 ? name : word("storey", { name }));
  const go = (storey) => showPlan({ storey, roof: false });
  if (names.map(label).join("").length > ROOM_FOR_STOREYS) {
    const attributes = {
      onchange: ({ target }) => target.value && go(target.value),
      "aria-label": word("storey", { name: "" }),
    };
    return menu(
      [...(state.roof ? [["", ""]] : []), ...names.map((name) => [name, label(name)])],
      state.roof ? "" : state.storey,
      attributes,
    );
  }
  return names.map((name) =>
    button(label(name), () => go(name), {
      "aria-pressed": String(name === state.storey && !state.roof),
      "data-key": name,
    }),
  );
}

on("view", () => {
  if (state.roof || !storeyNames().includes(state.storey)) state.storey = storeyNames().at(-1);
  update(byId("storeys"), storeyControls());
  byId("roof").setAttribute("aria-pressed", state.roof);
  update(byId("tracing"), !state.roof && underlayControls(takeTool));
  press("tools", "tool", state.tool);
  press("tabs", "tab", state.tab);
  byId("undo").disabled = !canUndo();
  byId("redo").disabled = !canRedo();
  byId("name").textContent = state.project.name ?? "";
  drawVerdict();
  drawPanelSoon();
});

async function review() {
  const answer = (await settled()) && (await askAloud("review", {}, ""));
  if (answer) busy.go(answer.go);
}

const CLICKS = {
  undo,
  redo,
  fit,
  review,
  closer: () => viewport.zoom(1.3),
  farther: () => viewport.zoom(1 / 1.3),
  roof: () => showPlan({ storey: storeyNames().at(-1), roof: true }),
  "show-stack": toggleStack,
  "add-storey": () => edit(() => addStorey(false)),
  "copy-storey": () => edit(() => addStorey(true)),
  download: async () => (await settled()) && download({ href: address("file") }),
};
for (const [id, action] of Object.entries(CLICKS)) byId(id).onclick = () => action();
for (const control of byId("tools").children)
  control.onclick = () => takeTool(control.dataset.tool);
for (const control of byId("tabs").children)
  control.onclick = () => choose({ tab: control.dataset.tab });

byId("underlay-file").addEventListener("change", async (event) => {
  event.stopPropagation(); // The workbench's own script would open it as a project.
  const [file] = event.target.files;
  if (file) await chooseUnderlay(file, fit);
  event.target.value = "";
});

// Another code may declare other fields, so the page is asked for again.
byId("code").onchange = async ({ target }) => {
  if (await settled()) busy.go(address("edit", { code: target.value }));
  else target.value = given.settings.code;
};

[state.storey] = storeyNames();
if (!state.project.walls?.length) takeTool(underlay() && !underlay().scaled ? "scale" : "wall");
announce("view");
fit();
check();
if (state.tool === "scale") loadUnderlay().then(fit);
