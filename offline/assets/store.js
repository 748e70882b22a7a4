// Keeps the checkpoint across a reload, or a crash of the tab.
//
// It is too large for the tab's own storage, so it goes in a database. That outlasts the tab, and any file opened
// from the disk may read it, so it is encrypted with a key that only the tab has. Each load of the page writes a
// database of its own, since a duplicated tab starts with the same key and must not write over the original's.

/** @import { Changes, Parts } from "./engine.js" */
import { fromBase64 } from "./base64.js";
import { holdForLife, uniqueName } from "./locks.js";
import { recall, remember } from "./tab.js";

const TICKET = "checkpoint";
const PREFIX = "joistcheck checkpoint ";
const TABLE = "parts";
/** A tab that the browser has put to sleep holds no lock, so it cannot be told from one that was closed. */
const ABANDONED_AFTER_MS = 30 * 24 * 60 * 60 * 1000;

/** @typedef {{name: string, key: string}} Ticket A database, and its key in Base64. */
/** @typedef {{iv: BufferSource, data: BufferSource}} Sealed */

/** @type {Ticket | null} */
const earlier = recall(TICKET);
/** @type {Ticket} */
const own = {
  name: `${PREFIX}${Date.now()} ${uniqueName()}`,
  key: btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32)))),
};
const locking = holdForLife(own.name);
/** The names of the parts in this page's database. */
let written = new Set();

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/**
 * Does some work in one transaction, and waits until it is committed.
 * @template T @param {Ticket} ticket @param {(table: IDBObjectStore) => T} work
 */
async function transact({ name }, work) {
  const opening = indexedDB.open(name);
  opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(TABLE, "readwrite");
    const result = work(transaction.objectStore(TABLE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return result;
  } finally {
    database.close();
  }
}

/** @param {Ticket} ticket */
const keyOf = ({ key }) => crypto.subtle.importKey("raw", fromBase64(key), "AES-GCM", false, ["encrypt", "decrypt"]);

/** @param {CryptoKey} key @param {string} text @returns {Promise<Sealed>} */
async function seal(key, text) {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  return { iv, data: await crypto.subtle.encrypt({ name: "AES-GCM", iv }, key, new TextEncoder().encode(text)) };
}

/** @param {CryptoKey} key @param {Sealed} sealed */
const unseal = async (key, { iv, data }) =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(await crypto.subtle.decrypt({ name: "AES-GCM", iv }, key, data));

/** The checkpoint that this tab had before it was reloaded. @returns {Promise<Parts>} */
export async function load() {
  const parts = new Map();
  if (!earlier) return parts;
  const key = await keyOf(earlier);
  const [names, all] = await transact(earlier, (table) => /** @type {const} */ ([table.getAllKeys(), table.getAll()]));
  for (const [at, name] of names.result.entries()) parts.set(name, await unseal(key, all.result[at]));
  if (parts.size === 0) throw new Error("the browser no longer has its copy");
  return parts;
}

/**
 * Writes a checkpoint, wholly or not at all.
 * @param {Parts} parts @param {Changes} changes
 */
export async function save(parts, changes) {
  const [key, before] = [await keyOf(own), written];
  // After a failure, the next attempt writes everything.
  written = new Set();
  const sealed = new Map();
  for (const [name, text] of parts) {
    if (changes.get(name) !== undefined || !before.has(name)) sealed.set(name, await seal(key, text));
  }
  await locking;
  await transact(own, (table) => {
    if (before.size === 0) table.clear();
    for (const name of before) if (!parts.has(name)) table.delete(name);
    sealed.forEach((value, name) => table.put(value, name));
  });
  written = new Set(parts.keys());
  if (!remember(TICKET, own)) throw new Error("the tab cannot keep the key");
  // What cannot be swept now is swept by a later page.
  if (before.size === 0) sweep().catch(() => {});
}

/** The next load of this tab starts with no review. */
export const forget = () => remember(TICKET, null);

/** Deletes this tab's earlier database and any that were abandoned, unless an open page is using them. */
async function sweep() {
  for (const { name } of await indexedDB.databases()) {
    if (!name?.startsWith(PREFIX)) continue;
    const age = Date.now() - parseInt(name.slice(PREFIX.length), 10);
    if (name !== earlier?.name && age < ABANDONED_AFTER_MS) continue;
    await navigator.locks.request(name, { ifAvailable: true }, (isFree) => isFree && indexedDB.deleteDatabase(name));
  }
}
