// Part 6: controls for the five numbers of a set, and what follows from them.

/** @import { Change, Draw } from "./main.js" */
/** @import { Numbers } from "./types.js" */
import { byId, find, typeset, verdictBox } from "./dom.js";
import { ask } from "./engine.js";
import { describeSet } from "./report.js";
import { runTask } from "./task.js";

const LETTERS = /** @type {const} */ (["n", "q", "d", "t", "c"]);

/** @param {typeof LETTERS[number]} letter */
function controlsOf(letter) {
  return { box: find(`#${letter}`, HTMLInputElement), slider: find(`#${letter}-slider`, HTMLInputElement) };
}

/**
 * @param {Change} change
 * @returns {Draw}
 */
export function parametersPart(change) {
  let set = "";
  let adjustedSet = "";
  const adjust = (/** @type {typeof LETTERS[number]} */ letter, /** @type {string} */ value) => void runTask(async () => {
    // An empty box asks for nothing, and gets its number back.
    const { set: nearest, broken_rule: rule } = value === "" ? { set } : await ask("adjust", { set, letter, value });
    set = adjustedSet = nearest;
    byId("moved").replaceChildren(...(rule ? typeset(`That broke a rule: ${ruleOf(rule)}. This is the nearest set that keeps them all.`) : []));
    change({ set });
  });
  for (const letter of LETTERS) {
    const { box, slider } = controlsOf(letter);
    // A box waits until the typing is done, or "2" would move the others on the way to "20".
    box.addEventListener("change", () => adjust(letter, box.value));
    slider.addEventListener("input", () => adjust(letter, letter === "q" ? String(2 ** slider.valueAsNumber) : slider.value));
  }

  return async (view) => {
    set = view.set;
    if (set !== adjustedSet) byId("moved").replaceChildren();
    const { numbers, report, broken_rule: rule = "", fits_page: fitsPage } = await ask("analyze", { set });
    fillNumbers(numbers);
    // Only an address can name a set that is not valid.
    byId("assessment").replaceChildren(...(report
      ? describeSet(report, fitsPage ? view : undefined)
      : [verdictBox("no", "Not a valid set", "It breaks a rule: ", ...typeset(ruleOf(rule)), ".")]));
  };
}

/** @param {string} error that names a set, and then its fault */
function ruleOf(error) {
  return error.slice(error.indexOf(": ") + 2);
}

/** @param {Numbers} numbers */
function fillNumbers(numbers) {
  // The controls for n stop only at the multiples of d^2, as every valid n is one.
  const stride = String(Math.min(Math.max(numbers.d, 2), 11) ** 2);
  for (const control of Object.values(controlsOf("n"))) Object.assign(control, { min: stride, step: stride });
  for (const letter of LETTERS) {
    const { box, slider } = controlsOf(letter);
    const value = Number(numbers[letter]);
    slider.value = String(letter === "q" ? Math.log2(Math.max(value, 2)) : value);
    box.value = String(numbers[letter]);
  }
}
