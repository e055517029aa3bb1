// Forms, built from the fields that the code declares.
import { freeName, rows } from "./model.js";
import { button, given, html, menu, word } from "./page.js";
import { append, edit, put, state, valueAt } from "./store.js";
import { fieldAt, inner, shown, stored } from "./values.js";

const isGroup = (field) => field.type === "object" || field.type === "list";
const problemAt = (paths) =>
  state.verdict?.problems.find((problem) => paths.some((path) => `${path}` === `${problem.path}`));

export const isAsked = (path) => state.asked.has(`${path}`) && valueAt(path) === undefined;

function choicesOf(field) {
  if (field.type === "ref") return rows(field.to).map(({ id }) => [id, id]);
  return field.type === "boolean"
    ? [
        ["true", word("yes")],
        ["false", word("no")],
      ]
    : field.choices;
}

/** What the preset that some records share gives, and its source. */
function presetOf(owner, records) {
  const keys = new Set(records.map((record) => record?.preset));
  return keys.size === 1 ? owner.presets?.[[...keys][0]] : undefined;
}

export function isOffered(path) {
  const owner = path.slice(0, -1);
  return presetOf(fieldAt(owner), [valueAt(owner)])?.values[path.at(-1)] !== undefined;
}

/** The box of a field of some records, which `owner` describes. `keep` takes a new value. */
export function box(owner, name, records, keep, { key = name, label, problem, asked, note } = {}) {
  const field = inner(owner, name);
  const texts = new Set(records.map((record) => shown(field, record?.[name])));
  const text = texts.size === 1 ? [...texts][0] : "";
  const choices = choicesOf(field);
  const preset = presetOf(owner, records);
  const offered = shown(field, preset?.values[name]);
  const blank =
    texts.size > 1
      ? word("several")
      : (choices?.find(([value]) => value === offered)?.[1] ?? offered);
  const onchange = ({ target }) => {
    target.defaultValue = target.value;
    keep(stored(field, target.value));
  };
  const shared = { name: key, onchange, "aria-invalid": problem && "true" };
  const strange = text && !choices?.some(([value]) => value === text) ? [[text, text]] : [];
  const classes = [
    "box",
    asked && "asked",
    !text && offered && "offered",
    ["preset", "name", "description"].includes(name) && "wide",
  ];
  return html(
    "label",
    { class: classes.filter(Boolean).join(" "), "data-key": key, title: field.help },
    html(
      "span",
      {},
      label ?? field.label,
      field.symbol && html("i", {}, ` (${field.symbol})`),
      note && html("small", {}, note),
    ),
    choices
      ? menu([["", blank], ...choices, ...strange], text, shared)
      : html(
          "span",
          { class: "measured" },
          html("input", {
            value: text,
            placeholder: blank || (field.example && word("example", field)),
            autocomplete: "off",
            ...shared,
          }),
          field.unit && html("i", {}, field.unit),
        ),
    name === "preset" && preset && html("small", { class: "source" }, preset.source),
    problem && html("small", { class: "fault" }, problem.text),
  );
}

/** A new key goes to all that name the old one. */
function rename(list, old, key, field = given.fields, record = state.project) {
  for (const member of field.fields) {
    if (member.to === list && record[member.name] === old) record[member.name] = key;
    else if (isGroup(member)) {
      for (const row of [record[member.name] ?? []].flat()) rename(list, old, key, member, row);
    }
  }
}

function write(path, value) {
  const [list, , name] = path;
  if (path.length === 3 && name === fieldAt([list]).key) {
    if (value === undefined) return;
    rename(list, valueAt(path), value);
  }
  // A row keeps its place in its list, even with nothing in it.
  const row = path.findLastIndex((step) => typeof step === "number") + 1;
  put(path.slice(row), value, valueAt(path.slice(0, row)));
}

/** The box of one field at several paths. */
export function boxAt(paths, { source, ...more } = {}) {
  const keep = (value) => edit(() => paths.forEach((path) => write(path, value)), source);
  const options = {
    key: paths[0].join("."),
    problem: problemAt(paths),
    asked: paths.some(isAsked),
  };
  const records = paths.map((path) => valueAt(path.slice(0, -1)));
  return box(fieldAt(paths[0].slice(0, -1)), paths[0].at(-1), records, keep, {
    ...options,
    ...more,
  });
}

export const fold = (key, title, open, ...content) =>
  html("details", { "data-key": key, open }, html("summary", {}, title), content);

function addRow(path, field) {
  const name = freeName(
    field.singular[0],
    (valueAt(path) ?? []).map((row) => ({ id: row[field.key] })),
  );
  edit(() => append(path, field.key ? { [field.key]: name } : {}));
}

/** Its rows, each folded under its name, and the buttons that add and remove one. */
export function listForm(path) {
  const field = fieldAt(path);
  const listed = valueAt(path) ?? [];
  const row = (record, at) =>
    fold(
      [...path, at].join("."),
      `${field.singular} ${record[field.key] ?? at + 1}`,
      listed.length === 1 || Object.keys(record).length <= 1,
      form([[...path, at]]),
      button(word("remove"), () => edit(() => put([...path, at], undefined)), { class: "quiet" }),
    );
  return [
    listed.map(row),
    html(
      "p",
      { class: "buttons" },
      button(`+ ${field.singular}`, () => addRow(path, field), {
        class: "quiet",
        "data-key": path.join("."),
      }),
    ),
  ];
}

// Whether each field is shown first. It holds while its sheet is open, so that a box that gets its
// first value, or loses its last, does not move and take the cursor or its neighbours with it.
const shownFirst = new Map();
export const forgetLayout = () => shownFirst.clear();

/** The fields of one record, or those that several share. What is seldom needed is folded away. */
export function form(records, { without = /** @type {string[]} */ ([]) } = {}) {
  const owner = fieldAt(records[0]);
  const main = given.main[owner.name];
  const members = owner.fields.filter(
    ({ name, type }) => !without.includes(name) && (type !== "list" || records.length === 1),
  );
  const pathsOf = ({ name }) => records.map((path) => [...path, name]);
  const preset = presetOf(
    owner,
    records.map((path) => valueAt(path)),
  );
  const inUse = (field) =>
    field.name in (preset?.values ?? {}) ||
    pathsOf(field).some((path) => valueAt(path) !== undefined || isAsked(path));
  const isLeading = (field) => (main ? main.includes(field.name) : field.core);
  const isFirst = (field) => {
    const key = `${pathsOf(field)}`;
    if (!shownFirst.has(key)) shownFirst.set(key, isLeading(field) || inUse(field));
    else if (pathsOf(field).some(isAsked)) shownFirst.set(key, true);
    return shownFirst.get(key);
  };
  const order = ({ name }) => {
    const ahead = main ?? [owner.key, "name", "preset"];
    return ahead.includes(name) ? ahead.indexOf(name) : ahead.length;
  };
  const entry = (field) => {
    const paths = pathsOf(field);
    if (!isGroup(field)) return boxAt(paths);
    const content = field.type === "list" ? listForm(paths[0]) : form(paths);
    return fold(field.name, field.label, field.type === "object" && isFirst(field), content);
  };
  const first = members.filter(isFirst).toSorted((a, b) => order(a) - order(b));
  const rest = members.filter((field) => !isFirst(field));
  if (!members.some(isLeading)) return members.map(entry);
  return [
    first.map(entry),
    rest.length > 0 && fold("more", word("more_fields"), false, rest.map(entry)),
  ];
}
