// The checklist: answers are marked on the page, and saved together. It builds on workbench.js.
"use strict";

const ANSWER_KEYS = { 1: "accept", 2: "reject", 3: "not_applicable" };

const checklistForm = () => find("[data-checklist]");
/** The rows that take a decision. A `.lead` row only answers for the clauses under it. */
const questions = (within = checklistForm()) => all(".question:not(.lead)", within);
const rowsInView = (within = checklistForm()) =>
  all(".question", within).filter((row) => !row.closest("details:not([open])"));
const noteOf = (question) => find("[name=note]", question);

/** The answer marked on a question, if it differs from the one that is saved. */
function answerOf(question) {
  const marked = find(":checked", question);
  return marked && !marked.defaultChecked ? marked.value : null;
}

const answers = () =>
  questions().filter(answerOf).map((question) => ({
    scopes: question.dataset.scopes,
    asked: find("[data-panel]", question).getAttribute("href"),
    decision: answerOf(question),
    note: noteOf(question).value,
  }));

function mark(question, decision, note) {
  find(`[value="${decision}"]`, question).checked = true;
  if (note !== undefined) noteOf(question).value = note;
}

function update() {
  const form = checklistForm();
  for (const question of questions()) {
    const [answer, note] = [answerOf(question), noteOf(question)];
    note.required = answer === "reject" || (Boolean(answer) && "blocking" in question.dataset);
    note.hidden = !note.required && !(answer && note.value);
    question.classList.toggle("marked", Boolean(answer));
    if (note.required) question.closest("details")?.setAttribute("open", "");
  }
  all(".merged", form).forEach(showSharedAnswer);
  const stale = all("[data-again]", form).filter((question) => !answerOf(question));
  find("[data-confirm-again]", form).hidden = !stale.length;
  find("[data-confirm-again] span", form).textContent = stale.length;
  const save = find(".primary", form);
  if (!save) return;
  const count = answers().length;
  save.disabled = !count;
  find("span", save).textContent = count;
  // A letter asked for now would leave out what is marked.
  find("#letter").hidden = count > 0;
}

/** A merged question shows the answer that all its clauses have, or the rejection of any. */
function showSharedAnswer(merged) {
  const given = questions(merged).map((question) => find(":checked", question)?.value);
  const alike = given.every((value) => value === given[0]) ? given[0] : null;
  const shared = given.includes("reject") ? "reject" : alike;
  for (const button of all("[data-answer-all]", merged)) {
    button.setAttribute("aria-pressed", button.dataset.answerAll === shared);
  }
  find(".lead", merged).classList.toggle("marked", questions(merged).some(answerOf));
}

/** A rejection names its clause, so it opens them. No rejection is replaced from here. */
function answerAll(merged, decision) {
  if (decision === "reject") {
    find("details", merged).open = true;
    questions(merged)[0].focus();
    return;
  }
  for (const question of all(".is-open:not(.lead), .is-settled:not(.lead)", merged)) {
    if (answerOf(question) !== "reject") mark(question, decision);
  }
  update();
}

function pressedOnLead(event, lead) {
  const merged = lead.closest(".merged");
  const decision = ANSWER_KEYS[event.code.replace(/^(Digit|Numpad)/, "")];
  if (event.key === "Enter") find("details", merged).toggleAttribute("open");
  else if (decision && !event.shiftKey) {
    answerAll(merged, decision);
    if (decision !== "reject") moveFrom(lead, 1);
  } else return false;
  return true;
}

/** Only what nobody has decided: a stale decision, and what blocks the verdict, are read one by one. */
function markRest(group, decision) {
  for (const question of all(".is-open:not([data-blocking], .lead)", group)) {
    if (!answerOf(question)) mark(question, decision);
  }
  update();
}

function start(kept = []) {
  const form = checklistForm();
  if (form.elements.name) form.elements.name.value = localStorage.reviewer ?? "";
  rowsInView()[0]?.setAttribute("tabindex", 0);
  for (const { asked, decision, note } of kept) {
    const link = all(".question [data-panel]").find((own) => own.getAttribute("href") === asked);
    if (link) mark(link.closest(".question"), decision, note);
  }
  update();
}

// A decision made in the panel renews the page. What was marked meanwhile stays marked.
let unsaved = [];
document.addEventListener("renewing", () => (unsaved = checklistForm().dataset.saved ? [] : answers()));
document.addEventListener("renewed", () => start(unsaved));

async function saveAnswers(form) {
  if (form.dataset.sending) return;
  const problems = find("[data-problems]", form);
  const { name, date } = fields(form);
  localStorage.reviewer = name;
  form.dataset.sending = "yes";
  problems.dataset.status = "";
  const body = JSON.stringify({ name, date, answers: JSON.stringify(answers()) });
  const answer = await ask(form.getAttribute("action"), { body, problems });
  if (answer) form.dataset.saved = "yes";
  if (answer || problems.dataset.status === "409") await refresh(location.href, "[data-fresh]");
  delete form.dataset.sending;
  if (answer) {
    saySaved(answer);
    find("#letter a")?.focus();
  } else if (!form.isConnected) {
    find("[data-problems]", checklistForm()).replaceChildren(...problems.childNodes);
  }
}

function moveFrom(question, step) {
  const listed = rowsInView();
  listed[listed.indexOf(question) + step]?.focus();
}

function pressed(event, question) {
  const digit = event.code.replace(/^(Digit|Numpad)/, "");
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (question.matches(".lead") && pressedOnLead(event, question)) return true;
  if (event.target.name === "note") {
    if (!step && event.key !== "Enter") return false;
    moveFrom(question, step ?? 1);
  } else if (step) moveFrom(question, step);
  else if (event.key === "Enter") find("[data-panel]", question).click();
  else if (digit === "1" && event.shiftKey) {
    const group = question.closest(".group");
    markRest(group, "accept");
    moveFrom(rowsInView(group).at(-1), 1);
  } else if (digit in ANSWER_KEYS && !event.shiftKey) {
    mark(question, ANSWER_KEYS[digit]);
    update();
    if (noteOf(question).required) noteOf(question).focus();
    else moveFrom(question, 1);
  } else return false;
  return true;
}

document.addEventListener("keydown", (event) => {
  const question = event.target.closest(".question");
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !panel.contains(event.target)) {
    event.preventDefault();
    checklistForm().requestSubmit();
  } else if (question && !event.altKey && !event.ctrlKey && !event.metaKey) {
    if (pressed(event, question)) event.preventDefault();
  }
});

document.addEventListener("focusin", ({ target }) => {
  const question = target.closest(".question");
  if (!question) return;
  find('.question[tabindex="0"]')?.setAttribute("tabindex", -1);
  question.setAttribute("tabindex", 0);
});

document.addEventListener("change", ({ target }) => {
  const question = target.closest(".question");
  if (!question || target.type !== "radio") return;
  update();
  (noteOf(question).required ? noteOf(question) : question).focus();
});

addEventListener("beforeunload", (event) => answers().length && event.preventDefault());

SUBMITS["[data-checklist]"] = saveAnswers;
CLICKS["[data-accept-rest]"] = (button) => markRest(button.closest(".group"), "accept");
CLICKS["[data-answer-all]"] = (button) => answerAll(button.closest(".merged"), button.dataset.answerAll);
CLICKS["[data-confirm-again]"] = () => {
  for (const question of all("[data-again]")) {
    if (!answerOf(question)) mark(question, question.dataset.again, question.dataset.note);
  }
  update();
};
start();
