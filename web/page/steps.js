// Part 3: the steps of `ranksign explain`, one at a time.

/** @import { Change, Draw } from "./main.js" */
/** @import { Explanation, Step, Value } from "./types.js" */
import { showAddressFaults } from "./address.js";
import { byId, capitalized, make, typeset } from "./dom.js";
import { ask } from "./engine.js";
import { arrowOf, blocksOf, figure, grid, legend } from "./grid.js";
import { overview } from "./overview.js";

/**
 * @param {Change} change
 * @returns {Draw}
 */
export function stepsPart(change) {
  /** @type {{inputs: string, explanation: Explanation} | undefined} */
  let shown;
  let number = 1;
  const goTo = (/** @type {number} */ step) => {
    if (step >= 1 && step <= (shown?.explanation.steps.length ?? 0)) change({ step });
  };

  byId("step-back").addEventListener("click", () => goTo(number - 1));
  byId("step-next").addEventListener("click", () => goTo(number + 1));
  document.addEventListener("keydown", (event) => {
    const move = arrowOf(event);
    const { target } = event;
    if (!move || byId("steps").hidden || event.defaultPrevented || !(target instanceof Element) || target.closest("form")) return;
    const distance = move.right + (target.closest("#step-list") ? move.down : 0);
    if (distance === 0) return;
    event.preventDefault();
    goTo(number + distance);
  });

  return async ({ set, seed, message, step }, isFromAddress) => {
    const inputs = JSON.stringify([set, seed, message]);
    if (shown?.inputs !== inputs) {
      shown = { inputs, explanation: await ask("explain", { set, seed, message }) };
      byId("step-list").replaceChildren(...stepList(shown.explanation.steps, goTo));
      byId("step-legend").replaceChildren(legend(shown.explanation.q));
    }
    const count = shown.explanation.steps.length;
    number = Math.min(step, count);
    if (number < step && isFromAddress) showAddressFaults([`there are only ${count} steps`]);
    if (number < step && !isFromAddress) return goTo(number);
    markCurrentStep(number);
    drawStep(shown.explanation, number);
  };
}

/**
 * @param {Step[]} steps
 * @param {(step: number) => void} goTo
 */
function stepList(steps, goTo) {
  const items = steps.flatMap((step, i) => {
    const title = step.rejected ? `Attempt ${step.attempt}` : step.title;
    const button = make("button", step.rejected ? "rejected" : "", make("b", "", String(i + 1)), " ", make("span", "", ...typeset(title)));
    button.addEventListener("click", () => goTo(i + 1));
    const before = steps[i - 1];
    return before && chapterOf(before) === chapterOf(step) ? [button] : [make("p", "", chapterOf(step)), button];
  });
  if (steps.some((step) => step.rejected)) return items;
  return [...items, make("p", "", "Rejected attempts"), make("small", "", "There were none. Try another seed.")];
}

/** @param {Step} step */
function chapterOf(step) {
  return step.rejected ? "Rejected attempts" : capitalized(step.part);
}

/**
 * Makes the current step the list's one tab stop, and brings it into the list's view.
 * @param {number} number
 */
function markCurrentStep(number) {
  const list = byId("step-list");
  list.querySelectorAll("button").forEach((button, i) => {
    const isCurrent = i + 1 === number;
    button.ariaCurrent = isCurrent ? "step" : null;
    button.tabIndex = isCurrent ? 0 : -1;
    if (!isCurrent) return;
    if (list.contains(document.activeElement)) button.focus();
    // The list has no size until its part is shown.
    requestAnimationFrame(() => list.scrollTo(button.offsetLeft - list.clientWidth / 2, button.offsetTop - list.clientHeight / 2));
  });
}

/**
 * @param {Explanation} explanation
 * @param {number} number
 */
function drawStep(explanation, number) {
  const { q, steps } = explanation;
  const step = steps[number - 1];
  if (!step) return;
  const attempt = step.rejected ? `, number ${step.attempt}` : "";
  byId("overview").replaceChildren(...overview(explanation, step));
  byId("step-place").textContent = `Step ${number} of ${steps.length} · ${chapterOf(step)}${attempt}`;
  byId("step-title").replaceChildren(...typeset(step.title));
  byId("step-why").replaceChildren(...typeset(step.why));
  byId("step-sentence").replaceChildren(...typeset(step.sentence));
  byId("step-paper").textContent = step.paper.startsWith("not in") ? `This step is ${step.paper}.` : `In the paper: ${step.paper}.`;
  byId("step-back").ariaDisabled = String(number === 1);
  byId("step-next").ariaDisabled = String(number === steps.length);

  const figures = step.values.map((value) =>
    Object.assign(figure(typeset(value.name), value.size, bodyOf(value, q)), { className: value.elements ? "wide" : "" }));
  // A rejection ends with its cause, which the visitor should see first.
  const cause = step.rejected ? figures.pop() : undefined;
  cause?.classList.add("cause");
  byId("step-values").replaceChildren(...(cause ? [cause] : []), ...figures);
}

/**
 * @param {Value} value
 * @param {number} q
 */
function bodyOf({ kind, name, text = "", elements, scalars = [] }, q) {
  if (kind === "bytes") return make("p", "hex", text);
  if (kind === "modulus") return make("p", "formula", ...typeset(text));
  const blocks = elements ?? blocksOf(scalars);
  return blocks.length > 0 ? grid(blocks, q, name) : make("p", "formula", "{0}");
}
