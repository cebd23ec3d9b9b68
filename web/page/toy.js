// Parts 1 and 2: a small vector to play with, and then a puzzle to solve with it.

/** @import { Draw } from "./main.js" */
/** @import { Position } from "./types.js" */
import { byId, grouped, make, typeset, verdictBox } from "./dom.js";
import { ask } from "./engine.js";
import { arrowOf, blocksOf, figure, grid, paint } from "./grid.js";
import { runTask } from "./task.js";

/** The third row is the sum of the first two, and the fourth is twice the first. */
const FIRST_VECTOR = [[1, 2, 0, 3], [0, 1, 4, 1], [1, 3, 4, 4], [2, 4, 0, 6]];

/**
 * Sets up a part's squares and its buttons, which both change its vector.
 * @param {string} part
 * @param {(position: Position, move: string) => void} show
 * @returns {Draw}
 */
function playground(part, show) {
  let vector = structuredClone(FIRST_VECTOR);
  let q = 0;
  const squares = vector.map((row) => row.map(() => Object.assign(make("button", ""), { type: "button", tabIndex: -1 })));
  const play = async (/** @type {string} */ move) => {
    const position = await ask("play", { vector, move, seed: String(Math.floor(Math.random() * 2 ** 53)) });
    ({ vector, q } = position);
    squares.forEach((row, i) => row.forEach((square, j) => {
      paint(square, vector[i]?.[j] ?? 0, q);
      square.ariaLabel = `Row ${i + 1}, column ${j + 1}: ${square.textContent}`;
    }));
    show(position, move);
  };

  squares.forEach((row, i) => row.forEach((square, j) => {
    const put = (/** @type {number} */ scalar) => {
      vector[i]?.splice(j, 1, scalar % q);
      void runTask(() => play(""));
    };
    square.addEventListener("click", () => put(1 + (vector[i]?.[j] ?? 0)));
    square.addEventListener("focus", () => squares.flat().forEach((other) => (other.tabIndex = other === square ? 0 : -1)));
    square.addEventListener("keydown", (event) => {
      const arrow = arrowOf(event);
      if (arrow) event.preventDefault();
      if (arrow) squares[i + arrow.down]?.[j + arrow.right]?.focus();
      else if (/^\d$/.test(event.key) && !event.ctrlKey && !event.altKey && !event.metaKey) put(Number(event.key));
    });
  }));
  squares[0]?.[0]?.setAttribute("tabindex", "0");
  byId(`${part}-editor`).append(...squares.map((row) => make("div", "row", make("span", "squares", ...row))));
  for (const button of byId(part).querySelectorAll("[data-move]")) {
    button.addEventListener("click", () => void runTask(() => play(button.getAttribute("data-move") ?? "")));
  }
  return () => play("");
}

/** @returns {Draw} */
export function rankPart() {
  return playground("rank", ({ elements, combinations, rank }) => {
    byId("rank-editor").querySelectorAll(".row").forEach((row, i) => {
      row.querySelectorAll(":scope > :not(.squares)").forEach((words) => words.remove());
      const factors = combinations[i];
      row.prepend(make("span", "element", ...typeset(`e_${i + 1} = ${elements[i]}`)));
      row.append(make("span", factors ? "dependent" : "independent", ...typeset(factors ? spellCombination(factors) : "adds a dimension")));
    });
    byId("rank-value").textContent = String(rank);
    byId("rank-pips").replaceChildren(...elements.map((_, i) => make("i", i < rank ? "built" : "")));
  });
}

/** @param {number[]} factors */
function spellCombination(factors) {
  const terms = factors.flatMap((factor, i) => (factor === 0 ? [] : `${factor === 1 ? "" : factor}e_${i + 1}`));
  return `is just ${terms.join(" + ") || "0"}`;
}

/** @returns {Draw} */
export function guessPart() {
  return playground("guess", (position, move) => {
    const { q, H, syndrome, target } = position;
    byId("guess-matrix").replaceChildren(figure(["H"], "an element to a block", grid(H, q, "H")));
    byId("guess-syndromes").replaceChildren(
      figure(["He"], "your syndrome", grid(blocksOf(syndrome), q, "He")),
      figure(["s"], "the target", grid(blocksOf(target), q, "s")));
    byId("guess-supports").textContent = grouped(position.supports);
    byId("guess-verdict").replaceChildren(judge(position, move));
  });
}

/**
 * @param {Position} position
 * @param {string} move
 */
function judge({ hits, rank, wanted_rank: wanted, guesses }, move) {
  if (hits && rank <= wanted) {
    return verdictBox("yes", "Solved", `The syndrome is the target, and the rank is ${rank}. `,
      move === "search" ? `That took ${grouped(guesses)} ${guesses === 1 ? "guess" : "guesses"} of the support.` : "");
  }
  if (hits) return verdictBox("no", "The rank is too high", `The syndrome is the target, but the rank is ${rank}, not ${wanted}.`);
  if (move === "guess") return verdictBox("no", "The wrong support", "Linear algebra shows that no vector in it hits the whole target.");
  return verdictBox("no", "A miss", rank === wanted ? `The rank is ${rank}, but the syndrome is not the target.` : `The syndrome is not the target, and the rank is ${rank}.`);
}
