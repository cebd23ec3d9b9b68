// The page's side of the worker. Only the newest request matters, so a new one
// takes the place of any that is unfinished.

/** @import { AttackStep, Inputs, Reply, Results } from "./types.js" */
import { byId } from "./dom.js";

// Go cannot be interrupted, only replaced. That takes a moment, so a job that
// nobody waits for gets this long to end by itself.
const GRACE_MS = 500;
const TIME_LIMIT_MS = 60_000;

/** The end of a request whose answer is no longer wanted. */
export class Superseded extends Error {}

/**
 * @typedef {object} Job
 * @property {string} request
 * @property {(reply: Reply) => void} onReply
 * @property {(reason: Error) => void} fail
 */

const workerAddress = URL.createObjectURL(new Blob([byId("worker-source").textContent], { type: "text/javascript" }));

/** @type {Worker | undefined} */
let worker;
let isIdle = false;
/** @type {Job | undefined} The job that is wanted, whether or not the worker has it yet. */
let wanted;
/** @type {Job | undefined} */
let running;
let deadline = 0;

/**
 * Has the engine do a job.
 * @template {keyof Results} Name
 * @param {Name} job
 * @param {Inputs} inputs
 * @param {(step: AttackStep) => void} [onProgress]
 * @returns {Promise<Results[Name]>}
 */
export function ask(job, inputs, onProgress) {
  abandonJob();
  return new Promise((resolve, reject) => {
    wanted = {
      request: JSON.stringify({ job, ...inputs }),
      fail: reject,
      onReply({ progress, result, error }) {
        if (progress) onProgress?.(progress);
        else if (error) reject(new Error(error));
        else resolve(/** @type {Results[Name]} */ (result));
      },
    };
    dispatch();
  });
}

/** Gives up on the unfinished job, if there is one. */
export function abandonJob() {
  if (running && running === wanted) setDeadline(GRACE_MS, replaceWorker);
  wanted?.fail(new Superseded());
  wanted = undefined;
}

/**
 * Ends the work at once, and fails the unfinished job.
 * @param {string} reason
 */
export function stopJob(reason) {
  wanted?.fail(new Error(reason));
  wanted = undefined;
  replaceWorker();
}

/**
 * @param {number} milliseconds
 * @param {() => void} action
 */
function setDeadline(milliseconds, action) {
  clearTimeout(deadline);
  deadline = setTimeout(action, milliseconds);
}

function replaceWorker() {
  clearTimeout(deadline);
  if (worker) worker.onmessage = worker.onerror = null;
  worker?.terminate();
  worker = running = undefined;
  isIdle = false;
  dispatch();
}

function dispatch() {
  if (!wanted) return;
  worker ??= startWorker();
  if (!isIdle) return;
  isIdle = false;
  running = wanted;
  worker.postMessage(running.request);
  setDeadline(TIME_LIMIT_MS, () => stopJob("the work was stopped after a minute; choose a smaller set"));
}

function startWorker() {
  const started = new Worker(workerAddress);
  started.onerror = (event) => stopJob(`the engine could not run in this browser (${event.message})`);
  started.onmessage = (/** @type {MessageEvent<string>} */ { data }) => {
    if (running) {
      const reply = /** @type {Reply} */ (JSON.parse(data));
      if (running === wanted) running.onReply(reply);
      if (reply.progress) return;
      if (running === wanted) wanted = undefined;
    }
    // The worker has just started, or has finished a job.
    clearTimeout(deadline);
    running = undefined;
    isIdle = true;
    dispatch();
  };
  started.postMessage(byId("engine-module").textContent);
  return started;
}
