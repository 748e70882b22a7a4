// What `tools/page.py` put in the file, besides the page.

import { part } from "./dom.js";

/** @type {{worker: string, wasm: string, licences: string, version: string}} `wasm` is gzipped, in Base64. */
export const embedded = JSON.parse(part("embedded").textContent);
