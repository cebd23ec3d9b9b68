// The chart of how a matrix's rank grows with each Frobenius image.

/** @import { Growth } from "./types.js" */
import { make } from "./dom.js";
import { shape } from "./grid.js";

const PLOT = { left: 34, right: 350, top: 10, bottom: 220 };

/**
 * @param {Growth} growth
 * @param {string} name of the target
 */
export function growthChart({ rows, columns, key, random, gpt }, name) {
  const last = Math.max(key.length - 1, 1);
  const highest = 1.35 * columns;
  const x = (/** @type {number} */ images) => PLOT.left + ((PLOT.right - PLOT.left) * images) / last;
  const y = (/** @type {number} */ rank) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * rank) / highest;
  const line = (/** @type {string} */ kind, /** @type {number[][]} */ points) =>
    shape("polyline", { class: kind, points: points.map(([images = 0, rank = 0]) => `${x(images)},${y(rank)}`).join(" ") });
  const label = (/** @type {string | number} */ text, /** @type {number} */ left, /** @type {number} */ top, anchor = "middle") =>
    Object.assign(shape("text", { x: left, y: top, "text-anchor": anchor }), { textContent: String(text) });
  const stride = Math.ceil(last / 10);
  const stacked = Math.min(highest / rows - 1, last);

  const svg = shape("svg", { viewBox: "0 0 360 262", role: "img" });
  svg.ariaLabel = `The rank after each image. ${name}: ${key.join(", ")}. A random matrix: ${random.join(", ")}. A GPT key: ${gpt.join(", ")}.`;
  svg.append(
    line("axis", [[0, highest], [0, 0], [last, 0]]),
    line("stacked", [[0, rows], [stacked, rows * (stacked + 1)]]),
    line("gpt", [...gpt.entries()]),
    line("random", [...random.entries()]),
    ...key.map((rank, images) => shape("circle", { class: "target", cx: x(images), cy: y(rank), r: last > 20 ? 2.5 : 4 })),
    ...[0, rows, columns].map((rank) => label(rank, PLOT.left - 9, y(rank) + 4, "end")),
    ...key.flatMap((_, images) => (images % stride === 0 ? label(images, x(images), PLOT.bottom + 16) : [])),
    label("Frobenius images stacked under the matrix", x(last / 2), PLOT.bottom + 36));
  const entry = (/** @type {string} */ kind, /** @type {string} */ text) => make("li", "", make("i", kind), text);
  return make("figure", "", make("figcaption", "", make("b", "", `The rank of the stack, which has ${columns} columns`)), svg,
    make("ul", "note", entry("target", name), entry("random", "A random matrix"), entry("gpt", "A GPT key"), entry("stacked", "All the rows")));
}
