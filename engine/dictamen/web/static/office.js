// The office's page. `ask`, `find` and `fields` come from workbench.js.
"use strict";

{
  const form = find("#office");
  const saved = find("[role=status]", form);

  async function send(url, body, within) {
    const problems = find("[data-problems]", within);
    problems.replaceChildren();
    return ask(url, { body, problems });
  }

  /** Only the section is drawn again, so what is being typed in the form stays. */
  async function change(url, body, section) {
    if (await send(url, body, section)) await refresh(location.href, `#${section.id}`);
  }

  let seen = JSON.stringify(fields(form));
  form.addEventListener("input", () => saved.replaceChildren());
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    event.stopPropagation();
    const typed = fields(form);
    const sent = await send(form.action, JSON.stringify({ ...typed, seen }), form);
    if (sent) seen = JSON.stringify(typed);
    saved.textContent = sent ? form.dataset.saved : "";
  });

  for (const section of document.querySelectorAll(".office section")) {
    section.addEventListener("change", async (event) => {
      event.stopPropagation();
      const input = event.target;
      const [file] = input.files;
      if (file) await change(`${input.dataset.store}&file=${encodeURIComponent(file.name)}`, file, section);
      input.value = "";
    });
    section.addEventListener("click", ({ target }) => {
      if (target.dataset.remove) change(target.dataset.remove, "", section);
    });
  }
}
