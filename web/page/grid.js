// Draws a matrix as a grid of squares, one for each scalar, coloured by value.
// A square's lightness follows its value too, and its number is on it where that fits.

import { grouped, make, withVariables } from "./dom.js";

/**
 * Rows of blocks. A block is the scalars of one element, or a single scalar.
 * @typedef {number[][][]} Blocks
 * @typedef {ReturnType<typeof layOut>} Layout
 */

const SHADES = 12;
// The most pixels for a square's side and for a grid's height.
const SCALAR_GRID_PX = { square: 26, height: 220 };
const ELEMENT_GRID_PX = { square: 24, height: 220 };
const MAX_WIDTH_PX = 900;
const LEAST_FONT_PX = 7;
// The size of a number in a square of side 1, by its count of digits.
const FONT_SIZES = [0, 0.68, 0.52, 0.42];
// Browsers round the metrics of a tiny font, so numbers are set this much larger and scaled back.
const TYPE_SCALE = 20;

/**
 * Measures a grid in squares. A block is as near to square as its size allows.
 * @param {Blocks} blocks
 */
function layOut(blocks) {
  const rows = blocks.length;
  const columns = blocks[0]?.length ?? 0;
  const size = blocks[0]?.[0]?.length ?? 1;
  let blockHeight = Math.floor(Math.sqrt(size));
  while (size % blockHeight !== 0) blockHeight--;
  const blockWidth = size / blockHeight;
  const gap = size === 1 ? 0.08 : 0.1 * blockWidth;
  const across = blockWidth + gap;
  const down = blockHeight + gap;
  return { rows, columns, blockWidth, blockHeight, across, down, width: columns * across - gap, height: rows * down - gap };
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 */
export function shape(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/**
 * Returns a nonzero scalar's place on the colour scale, from 0 to 1.
 * @param {number} scalar
 * @param {number} q
 */
function shadeOf(scalar, q) {
  return Math.round((SHADES * (scalar - 1)) / Math.max(q - 2, 1)) / SHADES;
}

/**
 * Names the colour in which a scalar can be read on its square.
 * @param {number} scalar
 * @param {number} q
 */
function inkOf(scalar, q) {
  return scalar === 0 ? "zero" : shadeOf(scalar, q) < 0.5 ? "low" : "high";
}

/**
 * Makes an element of the page look like a scalar's square.
 * @param {HTMLElement} square
 * @param {number} scalar
 * @param {number} q
 */
export function paint(square, scalar, q) {
  Object.assign(square, { className: `${scalar === 0 ? "blank" : "shaded"} ${inkOf(scalar, q)}`, textContent: String(scalar) });
  withVariables(square, { shade: shadeOf(scalar, q) });
}

/**
 * @param {number[][]} rows of scalars, as a vector or a space has them
 * @returns {Blocks}
 */
export function blocksOf(rows) {
  return rows.map((row) => row.map((scalar) => [scalar]));
}

/**
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {number} height
 */
function outline(x, y, width, height) {
  return `M${x.toFixed(2)} ${y.toFixed(2)}h${width}v${height}h${-width}z`;
}

/**
 * The squares alone. All those of one shade are one path, so that the largest keys draw quickly.
 * @param {Blocks} blocks
 * @param {number} q
 * @param {number} [fontSize] of the numbers, which are left out if it is 0
 */
export function picture(blocks, q, fontSize = 0) {
  const { blockWidth, blockHeight, across, down, width, height } = layOut(blocks);
  /** @type {Map<number, string>} */
  const paths = new Map();
  let background = "";
  const numbers = shape("g", { class: "numbers", "font-size": fontSize * TYPE_SCALE, transform: `scale(${1 / TYPE_SCALE})` });
  blocks.forEach((row, i) => row.forEach((block, j) => {
    background += outline(j * across, i * down, blockWidth, blockHeight);
    block.forEach((scalar, k) => {
      const x = j * across + (k % blockWidth);
      const y = i * down + Math.floor(k / blockWidth);
      const shade = shadeOf(scalar, q);
      if (scalar !== 0) paths.set(shade, (paths.get(shade) ?? "") + outline(x, y, 1, 1));
      if (fontSize === 0) return;
      numbers.appendChild(shape("text", { x: (x + 0.5) * TYPE_SCALE, y: (y + 0.5) * TYPE_SCALE, class: inkOf(scalar, q) })).append(String(scalar));
    });
  }));
  const svg = shape("svg", { class: "picture", viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" });
  const squares = [...paths].map(([shade, d]) => withVariables(shape("path", { class: "shaded", d }), { shade }));
  svg.append(shape("path", { class: "blank", d: background }), ...squares, numbers);
  return svg;
}

/**
 * A picture whose blocks can be read by pointer and by keyboard.
 * @param {Blocks} blocks
 * @param {number} q
 * @param {string} name
 */
export function grid(blocks, q, name) {
  const layout = layOut(blocks);
  const fontSize = FONT_SIZES[String(q - 1).length] ?? 0;
  const most = layout.blockWidth === 1 ? SCALAR_GRID_PX : ELEMENT_GRID_PX;
  const naturalWidth = layout.width * Math.min(most.square, most.height / layout.height);
  const legibleWidth = fontSize ? (layout.width * LEAST_FONT_PX) / fontSize : Infinity;
  const hasNumbers = legibleWidth <= Math.min(naturalWidth, MAX_WIDTH_PX);
  const svg = picture(blocks, q, hasNumbers ? fontSize : 0);
  const frame = withVariables(make("div", "grid", svg), { width: naturalWidth, legible: hasNumbers ? legibleWidth : 0 });
  frame.tabIndex = 0;
  frame.role = "application";
  frame.ariaLabel = `${name}, a grid of ${layout.rows} by ${layout.columns}. The arrow keys read its entries.`;
  addReader(frame, svg, blocks, layout);
  return frame;
}

/**
 * @param {HTMLElement} frame
 * @param {SVGSVGElement} svg
 * @param {Blocks} blocks
 * @param {Layout} layout
 */
function addReader(frame, svg, blocks, { rows, columns, blockWidth, blockHeight, across, down, width, height }) {
  const cursor = svg.appendChild(shape("path", { class: "cursor" }));
  const readout = frame.appendChild(make("output", "readout"));
  let row = 0;
  let column = 0;
  const moveTo = (/** @type {number} */ i, /** @type {number} */ j) => {
    row = Math.max(0, Math.min(rows - 1, Math.floor(i)));
    column = Math.max(0, Math.min(columns - 1, Math.floor(j)));
    cursor.setAttribute("d", outline(column * across, row * down, blockWidth, blockHeight));
    readout.replaceChildren(`Row ${row + 1}, column ${column + 1}: `, make("b", "", blocks[row]?.[column]?.join(" ") ?? ""));
    withVariables(readout, { below: ((row + 1) * down) / height, along: column / Math.max(columns - 1, 1) });
  };
  const point = (/** @type {PointerEvent} */ event) => {
    const box = svg.getBoundingClientRect();
    const scale = width / box.width;
    moveTo(((event.clientY - box.top) * scale) / down, ((event.clientX - box.left) * scale) / across);
  };
  svg.addEventListener("pointermove", point);
  svg.addEventListener("pointerdown", point);
  frame.addEventListener("focus", () => moveTo(row, column));
  frame.addEventListener("keydown", (event) => {
    const move = arrowOf(event);
    if (!move) return;
    event.preventDefault();
    moveTo(row + move.down, column + move.right);
  });
}

/**
 * Returns the direction of an arrow key. With a modifier, the key is the browser's.
 * @param {KeyboardEvent} event
 */
export function arrowOf({ key, altKey, ctrlKey, metaKey }) {
  if (!key.startsWith("Arrow") || altKey || ctrlKey || metaKey) return undefined;
  return {
    right: Number(key === "ArrowRight") - Number(key === "ArrowLeft"),
    down: Number(key === "ArrowDown") - Number(key === "ArrowUp"),
  };
}

/**
 * The colour scale, from 0 to q - 1.
 * @param {number} q
 */
export function legend(q) {
  const count = Math.min(q - 1, SHADES + 1);
  const swatches = Array.from({ length: count }, (_, i) =>
    withVariables(make("i", "shaded"), { shade: shadeOf(1 + (i * (q - 2)) / Math.max(count - 1, 1), q) }));
  return make("span", "legend", "0", make("span", "", make("i", "blank")), "1", make("span", "", ...swatches), q > 2 ? grouped(q - 1) : "");
}

/**
 * A named value: its caption, and then its grid or its text.
 * @param {import("./dom.js").Child[]} name
 * @param {string} description
 * @param {Node} body
 */
export function figure(name, description, body) {
  return make("figure", "", make("figcaption", "", make("var", "", ...name), " ", make("span", "note", description)), body);
}
