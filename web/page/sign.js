// Part 4: a real signature, which the visitor may spoil on its way to the verifier.

/** @import { Draw } from "./main.js" */
/** @import { Signed, Verdict } from "./types.js" */
import { byId, find, grouped, make, verdictBox } from "./dom.js";
import { ask } from "./engine.js";
import { arrowOf, blocksOf, figure, grid } from "./grid.js";
import { runTask } from "./task.js";

/** @returns {Draw} */
export function signPart() {
  const received = find("#received", HTMLInputElement);
  let sent = { inputs: "", set: "", message: "", publicKey: "", q: 0, syndrome: [[0]] };

  const verify = async () => {
    const bytes = signatureBytes();
    const signature = bytes.map((byte) => byte.textContent).join("");
    const verdict = await ask("verify", { set: sent.set, public_key: sent.publicKey, message: received.value, signature });
    byId("verdict").replaceChildren(describeVerdict(verdict, received.value !== sent.message, bytes.filter(isFlipped).length));
    // The first group of bytes is the salt, and the others are e.
    const isVectorChanged = document.querySelector(".bytes ~ .bytes [aria-pressed=true]") !== null;
    const isEqual = JSON.stringify(sent.syndrome) === JSON.stringify(verdict.hash);
    byId("comparison").replaceChildren(
      figure(["H′e"], "the signature’s syndrome", isVectorChanged
        ? make("p", "vacant note", "These bytes spell no e of low rank that fits s.")
        : grid(blocksOf(sent.syndrome), sent.q, "H′e")),
      make("b", "formula", isEqual && !isVectorChanged ? "=" : "≠"),
      figure(["s"], "the hash of message and salt", grid(blocksOf(verdict.hash), sent.q, "s")));
  };
  const onTampering = (/** @type {string} */ id, /** @type {string} */ type, /** @type {(event: Event) => void} */ tamper) =>
    byId(id).addEventListener(type, (event) => {
      tamper(event);
      void runTask(verify);
    });

  received.addEventListener("input", () => void runTask(verify));
  onTampering("change-letter", "click", () => (received.value = withLetterChanged(received.value)));
  onTampering("change-byte", "click", () => flip(anyOf(signatureBytes().filter((byte) => !isFlipped(byte)))));
  onTampering("signature", "click", ({ target }) => flip(signatureBytes().find((byte) => byte === target)));
  onTampering("undo-changes", "click", () => {
    received.value = sent.message;
    signatureBytes().filter(isFlipped).forEach(flip);
  });
  byId("signature").addEventListener("keydown", moveAmongBytes);

  return async ({ set, seed, message }) => {
    const inputs = JSON.stringify([set, seed, message]);
    if (sent.inputs !== inputs) {
      const signed = await ask("sign", { set, seed, message });
      sent = { inputs, set, message, publicKey: signed.public_key, q: signed.q, syndrome: signed.syndrome };
      received.value = message;
      drawSigned(signed);
    }
    await verify();
  };
}

/** @param {Signed} signed */
function drawSigned({ public_key: publicKey, salt, support, coordinates }) {
  const size = (/** @type {string} */ hex) => `${grouped(hex.length / 2)} bytes`;
  const piece = (/** @type {string} */ name, /** @type {string} */ purpose, /** @type {string} */ hex) => [
    make("h4", "", name, " ", make("span", "note", purpose)),
    make("div", "bytes", ...(hex.match(/../g) ?? []).map(byteButton)),
  ];
  byId("signature").replaceChildren(
    ...piece("Salt", "is hashed with the message", salt),
    ...piece("Support", "is a basis of the space E", support),
    ...piece("Coordinates", "give the vector e in that basis", coordinates));
  find("#signature button", HTMLElement).tabIndex = 0;
  byId("signature-size").textContent = size(salt + support + coordinates);
  byId("public-key-size").textContent = size(publicKey);
  byId("public-key").textContent = publicKey;
}

/** @param {string} hex */
function byteButton(hex) {
  return Object.assign(make("button", "", hex), { tabIndex: -1, ariaPressed: "false" });
}

function signatureBytes() {
  return [...byId("signature").querySelectorAll("button")];
}

/** @param {HTMLElement} byte */
function isFlipped(byte) {
  return byte.ariaPressed === "true";
}

/** @param {HTMLElement | undefined} byte */
function flip(byte) {
  if (!byte) return;
  byte.textContent = (parseInt(byte.textContent, 16) ^ 1).toString(16).padStart(2, "0");
  byte.ariaPressed = String(!isFlipped(byte));
}

/**
 * The signature is one tab stop, with the arrow keys inside it.
 * @param {KeyboardEvent} event
 */
function moveAmongBytes(event) {
  const move = arrowOf(event);
  if (!move) return;
  event.preventDefault();
  const bytes = signatureBytes();
  const columns = getComputedStyle(find(".bytes", HTMLElement)).gridTemplateColumns.split(" ").length;
  const next = bytes[bytes.findIndex((byte) => byte === event.target) + move.right + move.down * columns];
  if (!next) return;
  for (const byte of bytes) byte.tabIndex = byte === next ? 0 : -1;
  next.focus();
}

/**
 * @template T
 * @param {T[]} items
 */
function anyOf(items) {
  return items[Math.floor(Math.random() * items.length)];
}

/** @param {string} text */
function withLetterChanged(text) {
  const letter = anyOf([...text.matchAll(/\p{L}/gu)]);
  if (!letter) return `x${[...text].slice(1).join("")}`;
  return text.slice(0, letter.index) + (letter[0] === "x" ? "y" : "x") + text.slice(letter.index + letter[0].length);
}

/**
 * @param {Verdict} verdict
 * @param {boolean} isMessageChanged
 * @param {number} flipped
 */
function describeVerdict({ valid, reason = "" }, isMessageChanged, flipped) {
  if (valid) {
    return verdictBox("yes", "Accepted", "The signature fits this message and this key. That does not show who made it, as part 5 demonstrates.");
  }
  const changes = [
    isMessageChanged ? "The message is not the one that was signed. " : "",
    flipped > 0 ? `The signature has ${flipped} changed ${flipped === 1 ? "byte" : "bytes"}. ` : "",
  ];
  return verdictBox("no", "Rejected", ...changes, `The verifier says only “${reason}”.`);
}
