// The storeys, from the ground up.
import { PLACED, freeName, isOnSlab, placed, remove, rows, standsOn } from "./model.js";
import { makeFloor } from "./floors.js";
import { append, put, state } from "./store.js";

/** @returns {string[]} */
export function storeyNames() {
  const declared = rows("storeys").toSorted((a, b) => (a.level ?? 0) - (b.level ?? 0));
  const names = [...declared.map((row) => row.id), ...rows("walls").map((row) => row.storey)];
  return names.length ? [...new Set(names.map((name) => name ?? ""))] : [""];
}

/** The storey whose slabs are the floor of the plan in view, which may be that of the roof. */
export const storeyBelow = () =>
  state.roof ? state.storey : storeyNames()[storeyNames().indexOf(state.storey) - 1];

/** The walls of the storey below, and its slabs too where they are the roof in view. */
export function underfoot() {
  if (storeyBelow() === undefined) return [];
  const kinds = state.roof ? ["slabs", "walls"] : ["walls"];
  return placed(kinds, storeyBelow()).filter(({ kind, row }) => !isOnSlab(kind, row));
}

/** The walls of the storey above, while a beam or a slab is being drawn to carry them. */
export function overhead() {
  const above = storeyNames()[storeyNames().indexOf(state.storey) + 1];
  if (above === undefined || !["beam", "slab", "polygon"].includes(state.tool)) return [];
  return placed(["walls"], above).filter(({ kind, row }) => !isOnSlab(kind, row));
}

export const storeyPosition = () => rows("storeys").findIndex((row) => row.id === state.storey);

const ownPaths = (storey) =>
  PLACED.flatMap((kind) =>
    rows(kind).flatMap((row, at) => ((row.storey ?? "") === storey ? [[kind, at]] : [])),
  );

/** Declares every storey and numbers them in order. The building's count follows if it agreed. */
function renumber(names, before) {
  const known = (id) => rows("storeys").find((row) => row.id === id);
  put(
    ["storeys"],
    names.filter(Boolean).map((id, at) => ({ id, ...known(id), level: at + 1 })),
  );
  if (state.project.building?.storeys === before) put(["building", "storeys"], names.length);
}

/** A new top storey, empty or as a copy of the one in view. Typed forces and garden walls are not
 * copied, and what stood on the roof goes up to the roof of the copy. */
export function addStorey(copy) {
  if (!state.storey)
    renameStorey(
      freeName(
        "",
        storeyNames().map((id) => ({ id })),
      ),
    );
  const names = storeyNames();
  const id = freeName(
    "",
    names.map((name) => ({ id: name })),
  );
  const { height } = rows("storeys")[storeyPosition()] ?? {};
  append(["storeys"], height ? { id, height } : { id });
  renumber([...names, id], names.length);
  for (const kind of copy ? PLACED : []) {
    for (const { loads, ...row } of rows(kind).filter((own) => own.storey === state.storey)) {
      if (isOnSlab(kind, row) || row.free_standing) continue;
      append([kind], { ...structuredClone(row), storey: id });
    }
    for (const row of rows(kind)) {
      if (isOnSlab(kind, row) && row.storey === names.at(-1)) row.storey = id;
    }
  }
  for (const slab of rows("slabs")) if (slab.storey === names.at(-1)) makeFloor(slab);
  if (copy && state.underlays[state.storey])
    state.underlays[id] = { ...state.underlays[state.storey] };
  Object.assign(state, { storey: id, roof: false, selected: [] });
}

export function renameStorey(id) {
  const old = state.storey;
  for (const kind of PLACED) {
    for (const row of rows(kind)) {
      if (standsOn(kind, row, old) && (row.storey || kind !== "placed_ties")) row.storey = id;
    }
  }
  if (storeyPosition() >= 0) rows("storeys")[storeyPosition()].id = id;
  if (state.underlays[old]) state.underlays[id] = state.underlays[old];
  delete state.underlays[old];
  state.storey = id;
}

export function removeStorey() {
  const names = storeyNames();
  remove(ownPaths(state.storey));
  renumber(
    names.filter((name) => name !== state.storey),
    names.length,
  );
  delete state.underlays[state.storey];
  state.selected = [];
}
