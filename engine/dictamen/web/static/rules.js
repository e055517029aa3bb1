// The forms that amend a rule. It builds on workbench.js, and the server does the rest.
"use strict";

(() => {
  const form = document.querySelector("[data-amend]");
  const target = document.getElementById("amended");
  const problems = form.querySelector("[data-problems]");
  // Results that the person typed outlive the table that they were typed in.
  const typed = {};
  let waiting;
  let running = false;
  let outdated = false;
  let unsaved = false;

  function sent() {
    for (const box of target.querySelectorAll("[name]")) {
      typed[box.name] = box.type === "checkbox" && !box.checked ? "" : box.value;
    }
    return JSON.stringify({ ...typed, ...fields(form) });
  }

  /** One request at a time: each takes a while, and only the last matters. */
  async function preview() {
    if (running) return void (outdated = true);
    if (!form.checkValidity()) return;
    running = true;
    target.setAttribute("aria-busy", "true");
    const answer = await ask(form.getAttribute("action"), { body: sent(), problems: target });
    running = false;
    if (outdated) {
      outdated = false;
      return preview();
    }
    if (answer) show(answer.text);
    target.removeAttribute("aria-busy");
  }

  function show(html) {
    const { name, selectionStart } = document.activeElement;
    const inside = target.contains(document.activeElement);
    sent();
    fill(target, html);
    for (const box of target.querySelectorAll("[name]")) {
      if (box.type === "checkbox") box.checked = Boolean(typed[box.name]);
      else box.value = typed[box.name] ?? box.defaultValue ?? "";
    }
    const again = inside && name ? form.elements[name] : null;
    again?.focus();
    if (again?.type !== "checkbox") again?.setSelectionRange?.(selectionStart, selectionStart);
  }

  form.addEventListener("input", ({ target: box }) => {
    problems.replaceChildren();
    if (box.name === "name") return;
    unsaved = true;
    if (!box.closest(".prose:not(textarea), #amended")) {
      box.classList.toggle("changed", box.value !== box.defaultValue);
    }
    clearTimeout(waiting);
    waiting = setTimeout(preview, 600);
  });

  form.querySelector("[data-save]").addEventListener("click", async ({ target: button }) => {
    if (!form.reportValidity()) return;
    button.disabled = true;
    const answer = await ask(button.dataset.save, { body: sent(), problems });
    button.disabled = false;
    if (!answer) return;
    unsaved = false;
    busy.go(JSON.parse(answer.text).go);
  });

  addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
})();
