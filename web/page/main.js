// The start of the script. It keeps the view, the address and the controls in
// step, and has the current part draw the view.

/** @import { Part, View } from "./address.js" */
import { addressOf, defaultView, PARTS, readAddress, showAddressFaults, TARGETS } from "./address.js";
import { breakPart } from "./break.js";
import { byId } from "./dom.js";
import { ask } from "./engine.js";
import { parametersPart } from "./parameters.js";
import { signPart } from "./sign.js";
import { stepsPart } from "./steps.js";
import { runTask } from "./task.js";
import { guessPart, rankPart } from "./toy.js";

/**
 * A part sets up its own controls, and returns the function that draws a view.
 * @typedef {(changes: Partial<View>) => void} Change
 * @typedef {(view: View, isFromAddress: boolean) => Promise<void>} Draw
 */

/** @type {Record<Part, Draw>} */
const drawPart = {
  rank: rankPart(),
  guess: guessPart(),
  steps: stepsPart(changeView),
  sign: signPart(),
  break: breakPart(),
  parameters: parametersPart(changeView),
  primer: () => Promise.resolve(),
};

/** @type {Map<Part, string>} A toy set suits only some parts, so each remembers its own. */
const setOfPart = new Map();
let currentView = defaultView("rank");
let addressTimer = 0;
let warnedSet = "";

/** @type {Change} */
function changeView(changes) {
  const before = currentView;
  currentView = { ...currentView, ...changes };
  if (changes.set && document.querySelector(`.paper-sets [value="${CSS.escape(changes.set)}"]`)) {
    for (const part of PARTS) setOfPart.set(part, changes.set);
  }
  clearTimeout(addressTimer);
  if (changes.step && changes.step !== before.step) {
    // A step is a place that the browser's Back returns to.
    if (addressTimer) history.replaceState(null, "", addressOf(before));
    addressTimer = 0;
    history.pushState(null, "", addressOf(currentView));
  } else {
    // Browsers limit how often the address may change, and a slider would pass that limit.
    addressTimer = setTimeout(() => history.replaceState(null, "", addressOf(currentView)), 300);
  }
  showAddressFaults([]);
  showView(false);
}

/** @param {string} address */
function followAddress(address) {
  clearTimeout(addressTimer);
  const { view, faults } = readAddress(new URL(address).hash);
  addressTimer = 0;
  if (view.part !== currentView.part) scrollTo(0, 0);
  currentView = view;
  showAddressFaults(faults);
  showView(true);
}

/** @param {boolean} isFromAddress */
function showView(isFromAddress) {
  const { part, set } = currentView;
  for (const other of PARTS) byId(other).hidden = other !== part;
  fillControls(currentView);
  void runTask(async () => {
    if (set !== warnedSet) showWarning(set, "");
    const { name, warning = "" } = defaultView(part).set ? await ask("identify", { set }) : { name: set };
    showWarning(name, warning);
    if (name !== set) {
      currentView = { ...currentView, set: name };
      history.replaceState(null, "", addressOf(currentView));
      fillControls(currentView);
    }
    await drawPart[part](currentView, isFromAddress);
  });
}

/**
 * @param {string} set
 * @param {string} warning that it needs no trapdoor, or nothing
 */
function showWarning(set, warning) {
  warnedSet = set;
  Object.assign(byId("easy-set"), { hidden: warning === "", textContent: warning });
}

/**
 * Shows a view in its part's controls, and in the links to the other parts.
 * @param {View} view
 */
function fillControls(view) {
  setOfPart.set(view.part, view.set);
  for (const part of PARTS) {
    for (const link of document.querySelectorAll(`a[data-part=${part}]`)) {
      link.setAttribute("href", addressOf({ ...view, part, set: setOfPart.get(part) ?? defaultView(part).set }));
      link.ariaCurrent = part === view.part ? "page" : null;
    }
  }
  const section = byId(view.part);
  for (const sets of section.querySelectorAll("select")) {
    sets.querySelector(":scope > option")?.remove();
    if (![...sets.options].some((option) => option.value === view.set)) sets.append(new Option(view.set.slice(0, 32), view.set));
    sets.value = view.set;
  }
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
addEventListener("hashchange", (event) => followAddress(event.newURL));
followAddress(location.href);
