// One worker with one session in it. Once it has stopped, for whatever cause, it is not used again.

import { embedded } from "./embedded.js";
import { uniqueName } from "./locks.js";

/** @typedef {Map<string, string>} Parts A checkpoint. */
/** @typedef {Map<string, string | undefined>} Changes The next one, with no text where that is as it was. */
/** @typedef {{wasm: string, parts: Parts, lock: string}} Start */
/** @typedef {{reply: string, changes: Changes}} Outcome With no changes, the checkpoint stands. */

const SCRIPT = URL.createObjectURL(new Blob([embedded.worker], { type: "text/javascript" }));

export class Stop extends Error {
  /** @param {"fault" | "browser" | "reviewer"} by @param {string} detail */
  constructor(by, detail) {
    super(detail);
    this.by = by;
  }
}

export class Engine {
  isRunning = true;
  #worker = new Worker(SCRIPT);
  /** @type {{resolve: (answer: any) => void, reject: (stop: Stop) => void} | undefined} */
  #awaited;

  constructor() {
    this.#worker.addEventListener("message", ({ data }) =>
      "stop" in data ? this.stop(new Stop("fault", data.stop)) : this.#awaited?.resolve(data),
    );
    this.#worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.stop(new Stop("fault", event.message ?? "the browser would not start a worker"));
    });
  }

  /** @param {Parts} parts */
  async resume(parts) {
    const lock = `joistcheck worker ${uniqueName()}`;
    const { isLocked } = await this.#post({ wasm: embedded.wasm, parts, lock });
    // No event tells of a worker that was ended from outside, but a lock that it held comes free.
    if (isLocked) void navigator.locks.request(lock, () => this.stop(new Stop("browser", "the browser ended it")));
  }

  /** @param {string} request @returns {Promise<Outcome>} */
  respond(request) {
    return this.#post(request);
  }

  /** @param {Stop} stop */
  stop(stop) {
    this.isRunning = false;
    this.#worker.terminate();
    this.#awaited?.reject(stop);
  }

  /** @param {Start | string} message @returns {Promise<any>} */
  #post(message) {
    return new Promise((resolve, reject) => {
      this.#awaited = { resolve, reject };
      this.#worker.postMessage(message);
    });
  }
}
