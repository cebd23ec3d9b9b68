// Part 5: the key recovery and a forgery, and two targets that resist them.

/** @import { Target } from "./address.js" */
/** @import { Draw } from "./main.js" */
/** @import { AttackStep, Forgery, Recovery } from "./types.js" */
import { byId, capitalized, find, make, typeset, verdictBox } from "./dom.js";
import { ask } from "./engine.js";
import { figure, grid } from "./grid.js";
import { growthChart } from "./growth.js";
import { runTask } from "./task.js";

/** @type {Record<Target, {title: string, sentence: string, given: string, name: string}>} */
const TARGET_WORDS = {
  pure: {
    title: "Recover a private key from a public key",
    sentence: "The attack is given the public matrix and nothing else. The matrix looks random, but linear algebra finds the structure in it.",
    given: "the public key",
    name: "This key",
  },
  random: {
    title: "Try the same on a random matrix",
    sentence: "This matrix has the shape of a public key, but no secret behind it. The paper assumes that nobody can tell the two apart.",
    given: "the identity, then random elements",
    name: "This matrix",
  },
  hybrid: {
    title: "Try the same on a hybrid key",
    sentence: "A hybrid key pairs a RankSign key with a key of ML-DSA-44, a standard scheme that is not broken. A signature counts only if both halves accept it.",
    given: "the RankSign half of the public key",
    name: "This key’s RankSign half",
  },
};

/** @returns {Draw} */
export function breakPart() {
  let victim = { set: "", seed: "", target: /** @type {Target} */ ("pure") };
  let q = 0;

  const forge = async () => {
    const message = find("#forger input", HTMLInputElement).value;
    byId("forgery").replaceChildren(...describeForgery(await ask("forge", { ...victim, message }), message));
  };
  byId("attack").addEventListener("click", () => void runTask(async () => {
    clearAttack();
    const recovery = await ask("attack", victim, (step) => byId("attack-steps").append(attackStepItem(step)));
    drawRecovery(recovery, q, victim.target);
    if (recovery.unmasked) await forge();
  }));
  byId("forger").addEventListener("submit", () => void runTask(forge));

  return async ({ set, seed, target }) => {
    if (victim.set === set && victim.seed === seed && victim.target === target && q > 0) {
      // An attack that was cancelled has steps and no verdict.
      if (!byId("attack-verdict").hasChildNodes()) clearAttack();
      return;
    }
    const key = await ask("publish", { set, seed, target });
    [victim, q] = [{ set, seed, target }, key.q];
    const words = TARGET_WORDS[target];
    byId("target-title").textContent = words.title;
    byId("target-sentence").textContent = words.sentence;
    byId("attack-given").replaceChildren(figure(["H′"], words.given, grid(key.public_matrix, q, "H′")));
    byId("growth").replaceChildren(growthChart(key.growth, words.name));
    clearAttack();
  };
}

function clearAttack() {
  for (const id of ["attack-steps", "attack-verdict", "forgery"]) byId(id).replaceChildren();
  byId("forger").hidden = true;
  drawFound(make("p", "vacant note", "Not found yet"));
}

/** @param {Node} body */
function drawFound(body) {
  byId("attack-found").replaceChildren(figure(["(R | H)"], "the secret, as the attack finds it", body));
}

/** @param {number} milliseconds */
function duration(milliseconds) {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(1)}\u00a0s`;
  // Browsers blur their clocks, some to a whole millisecond.
  return milliseconds < 1 ? "<\u00a01\u00a0ms" : `${milliseconds.toFixed(0)}\u00a0ms`;
}

/** @param {AttackStep} step */
function attackStepItem({ title, sentence, dimensions, milliseconds }) {
  return make("li", "",
    make("strong", "", title),
    make("span", "time", duration(milliseconds)),
    make("p", "", ...typeset(sentence)),
    make("p", "note", dimensions.map(({ name, value }) => `${name}\u00a0${value}`).join(" · ")));
}

/**
 * @param {Recovery} recovery
 * @param {number} q
 * @param {Target} target
 */
function drawRecovery({ milliseconds, unmasked, failure }, q, target) {
  const verdict = byId("attack-verdict");
  const time = duration(milliseconds);
  if (!unmasked) {
    byId("attack-steps").lastElementChild?.classList.add("failed");
    drawFound(make("p", "vacant note", "Nothing found"));
    verdict.replaceChildren(verdictBox("no", `No key: the attack stopped after ${time}`,
      `It ${failure}`.split(": ").map((clause) => `${capitalized(clause)}. `).join(""),
      target === "random" ? "A random matrix hides no secret space, so the same test tells it from a RankSign key." : ""));
    return;
  }
  drawFound(grid(unmasked, q, "(R | H)"));
  byId("forger").hidden = false;
  verdict.replaceChildren(target === "hybrid"
    ? verdictBox("yes", `Half of the key recovered in ${time}`, "The RankSign half falls as before. The attack learns nothing of the other half.")
    : verdictBox("yes", `Key recovered in ${time}`, "It may differ from the owner’s key, but it signs just as well. It can sign anything in the owner’s name."));
}

/**
 * @param {Forgery} forgery
 * @param {string} message
 */
function describeForgery({ signature, ranksign, hybrid }, message) {
  const quoted = make("q", "", message);
  const bytes = [make("p", "note", hybrid ? "The forged RankSign half" : "The forged signature"), make("p", "hex", signature)];
  if (!ranksign.valid) return [verdictBox("no", "Forgery rejected", `The verifier says “${ranksign.reason}”.`), ...bytes];
  if (hybrid?.valid === false) {
    return [verdictBox("no", "Forgery rejected", "The forged RankSign half for ", quoted,
      " passes. For the other half the forger can only copy from a true signature, and the verifier says ",
      `“${hybrid.reason}”.`), ...bytes];
  }
  return [verdictBox("yes", "Forgery accepted", "The ordinary verifier takes these bytes as the owner’s signature of ", quoted, "."), ...bytes];
}
