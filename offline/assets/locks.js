// A lock that is held for as long as its holder lives tells others when that has gone.

/** A name that no other page or worker has. Served over plain HTTP, a page has no `crypto.randomUUID`. */
export const uniqueName = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/**
 * Holds a lock until this page or worker ends, and says whether the browser allowed it.
 * @param {string} name @returns {Promise<boolean>}
 */
export function holdForLife(name) {
  return new Promise((resolve) => {
    if (!navigator.locks) resolve(false);
    else navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(() => resolve(false));
  });
}
