// Files on their way in and out.

/** @import { Request } from "./types.js" */
import { fromBase64 } from "./base64.js";
import { h, handOver } from "./dom.js";
import { ask, busyWith, change, perform, state } from "./state.js";

/** @param {File} file @returns {Promise<{name: string, bytes: string}>} */
function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    const name = file.webkitRelativePath || file.name;
    reader.onload = () => resolve({ name, bytes: String(reader.result).split(";base64,")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${name} cannot be read`));
    reader.readAsDataURL(file);
  });
}

/**
 * Sends files with a request, unless they are too large or cannot be read.
 * @param {File[]} files
 * @param {(uploads: {name: string, bytes: string}[]) => Request} request
 * @param {() => void} [then]
 */
export async function upload(files, request, then) {
  const refuse = (/** @type {string} */ message, /** @type {string} */ fix) =>
    change({ status: { problems: [{ message, fix }] } });
  // Files that are dropped while the session starts wait for it.
  const most = (state.view ?? (await ask({ ask: "view" })).view)?.most_bytes ?? Infinity;
  if (files.reduce((sum, file) => sum + file.size, 0) > most) {
    return refuse(`These files come to more than ${most / 2 ** 20} MiB`, "Give only the joist sheets and lists");
  }
  change({ status: { step: "Reading…" } });
  try {
    await perform(request(await busyWith(Promise.all(files.map(encoded)))), then);
  } catch (error) {
    refuse(
      error instanceof Error ? error.message : "A file cannot be read",
      "Give the files themselves, not their folder",
    );
  }
}

/**
 * Adds files to the review, and shows what was read of them.
 * @param {File[]} files
 */
export function add(files) {
  return upload(
    files,
    (uploads) => ({ ask: "add", files: uploads }),
    () => {
      if (!state.view?.refusal) state.step = "read";
    },
  );
}

/**
 * Opens the system's dialog.
 * @param {(files: File[]) => unknown} use @param {import("./dom.js").Attributes} attributes
 */
export function pick(use, attributes = { multiple: true }) {
  const input = h("input", { type: "file", ...attributes });
  input.addEventListener("change", () => input.files?.length && use([...input.files]));
  input.click();
}

/**
 * Hands one of the review's offers to the browser to save.
 * @param {string} what
 */
export async function download(what) {
  /** @type {{bytes?: string, shortfall?: string | null} & import("./types.js").Reply} */
  const { bytes, shortfall, problems } = await ask({ ask: "export", what });
  if (bytes === undefined) return change({ status: { problems } });
  handOver(what, fromBase64(bytes));
  change({ status: { step: `Handed ${what} to the browser to save`, effect: shortfall } });
}
