// The way to the session in joistcheck.html, where it runs in a worker. When that stops, the request that it was
// working on is refused, and the next one starts another worker from the last checkpoint.

/** @import { Changes, Parts } from "./engine.js" */
/** @import { Problem } from "./types.js" */
import { button, handOver } from "./dom.js";
import { Engine, Stop } from "./engine.js";
import { furnish, hideNotice, showNotice } from "./notices.js";
import { notDone, notStarted } from "./stops.js";
import { forget, load, save } from "./store.js";
import { recall, remember } from "./tab.js";

const OFFER_TO_STOP_AFTER_MS = 10_000;
/** Whether the review holds answers or decisions that are in no saved plan. Closing the tab would lose them. */
const UNSAVED = "unsaved";

/** @type {Engine | undefined} */
let engine;
/** @type {Parts | undefined} */
let checkpoint;
/** Whether a reload would lose something. */
let isUnstored = false;

/** @param {Problem} problem */
const refusal = (problem) => JSON.stringify({ problems: [problem] });

/** @param {string} request @returns {Promise<string>} */
export async function send(request) {
  try {
    if (!engine?.isRunning) {
      checkpoint ??= await load();
      engine = new Engine();
      await stoppable(engine.resume(checkpoint));
    }
  } catch (error) {
    offerWaysOut(error);
    return refusal({ message: "joistcheck is not running" });
  }
  try {
    const { reply, changes } = await stoppable(engine.respond(request));
    const before = keptPlan()?.text;
    if (changes.size > 0) await keep(changes);
    noteWhatIsSaved(request, before);
    return reply;
  } catch (error) {
    return refusal(notDone(error, request));
  }
}

/** @template T @param {Promise<T>} work */
function stoppable(work) {
  const stop = button("Stop", () => engine?.stop(new Stop("reviewer", "you stopped it")));
  const working = { message: "joistcheck is still working", fix: "If you stop it, your review stays as it was" };
  const timer = setTimeout(() => showNotice(working, stop), OFFER_TO_STOP_AFTER_MS);
  return work.finally(() => {
    clearTimeout(timer);
    hideNotice();
  });
}

/** @param {Changes} changes */
async function keep(changes) {
  const last = checkpoint;
  checkpoint = new Map([...changes].map(([name, text]) => [name, text ?? last?.get(name) ?? ""]));
  try {
    await save(checkpoint, changes);
    isUnstored = false;
  } catch {
    // The browser allows no database, or it is full. An older checkpoint must not pass for this one.
    forget();
    isUnstored = true;
  }
}

/** The name and text of the plan in the checkpoint, whose form `src/app/page/resumable/mod.rs` gives. */
function keptPlan() {
  /** @type {[name: string, part: string] | null | undefined} */
  const plan = JSON.parse(checkpoint?.get("outline") ?? "{}").job?.plan;
  return plan && { name: plan[0], text: checkpoint?.get(plan[1]) ?? "" };
}

/** @param {string} request @param {string | undefined} before The plan's text before it. */
function noteWhatIsSaved(request, before) {
  const [{ ask, what = "" }, plan] = [JSON.parse(request), keptPlan()];
  if (!plan || (ask === "export" && /\.ya?ml$/i.test(what))) remember(UNSAVED, false);
  else if (plan.text !== before && !["add", "retry", "sample"].includes(ask)) remember(UNSAVED, true);
}

/** @param {unknown} error */
function offerWaysOut(error) {
  const [plan, hasReview] = [keptPlan(), checkpoint?.size !== 0];
  const afresh = () => {
    forget();
    remember(UNSAVED, false);
    location.reload();
  };
  showNotice(notStarted(error, hasReview), [
    plan && button("Save the plan", () => handOver(plan.name, plan.text), { class: "primary" }),
    button("Try again", () => location.reload()),
    hasReview && button("Start afresh", afresh),
  ]);
}

addEventListener("beforeunload", (event) => (isUnstored || recall(UNSAVED)) && keptPlan() && event.preventDefault());
furnish();
