// Words for an engine that has stopped.

/** @import { Problem } from "./types.js" */
import { Stop } from "./engine.js";

const KEPT = "Your review is as it was.";
/** How Chromium and Safari, and how Firefox, say that the stack is full. */
const FULL_STACK = /call stack|too much recursion/;

/** @param {unknown} error */
const detail = (error) => (error instanceof Error ? error.message : String(error));

/**
 * Why a request was not carried out.
 * @param {unknown} error @param {string} request @returns {Problem}
 */
export function notDone(error, request) {
  /** @type {{ask: string, what?: string, file?: {name: string}, files?: {name: string}[]}} */
  const { ask, what, file, files = file?.name ? [file] : [] } = JSON.parse(request);
  // The files of a rule folder go by its name.
  const names = [...new Set(files.map(({ name }) => name.split("/")[0]))].join(", ");
  const work = ask === "export" ? `writing ${what}` : names ? `reading ${names}` : "taking that step";
  const message = `joistcheck stopped while ${work}`;
  if (error instanceof Stop && error.by === "reviewer") return { message, fix: KEPT };
  if (error instanceof Stop && error.by === "browser") {
    return { message, fix: `${KEPT} The browser ended the work, perhaps for lack of memory: close other tabs` };
  }
  const advice = FULL_STACK.test(detail(error))
    ? "A rule or a file nests more deeply than a browser allows: use the joistcheck program"
    : "A file is damaged, or is too large for a browser: ask for a new copy, or use the joistcheck program";
  return { message, fix: `${KEPT} ${advice}`, location: detail(error) };
}

/**
 * Why there is no session.
 * @param {unknown} error @param {boolean} hasReview @returns {Problem}
 */
export function notStarted(error, hasReview) {
  return hasReview
    ? {
        message: `joistcheck could not take up your review again (${detail(error)})`,
        fix: "If trying again does not help, start afresh, and open your saved plan with its files",
      }
    : {
        message: `joistcheck could not start in this browser (${detail(error)})`,
        fix: "Open this file in a current Edge or Chrome that allows WebAssembly",
      };
}
