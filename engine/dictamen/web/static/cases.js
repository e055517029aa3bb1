// The forms of the register: a case's details, its letters, the accounts and the login.
/* global ask, fields, refresh, saySaved, SUBMITS, CLICKS */
"use strict";

{
  /**
   * Posts something, and then goes where the answer leads or shows the page anew.
   * @param {HTMLElement} source The form or the button, which sends one thing at a time.
   * @param {string} url
   * @param {string} body
   */
  const send = async (source, url, body) => {
    if (source.dataset.sending) return;
    if (source.dataset.confirm && !confirm(source.dataset.confirm)) return;
    const problems = source.querySelector("[data-problems]") ?? undefined;
    problems?.replaceChildren();
    source.dataset.sending = "yes";
    const answer = await ask(url, { body, problems });
    if (answer) {
      const { go } = JSON.parse(answer.text);
      if (go) return busy.go(go);
      await refresh(location.href, "[data-fresh]");
      saySaved(answer);
    }
    delete source.dataset.sending;
  };

  /** @param {HTMLFormElement} form */
  SUBMITS["[data-send]"] = (form) =>
    send(form, form.getAttribute("action") ?? "", JSON.stringify(fields(form)));

  /** @param {HTMLElement} button */
  CLICKS["[data-post]"] = (button) => send(button, button.dataset.post ?? "", "");

  /**
   * Checks the open cases a few at a time, and lists those that turn.
   * @param {HTMLElement} section
   */
  const listTurns = async (section) => {
    const progress = section.querySelector("progress");
    const rows = section.querySelector("tbody");
    if (!progress || !rows) return;
    let next = section.dataset.turning;
    while (next) {
      const answer = await ask(next);
      if (!answer) return;
      const found = JSON.parse(answer.text);
      rows.insertAdjacentHTML("beforeend", found.rows);
      progress.value += found.checked;
      next = found.next;
    }
    section.dataset.state = rows.children.length ? "some" : "none";
  };

  const turning = document.querySelector("[data-turning]");
  if (turning instanceof HTMLElement) listTurns(turning);
}
