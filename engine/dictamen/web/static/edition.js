// The page on which a clause of a new edition is reviewed. It builds on workbench.js.
/* global ask */
"use strict";

(() => {
  const form = /** @type {HTMLFormElement} */ (document.querySelector("[data-settle]"));
  const problems = form.querySelector("[data-problems]");
  let unsaved = false;

  form.addEventListener("input", ({ target }) => {
    unsaved ||= target instanceof HTMLTextAreaElement;
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const body = JSON.stringify(Object.fromEntries(new FormData(form, event.submitter)));
    form.inert = true;
    const answer = await ask(form.action, { body, problems });
    form.inert = false;
    if (!answer) return;
    unsaved = false;
    busy.go(JSON.parse(answer.text).go);
  });

  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
})();
