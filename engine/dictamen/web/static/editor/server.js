// Requests about this draft. `busy` comes from busy.js.
import { byId, given } from "./page.js";

export class Refusal extends Error {
  /** `page` is the server's own account of the problems. There is none if it did not answer. */
  constructor(status = 0, page = "") {
    super();
    Object.assign(this, { status, page });
  }

  showIn(target) {
    if (this.page) target.innerHTML = this.page;
    else target.textContent = document.body.dataset.offline;
  }
}

export const address = (view, query = {}) =>
  `/plan/${given.draft}/${view}?${new URLSearchParams({ ...given.settings, ...query })}`;

/** The answer's JSON. It throws a `Refusal`. */
export async function request(url, body, awaited = false) {
  let response, text;
  const method = body === undefined ? "GET" : "POST";
  const end = busy.begin(method, url, awaited);
  try {
    response = await fetch(url, { method, body });
    text = await response.text();
  } catch {
    throw new Refusal();
  } finally {
    end();
  }
  if (response.ok) return JSON.parse(text);
  const explained = response.headers.get("content-type")?.startsWith("text/html");
  throw new Refusal(response.status, explained ? text : "");
}

export const ask = (view, query, body, awaited) => request(address(view, query), body, awaited);

/** The answer, or null once the refusal is shown. */
export async function askAloud(view, query, body) {
  byId("notice").replaceChildren();
  try {
    return await ask(view, query, body, true);
  } catch (refusal) {
    refusal.showIn(byId("notice"));
    return null;
  }
}
