// The view: all that the visitor has chosen, and its form in the page's address.

import { byId, find } from "./dom.js";

/**
 * The engine checks the set, the seed and the message.
 * @typedef {object} View
 * @property {Part} part
 * @property {string} set is empty in a part that has none
 * @property {string} seed
 * @property {string} message
 * @property {number} step counts from 1
 * @property {Target} target
 *
 * @typedef {typeof PARTS[number]} Part
 * @typedef {typeof TARGETS[number]} Target
 */

export const PARTS = /** @type {const} */ (["rank", "guess", "steps", "sign", "break", "parameters", "primer"]);
export const TARGETS = /** @type {const} */ (["pure", "random", "hybrid"]);
const MAX_ADDRESS_LENGTH = 4000;

/**
 * The defaults are those of the part's controls.
 * @param {Part} part
 * @returns {View}
 */
export function defaultView(part) {
  return {
    part,
    set: byId(part).querySelector("option.usual")?.textContent ?? "",
    seed: find("[name=seed]", HTMLInputElement).defaultValue,
    message: find("[name=message]", HTMLInputElement).defaultValue,
    step: 1,
    target: "pure",
  };
}

/**
 * Returns the end of the address that shows a view, from its "#".
 * @param {View} view
 */
export function addressOf({ part, set, seed, message, step, target }) {
  const fields = new URLSearchParams({ part, set, seed, message });
  if (defaultView(part).set === "") fields.delete("set");
  if (part === "steps") fields.set("step", String(step));
  if (part === "break") fields.set("target", target);
  return `#${fields}`;
}

/**
 * Undoes addressOf. What is missing or wrong takes its default.
 * @param {string} hash
 * @returns {{view: View, faults: string[]}}
 */
export function readAddress(hash) {
  const unreadable = whyUnreadable(hash);
  if (unreadable) return { view: defaultView("rank"), faults: [unreadable] };

  const fields = new URLSearchParams(hash.slice(1));
  // Settings without a part are those of the steps.
  const part = PARTS.find((name) => name === (fields.get("part") ?? (fields.size > 0 ? "steps" : "rank")));
  const view = defaultView(part ?? "rank");
  const faults = part ? [] : [`the part must be one of ${PARTS.join(", ")}`];
  for (const [name, value] of fields) {
    if (name === "set" || name === "seed" || name === "message") {
      // A text box would drop a line break, and so show another message than the one signed.
      if (/[\r\n]/.test(value)) faults.push(`the ${name} must be one line`);
      else view[name] = value;
    } else if (name === "step") {
      if (/^[1-9]\d{0,5}$/.test(value)) view.step = Number(value);
      else faults.push("the step must be a number from 1 upward");
    } else if (name === "target") {
      const target = TARGETS.find((known) => known === value);
      if (target) view.target = target;
      else faults.push(`the target must be one of ${TARGETS.join(", ")}`);
    } else if (name !== "part") {
      faults.push(`there is no setting called “${name.slice(0, 20)}”`);
    }
  }
  return { view, faults: [...new Set(faults)].slice(0, 3) };
}

/** @param {string} hash */
function whyUnreadable(hash) {
  if (hash.length > MAX_ADDRESS_LENGTH) return "it is too long";
  try {
    decodeURIComponent(hash);
    return "";
  } catch {
    return "it has a broken % code, so it may have been cut short";
  }
}

/** @param {string[]} faults */
export function showAddressFaults(faults) {
  const notice = byId("bad-address");
  notice.hidden = faults.length === 0;
  notice.textContent = `The page could not follow all of its address: ${faults.join("; ")}.`;
}
