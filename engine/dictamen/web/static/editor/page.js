// What the server put in the page, and elements built so that a user's text stays text.

export const given = JSON.parse(document.getElementById("given").textContent);
/** @type {(id: string) => HTMLElement} */
export const byId = (id) => document.getElementById(id);

export const word = (name, parts = {}) =>
  given.words[name].replace(/\{(\w+)\}/g, (_, part) => parts[part]);

const HANDLERS = ["onclick", "onchange", "onkeydown"];

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (HANDLERS.includes(name)) node[name] = value;
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child));
  return node;
}

/** @type {(tag: string, attributes?: object, ...children: any[]) => HTMLElement} */
export const html = (tag, attributes = {}, ...children) =>
  build(document.createElement(tag), attributes, children);

/** @type {(tag: string, attributes?: object, ...children: any[]) => SVGElement} */
export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (label, onclick, attributes = {}) =>
  html("button", { type: "button", onclick, ...attributes }, label);

/** `choices` are pairs of a value and its label. */
export const menu = (choices, chosen, attributes) =>
  html(
    "select",
    attributes,
    choices.map(([value, label]) => html("option", { value, selected: value === chosen }, label)),
  );

const identity = (node) => `${node.nodeName} ${node.dataset?.key ?? ""}`;

/** Gives `parent` these children, keeping the focus, what is being typed and what is unfolded. */
export function update(parent, ...children) {
  const unused = [...parent.childNodes];
  const wanted = html("div", {}, children).childNodes;
  const nodes = [...wanted].map((fresh) => {
    const at = unused.findIndex((node) => identity(node) === identity(fresh));
    return at < 0 ? fresh : renew(unused.splice(at, 1)[0], fresh);
  });
  for (const node of unused) node.remove();
  nodes.forEach((node, at) => {
    if (parent.childNodes[at] !== node) parent.insertBefore(node, parent.childNodes[at] ?? null);
  });
}

function renew(node, fresh) {
  if (node.nodeType === Node.TEXT_NODE) return Object.assign(node, { data: fresh.data });
  const typing = node === document.activeElement && node.value !== node.defaultValue;
  const { value, checked } = fresh;
  for (const name of new Set([...node.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const wanted = fresh.getAttribute(name);
    if (name === "open" || wanted === node.getAttribute(name)) continue;
    if (wanted === null) node.removeAttribute(name);
    else node.setAttribute(name, wanted);
  }
  for (const name of HANDLERS) node[name] = fresh[name];
  update(node, ...fresh.childNodes);
  if (node.type === "checkbox") node.checked = checked;
  else if (node.matches("select") || (node.matches("input") && !typing)) {
    if (node.value !== value) node.value = value;
  }
  return node;
}
