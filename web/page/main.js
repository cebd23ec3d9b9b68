// The start of the script. It keeps the view, the address and the controls in
// step, and has the current part draw the view.

/** @import { Part, View } from "./address.js" */
import { addressOf, defaultView, PARTS, readAddress, showAddressFaults, TARGETS } from "./address.js";
import { breakPart } from "./break.js";
import { byId, find } from "./dom.js";
import { parametersPart } from "./parameters.js";
import { signPart } from "./sign.js";
import { stepsPart } from "./steps.js";
import { runTask } from "./task.js";

/**
 * A part sets up its own controls, and returns the function that draws a view.
 * @typedef {(changes: Partial<View>) => void} Change
 * @typedef {(view: View, isFromAddress: boolean) => Promise<void>} Draw
 */

/** @type {Record<Part, Draw>} */
const drawPart = {
  steps: stepsPart(changeView),
  sign: signPart(),
  break: breakPart(),
  parameters: parametersPart(changeView),
};

/** @type {Map<Part, string>} A toy set suits only some parts, so each remembers its own. */
const setOfPart = new Map();
let currentView = defaultView("steps");
let addressTimer = 0;

/** @type {Change} */
function changeView(changes) {
  currentView = { ...currentView, ...changes };
  if (changes.set && document.querySelector(`.paper-sets [value="${CSS.escape(changes.set)}"]`)) {
    for (const part of PARTS) setOfPart.set(part, changes.set);
  }
  // Browsers limit how often the address may change, and a slider would pass that limit.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", addressOf(currentView)), 300);
  showAddressFaults([]);
  showView(false);
}

/** @param {string} address */
function followAddress(address) {
  clearTimeout(addressTimer);
  const { view, faults } = readAddress(new URL(address).hash);
  currentView = view;
  showAddressFaults(faults);
  showView(true);
}

/** @param {boolean} isFromAddress */
function showView(isFromAddress) {
  const view = currentView;
  setOfPart.set(view.part, view.set);
  for (const part of PARTS) {
    const link = find(`[data-part=${part}]`, HTMLAnchorElement);
    link.href = addressOf({ ...view, part, set: setOfPart.get(part) ?? defaultView(part).set });
    link.ariaCurrent = part === view.part ? "page" : null;
    byId(part).hidden = part !== view.part;
  }
  fillControls(byId(view.part), view);
  void runTask(() => drawPart[view.part](view, isFromAddress));
}

/**
 * @param {HTMLElement} section
 * @param {View} view
 */
function fillControls(section, view) {
  const sets = find("[name=set]", HTMLSelectElement, section);
  sets.querySelector(":scope > option")?.remove();
  if (![...sets.options].some((option) => option.value === view.set)) sets.append(new Option(view.set.slice(0, 32), view.set));
  sets.value = view.set;
  for (const input of section.querySelectorAll("input")) {
    if (input.name === "target") input.checked = input.value === view.target;
    if ((input.name === "seed" || input.name === "message") && input.value !== view[input.name]) input.value = view[input.name];
  }
}

document.addEventListener("input", ({ target: control }) => {
  if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) return;
  const { name, value } = control;
  if (name === "set" || name === "seed" || name === "message") changeView({ [name]: value });
  if (name === "target") changeView({ target: TARGETS.find((target) => target === value) ?? "pure" });
});
document.addEventListener("submit", (event) => event.preventDefault());
byId("retry").addEventListener("click", () => {
  // The button is about to go, and the keyboard needs a place to go on from.
  byId(currentView.part).focus({ preventScroll: true });
  showView(false);
});
addEventListener("hashchange", (event) => followAddress(event.newURL));
followAddress(location.href);
