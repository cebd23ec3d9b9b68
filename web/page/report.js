// Draws the analysis of a valid set: its sizes, bounds, density and attack costs.

/** @import { Part, View } from "./address.js" */
/** @import { Child } from "./dom.js" */
/** @import { Attack, Report } from "./types.js" */
import { addressOf } from "./address.js";
import { grouped, make, typeset, withVariables } from "./dom.js";

/** @type {[Attack, string, string][]} */
const PAPER_ATTACKS = [
  ["differential_support", "Differential support", "Guess a combination of the public columns that shows a column of A."],
  ["levy_perret", "Levy-Perret*", "Write the puzzle as quadratic equations, and solve them."],
  ["support_guessing", "Support guessing", "Guess the ratio of two elements of F, and test it by linear algebra."],
  ["isometry_guessing", "Isometry guessing", "Guess enough of the mix P to take the random columns away."],
  ["direct_forgery", "Direct forgery", "Guess the support of a signature, as in part 2."],
  ["dual", "Dual", "Search the combinations of the public rows for a secret row of low rank."],
];

/**
 * @param {Report} report
 * @param {View | undefined} view to link from, if the other parts can make a key of this set
 */
export function describeSet(report, view) {
  const { set, n, c, n_minus_k: a, q, q_bits: bits, m, r } = report;
  const link = (/** @type {Part} */ part, /** @type {string} */ text) =>
    view ? [Object.assign(make("a", "", text), { href: addressOf({ ...view, part, set, step: 1, target: "pure" }) })] : [];
  const order = Number.isInteger(bits) && bits > 1 ? `2^${bits}` : q;
  return [
    make("div", "step-head", make("h2", "", set),
      make("div", "buttons", ...link("steps", "Step through it"), ...(report.signature_bytes ? link("break", "Break it") : []))),
    make("p", "", ...typeset(`The public key has ${a} by ${n + c} elements, each of m = ${m} scalars from a field of q = ${order}. A signature has rank r = ${r}.`)),
    sizesOf(report),
    topic("bounds", "Rank of a signature", ...boundsOf(report)),
    topic("density", "Hashes that can be signed", ...densityOf(report)),
    topic("costs", "Cost of attacks", ...costsOf(report)),
  ];
}

/**
 * @param {string} id
 * @param {string} heading
 * @param {...Child} children
 */
function topic(id, heading, ...children) {
  return Object.assign(make("div", "topic", make("h3", "", heading), ...children), { id });
}

/** @param {Report} report */
function sizesOf(report) {
  const size = (/** @type {string} */ name, /** @type {number} */ count, /** @type {string} */ unit) =>
    make("div", "", make("dt", "note", name), make("dd", "", make("b", "", grouped(count)), ` ${unit}`));
  const { public_key_bytes: key, signature_bytes: full, compact_signature_bytes: compact } = report;
  if (key && full && compact) {
    return make("dl", "sizes", size("Public key", key, "bytes"), size("Signature", full, "bytes"), size("Compact signature", compact, "bytes"));
  }
  return make("div", "",
    make("dl", "sizes", size("Public key", report.paper_public_key_bits, "bits"), size("Signature", report.paper_signature_bits, "bits")),
    make("p", "note", "These are by the paper’s formulas. A set has a byte format only if q is a power of two and c is at least 1."));
}

/** @param {Report} report */
function boundsOf({ r, easy, gilbert_varshamov: lower, singleton: upper }) {
  const first = Math.min(r, lower) - 1;
  const span = Math.max(r, upper) + 1 - first;
  const at = (/** @type {number} */ rank, /** @type {HTMLElement} */ mark) => withVariables(mark, { at: (rank - first) / span });
  const ticks = Array.from({ length: span + 1 }, (_, i) => at(first + i, make("i", "tick")));
  const line = make("div", "number-line",
    withVariables(at(lower, make("i", "between")), { length: (upper - lower) / span }), ...ticks,
    at(lower, make("span", "bound lower", make("b", "", String(lower)), " Gilbert-Varshamov")),
    at(upper, make("span", "bound upper", make("b", "", String(upper)), " Singleton")),
    at(r, make("span", "rank", `r = ${r}`)));
  const position = easy ? "Here r reaches that bound, so this set needs no trapdoor." : r < lower ? "Here r is below both." : "Here r lies between them.";
  return [line, make("p", "", "Below the Gilbert-Varshamov bound, most hashes have no signature at all. From the Singleton bound upward, ",
    `plain linear algebra finds one with no secret. ${position}`)];
}

/** @param {Report} report */
function densityOf({ m, density }) {
  const { lower_bound: lower, lower_bound_proved: isProved, product_dimension: product } = density;
  // Rounding down keeps a lower bound true.
  const percent = `${Math.min(Math.floor(Math.max(lower, 0) * 1e4), 9999) / 100}%`;
  if (lower <= 0) return [make("p", "", "For so small a q, the paper’s Theorem 8 promises nothing about the share of hashes that the signer can decode.")];
  if (!isProved) {
    return [make("p", "", "The paper proves nothing about the share of hashes that the signer can decode with this set. ",
      `Its Theorem 8 needs r(2d − 1) ≤ m, but here ${product} > ${m}. The theorem’s formula would give ${percent}.`)];
  }
  return [withVariables(make("div", "share", make("i", "")), { length: lower }),
    make("p", "", "The signer can decode at least ", make("b", "", percent), " of all hashes, by the paper’s Theorem 8. For the rest it tries a new salt.")];
}

/** @param {Report} report */
function costsOf({ paper_costs: costs, key_recovery_cost: recovery }) {
  const most = Math.max(recovery, ...Object.values(costs));
  const row = (/** @type {string} */ className, /** @type {string} */ name, /** @type {string} */ idea, /** @type {number} */ log2) => make("tr", className,
    Object.assign(make("th", "", name, " ", make("span", "note", idea)), { scope: "row" }),
    make("td", "", withVariables(make("i", ""), { length: Math.max(log2, 0) / most }), make("span", "", ...typeset(`2^${Math.round(log2)}`))));
  return [
    make("table", "costs", make("tbody", "",
      row("recovery", "Key recovery", "Read the private key off the Frobenius images, as in part 5.", recovery),
      ...PAPER_ATTACKS.map(([attack, name, idea]) => row("", name, idea, costs[attack])))),
    make("p", "", "The key recovery breaks every set. The other six are the attacks that the paper considers, so their costs are no measure of security."),
    make("p", "note", "Bars show the exponent of the number of operations. *Our estimate, as the paper gives no formula."),
  ];
}
