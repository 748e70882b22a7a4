// Runs the session off the page's thread. The first message starts it, and each later one is a request.

/** @import { Outcome, Start } from "./engine.js" */
import { fromBase64 } from "./base64.js";
import init, { Session } from "./bindings.js";
import { holdForLife } from "./locks.js";

/** @type {Session} */
let session;

/** @param {Start} start */
async function resume({ wasm, parts, lock }) {
  const unpacked = new Blob([fromBase64(wasm)]).stream().pipeThrough(new DecompressionStream("gzip"));
  await init({ module_or_path: await new Response(unpacked).arrayBuffer() });
  session = new Session([...parts.keys()], [...parts.values()]);
  return { isLocked: await holdForLife(lock) };
}

/** @param {string} request @returns {Outcome} */
function respond(request) {
  const outcome = { reply: session.respond(request), changes: new Map() };
  session.checkpoint(outcome.changes);
  return outcome;
}

addEventListener("message", async ({ data }) => {
  try {
    postMessage(typeof data === "string" ? respond(data) : await resume(data));
  } catch (error) {
    postMessage({ stop: String(error) });
  }
});
