// Draws the page from its state, and takes the drops and the keys that work anywhere on it.

/** @import { Review, View } from "./types.js" */
/** @import { Child } from "./dom.js" */
import { decide } from "./decide.js";
import { button, draftsIn, focusNext, h, part, redraw } from "./dom.js";
import { add, download, pick } from "./files.js";
import { closeFinding, finding } from "./finding.js";
import { findings } from "./findings.js";
import { handOn } from "./hand-on.js";
import { drawLook } from "./look.js";
import { sign, tabs, told } from "./parts.js";
import { questions } from "./questions.js";
import { read } from "./read.js";
import { drawRefusal } from "./refusal.js";
import { begin, change, choose, openClause, perform, state } from "./state.js";

/** @type {{id: string, title: string, draw: (review: Review) => Child, count?: (review: Review) => number}[]} */
const STEPS = [
  { id: "read", title: "Files", draw: read },
  {
    id: "findings",
    title: "Findings",
    draw: findings,
    count: (review) => review.clauses.filter((clause) => clause.number).length,
  },
  { id: "questions", title: "Questions", draw: questions, count: (review) => review.questions.length },
  { id: "decide", title: "Decide", draw: decide },
  { id: "hand-on", title: "Hand on", draw: handOn },
];

/**
 * How far each pane was scrolled, and which is showing.
 * @type {Map<string, number>}
 */
const scrolls = new Map();
let showing = "";
/**
 * Half-typed answers, which wait while the reviewer looks something up in another step.
 * @type {Element[]}
 */
let unsent = [];

function draw() {
  const { view, status } = state;
  const review = view?.review;
  redraw(
    part("status"),
    status.problems
      ? told(status.problems)
      : [status.step && h("b", {}, status.step, status.step.endsWith("…") ? "" : "."), " ", status.effect],
  );
  part("status").className = status.problems ? "refused" : "";
  if (!view) return;
  document.title = review ? `${review.project} · joistcheck` : "joistcheck";
  part("start").hidden = Boolean(review);
  part("review").hidden = part("keys").hidden = !review;
  drawBar(view);
  drawRefusal(view);
  if (review) {
    drawPanel(review);
    drawLook(review);
  } else [showing, unsent] = ["", []];
}

/** @param {View} view */
function drawBar({ review, undo, redo }) {
  const history = (/** @type {string} */ label, /** @type {string | null} */ step) =>
    button(label, () => step && perform({ ask: label.toLowerCase() }), {
      "aria-disabled": String(!step),
      title: step && `${label}: ${step}`,
    });
  const letter = review?.offers[0];
  redraw(part("bar"), [
    h(
      "span",
      { class: "brand" },
      h("img", { src: part("icon").getAttribute("href"), alt: "" }),
      review ? h("h1", { title: review.project }, review.project) : "joistcheck",
    ),
    h("p", { id: "headline", title: review?.headline }, review && [sign(review.standing), review.headline]),
    (review || undo) && [history("Undo", undo), history("Redo", redo)],
    review && button("New review", () => perform({ ask: "close" })),
    letter && button("Save the letter", () => download(letter.name), { class: "primary" }),
  ]);
}

/** @param {Review} review */
function drawPanel(review) {
  const step = STEPS.find(({ id }) => id === state.step) ?? STEPS[0];
  const labels = STEPS.map(
    ({ id, title, count }) =>
      /** @type {[string, Child]} */ ([
        id,
        [title, Boolean(count?.(review)) && h("span", { class: "count" }, count?.(review))],
      ]),
  );
  const [pane, clause] = [part("pane"), openClause(review)];
  const contents = clause && state.finding ? finding(review, clause, state.finding) : step?.draw(review);
  const now = clause ? `${clause.rule} ${clause.part}` : `${state.step} ${state.chosen.length > 0}`;
  scrolls.set(showing, pane.scrollTop);
  if (showing.startsWith("questions ")) unsent = draftsIn(pane);
  pane.setAttribute("aria-labelledby", `tab-${state.step}`);
  redraw(pane, contents, scrolls.get(now) ?? 0, state.step === "questions" ? unsent : draftsIn(pane));
  showing = now;
  redraw(part("steps"), tabs(labels, state.step, goTo));
}

/**
 * Going to the findings from a finding goes back to their list.
 * @param {string} step
 */
function goTo(step) {
  change({ step, finding: step === state.step ? null : state.finding });
}

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  const [review, holds] = [state.view?.review, event.ctrlKey || event.metaKey];
  const isTyping =
    target instanceof HTMLSelectElement || (target instanceof HTMLInputElement && target.type !== "checkbox");
  // In a field that has been typed in, undo is the field's own.
  const hasDraft = target instanceof HTMLInputElement && "draft" in target.dataset;
  const step = isTyping || holds || event.altKey ? undefined : STEPS[Number(key) - 1];
  const clause = review && openClause(review);
  if (key === "Enter" && event.repeat) {
    // The focus moves on after an answer, so a key held down would answer the next question too.
  } else if (holds && !hasDraft && ["z", "y"].includes(key.toLowerCase())) {
    const ask = key.toLowerCase() === "y" || event.shiftKey ? "redo" : "undo";
    if (state.view?.[ask]) void perform({ ask });
  } else if (review && step) {
    focusNext(`tab ${step.id}`);
    goTo(step.id);
  } else if (review && key === "/" && !isTyping) {
    change({ look: state.look === "needs" ? "drawing" : state.look, hidesTable: false });
    part("filter").focus();
  } else if (key === "Escape" && isTyping && part("pane").contains(target)) part("pane").focus({ preventScroll: true });
  else if (key === "Escape" && clause) closeFinding(clause);
  else if (key === "Escape" && state.chosen.length > 0) choose([]);
  else return;
  event.preventDefault();
});

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  part("veil").hidden = false;
});
document.addEventListener("dragleave", (event) => {
  if (!event.relatedTarget) part("veil").hidden = true;
});
document.addEventListener("drop", (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  part("veil").hidden = true;
  if (files.length === 0) return;
  event.preventDefault();
  focusNext("next");
  void add(files);
});

part("choose").addEventListener("click", () =>
  pick((files) => {
    focusNext("next");
    return add(files);
  }),
);
part("sample").addEventListener("click", () => perform({ ask: "sample" }, () => focusNext("next")));
await begin(draw);
