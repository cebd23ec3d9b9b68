// Making and finding elements. Strings only ever become text nodes, never markup.

/** @typedef {Node | string} Child */

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 */
export function find(selector, type, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page has no ${selector}`);
  return found;
}

/** @param {string} id */
export function byId(id) {
  return find(`#${id}`, HTMLElement);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {...Child} children
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * Sets the CSS variables that a rule computes a size or a colour from.
 * @template {HTMLElement | SVGElement} T
 * @param {T} element
 * @param {Record<string, number>} variables
 */
export function withVariables(element, variables) {
  for (const [name, value] of Object.entries(variables)) element.style.setProperty(`--${name}`, String(value));
  return element;
}

/**
 * Typesets the engine's plain notation, such as F_0, P^-1, H' and tau.
 * @param {string} text
 * @returns {Child[]}
 */
export function typeset(text) {
  const lettered = text.replace(/\b([Hs])'/g, "$1′").replaceAll("'", "’").replace(/\btau\b/g, "τ").replaceAll(" = ", "\u00a0=\u00a0");
  return lettered.split(/(_\w|\^-?\d+)/).map((piece, i) =>
    i % 2 === 0 ? piece : make(piece.startsWith("_") ? "sub" : "sup", "", piece.slice(1).replace("-", "−")));
}

/** @param {string} text */
export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {number} n */
export function grouped(n) {
  return n.toLocaleString("en");
}

/**
 * A result in a box. Its sign and its heading say what its colour does.
 * @param {"yes" | "no"} answer
 * @param {string} heading
 * @param {...Child} explanation
 */
export function verdictBox(answer, heading, ...explanation) {
  return make("div", `verdict ${answer}`, make("strong", "", heading), make("p", "", ...explanation));
}
