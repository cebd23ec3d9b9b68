// The strip above a step, which shows where the step belongs in the whole.

/** @import { Explanation, Step, Value } from "./types.js" */
import { make, typeset } from "./dom.js";
import { picture } from "./grid.js";

/**
 * @param {Explanation} explanation
 * @param {Step} current
 */
export function overview(explanation, current) {
  if (current.part === "setting") {
    return [make("p", "note", "The owner first makes a pair of keys: the public key is the matrix of a puzzle, and the private key is its trapdoor. ",
      "Then the owner signs a message, and anyone can verify the signature with the public key.")];
  }
  return current.part === "key generation" ? maskingOverview(explanation, current) : dimensionOverview(explanation, current);
}

/**
 * The matrix that each step of key generation leaves, from H to the public key.
 * @param {Explanation} explanation
 * @param {Step} current
 */
function maskingOverview({ q, m, steps }, current) {
  const stages = steps.flatMap((step) => {
    const value = step.values.at(-1);
    if (step.part !== "key generation" || !value?.elements) return [];
    const [letters = ""] = value.name.split(" = ");
    return make("li", step === current ? "current" : "",
      make("div", "thumbnail", picture(value.elements, q)),
      make("var", "", ...typeset(letters)), " ",
      make("span", "note", `spans ${value.rank} of ${m}`));
  });
  return [
    make("p", "note", ...typeset("The secret H is hidden in stages, until the public key H' looks random.")),
    make("ol", "masking", ...stages),
  ];
}

/**
 * The dimensions that an attempt must reach, filled in as its steps build each space.
 * @param {Explanation} explanation
 * @param {Step} current
 */
function dimensionOverview({ m, steps }, current) {
  const attempt = current.attempt ?? steps.find((step) => step.attempt)?.attempt;
  const checks = steps.flatMap((step, i) => step.attempt !== attempt ? [] : step.values
    .filter((value) => value.needed)
    .map((value) => dimensionCheck(value, m, i <= steps.indexOf(current), step === current && !step.rejected)));
  return [
    make("p", "note", `The signer builds these in turn. Each must have just the right dimension, out of ${m}.`),
    make("ol", "dimensions", ...checks),
  ];
}

/**
 * @param {Value} value
 * @param {number} m
 * @param {boolean} isBuilt
 * @param {boolean} isCurrent
 */
function dimensionCheck({ name, kind, rank, needed = 0 }, m, isBuilt, isCurrent) {
  const [letters = ""] = name.split(" = ");
  const built = isBuilt ? rank : 0;
  const pips = Array.from({ length: m }, (_, i) => make("i", i < built ? "built" : i < needed ? "needed" : ""));
  const noun = kind === "space" ? "dimension" : "rank";
  let [state, words] = ["waiting", `needs ${noun} ${needed}`];
  if (isBuilt) [state, words] = rank === needed ? ["met", `✓ ${noun} ${rank}`] : ["missed", `✗ ${noun} ${rank}, not ${needed}`];
  return make("li", isCurrent ? `${state} current` : state,
    make("var", "", letters), make("span", "pips", ...pips), make("span", "note", words));
}
