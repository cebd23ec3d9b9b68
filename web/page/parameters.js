// Part 4: controls for the five numbers of a set, and what follows from them.

/** @import { Change, Draw } from "./main.js" */
/** @import { Numbers } from "./types.js" */
import { byId, find, typeset, verdictBox } from "./dom.js";
import { ask } from "./engine.js";
import { describeSet } from "./report.js";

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
  let typedSet = "";
  const changeSet = () => {
    // A box that is empty or holds a fraction is being typed in, and stays as it is.
    const values = LETTERS.map((letter) => controlsOf(letter).box.value);
    const isWhole = (/** @type {string} */ text) => /^\d{1,15}$/.test(text);
    for (const letter of LETTERS) controlsOf(letter).box.ariaInvalid = String(!isWhole(controlsOf(letter).box.value));
    const [n, q, d, t, c] = values.map((text) => (isWhole(text) ? Number(text) : "?"));
    typedSet = `n${n}-gf${q}-d${d}-t${t}-c${c}`;
    change({ set: typedSet });
  };
  for (const letter of LETTERS) {
    const { box, slider } = controlsOf(letter);
    box.addEventListener("input", changeSet);
    slider.addEventListener("input", () => {
      box.value = letter === "q" ? String(2 ** slider.valueAsNumber) : slider.value;
      changeSet();
    });
  }

  return async (view) => {
    const output = byId("assessment");
    if (view.set.includes("?")) {
      output.replaceChildren(verdictBox("no", "Not a set", "Each of the five boxes needs a whole number, of at most 15 digits."));
      return;
    }
    const { numbers, report, broken_rule: brokenRule = "", fits_page: fitsPage } = await ask("analyze", { set: view.set });
    fillNumbers(numbers, view.set !== typedSet);
    if (report) {
      output.replaceChildren(...describeSet(report, fitsPage ? view : undefined));
    } else {
      const rule = brokenRule.slice(brokenRule.indexOf(": ") + 2);
      output.replaceChildren(verdictBox("no", "Not a valid set", "It breaks a rule: ", ...typeset(rule), "."));
    }
  };
}

/**
 * @param {Numbers} numbers
 * @param {boolean} withBoxes false if the numbers came from the boxes
 */
function fillNumbers(numbers, withBoxes) {
  // The slider for n stops only at the multiples of d^2, as every valid n is one.
  const stride = String(Math.min(Math.max(numbers.d, 2), 11) ** 2);
  Object.assign(controlsOf("n").slider, { min: stride, step: stride });
  for (const letter of LETTERS) {
    const { box, slider } = controlsOf(letter);
    const value = Number(numbers[letter]);
    slider.value = String(letter === "q" ? Math.log2(Math.max(value, 2)) : value);
    if (withBoxes) Object.assign(box, { value: String(numbers[letter]), ariaInvalid: "false" });
  }
}
