// What a tab remembers across a reload. A browser that blocks all cookies lets it remember nothing.

/** @param {string} name */
const key = (name) => `joistcheck ${location.pathname} ${name}`;

/** @param {string} name */
export function recall(name) {
  try {
    return JSON.parse(sessionStorage.getItem(key(name)) ?? "null");
  } catch {
    return null;
  }
}

/**
 * Says whether it will be remembered.
 * @param {string} name @param {unknown} value
 */
export function remember(name, value) {
  try {
    sessionStorage.setItem(key(name), JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
