// What the visitor sees of work in progress: the Cancel button, and any error.

import { byId, capitalized, find } from "./dom.js";
import { abandonJob, stopJob, Superseded } from "./engine.js";

const mainElement = find("main", HTMLElement);
let tasksStarted = 0;
let lastTask = () => Promise.resolve();

/**
 * Runs a task that may ask the engine, in place of the one before. If it fails,
 * its error is shown where the part's output was.
 * @param {() => Promise<void>} task
 */
export async function runTask(task) {
  const number = ++tasksStarted;
  lastTask = task;
  abandonJob();
  mainElement.ariaBusy = "true";
  let problem = "";
  try {
    await task();
  } catch (error) {
    if (error instanceof Superseded) return;
    problem = error instanceof Error ? error.message : String(error);
  }
  if (number !== tasksStarted) return;
  const section = find("section:not([hidden])", HTMLElement);
  const output = find(".output", HTMLElement, section);
  const losesFocus = problem !== "" && [output, byId("working")].some((element) => element.contains(document.activeElement));
  output.hidden = problem !== "";
  byId("problem-text").textContent = `${capitalized(problem)}.`;
  byId("problem").hidden = problem === "";
  if (problem) section.append(byId("problem"));
  if (losesFocus) byId("retry").focus();
  mainElement.ariaBusy = "false";
}

function cancelTask() {
  if (mainElement.ariaBusy === "true") stopJob("you cancelled the work");
}

byId("retry").addEventListener("click", () => {
  // The button is about to go, and the keyboard needs a place to go on from.
  find("section:not([hidden])", HTMLElement).focus({ preventScroll: true });
  byId("problem").hidden = true;
  void runTask(lastTask);
});
byId("cancel").addEventListener("click", cancelTask);
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") cancelTask();
});
