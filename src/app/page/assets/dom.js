// Builds elements. Other people's text only ever becomes a text node or an attribute's value.

/** @typedef {Node | string | number | false | null | undefined} Leaf */
/** @typedef {Leaf | Children} Child */
/** @typedef {{[index: number]: Child, length: number}} Children */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * The folds that the reviewer has opened or closed, by key.
 * @type {Map<string, boolean>}
 */
const folds = new Map();
/**
 * The keys of the controls that should have the focus once they are drawn, the best first.
 * @type {string[]}
 */
let wanted = [];

/** @param {Child} child @returns {(Node | string)[]} */
function nodes(child) {
  if (Array.isArray(child)) return child.flatMap(nodes);
  if (child instanceof Node) return [child];
  return typeof child === "string" || typeof child === "number" ? [String(child)] : [];
}

/** @template {Element} E @param {E} element @param {Attributes} attributes @param {Child} children */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value || value === 0) element.setAttribute(name === "key" ? "data-key" : name, String(value));
  }
  nodes(children).forEach((node) => element.append(node));
  return element;
}

/**
 * An element. One with a `key` keeps its focus, and what was typed in it, when it is drawn again.
 * @template {keyof HTMLElementTagNameMap} K @param {K} tag @param {Attributes} attributes @param {Child[]} children
 */
export const h = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/** @template {keyof SVGElementTagNameMap} K @param {K} tag @param {Attributes} attributes @param {Child[]} children */
export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** @param {string} id */
export function part(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no ${id}`);
  return element;
}

/**
 * The second click of a double click is ignored: by then something else may lie under the pointer.
 * @param {Child} label @param {() => unknown} press @param {Attributes} attributes
 */
export function button(label, press, attributes = {}) {
  const onclick = (/** @type {MouseEvent} */ event) => event.detail > 1 || press();
  return h("button", { type: "button", key: typeof label === "string" && label, onclick, ...attributes }, label);
}

/**
 * Hands a file to the browser to save.
 * @param {string} name @param {BlobPart} contents
 */
export function handOver(name, contents) {
  const address = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  h("a", { href: address, download: name }).click();
  // The browser reads it some time after the click.
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/**
 * A part that opens, whose contents are built only then.
 * @param {string} key @param {Child} summary @param {() => Child} build @param {boolean} startsOpen
 */
export function fold(key, summary, build, startsOpen = false) {
  const open = folds.get(key) ?? startsOpen;
  const body = h("div", {}, open && build());
  const onclick = () => {
    folds.set(key, !details.open);
    if (!details.open && !body.hasChildNodes()) body.append(...nodes(build()));
  };
  const details = h("details", { open }, h("summary", { key, onclick }, summary), body);
  return details;
}

/** @param {string} key */
export const shut = (key) => void folds.set(key, false);

/**
 * Moves the focus to the first of these that the next drawing has.
 * @param {string[]} keys
 */
export function focusNext(...keys) {
  wanted = keys;
}

/** @param {Element} container @param {string} key */
function find(container, key) {
  const element = container.querySelector(`[data-key="${CSS.escape(key)}"]`);
  // A form or a list passes the focus to its first control.
  const control = element?.matches("form, ol, div") ? element.querySelector("input, select, button, summary") : element;
  return control instanceof HTMLElement ? control : null;
}

/** @param {unknown} element */
const isControl = (element) => element instanceof HTMLInputElement || element instanceof HTMLSelectElement;

document.addEventListener("input", ({ target }) => isControl(target) && target.form && (target.dataset.draft = ""));
// Once the reviewer has moved on, a late reply must not pull the focus back.
for (const type of ["keydown", "pointerdown"]) document.addEventListener(type, () => (wanted = []), { capture: true });

/**
 * The controls of a part that hold something half typed.
 * @param {HTMLElement} container
 */
export const draftsIn = (container) => [...container.querySelectorAll("[data-draft][data-key]")];

/**
 * Replaces a part's contents, keeping the focus, the scroll and whatever is half typed.
 * @param {HTMLElement} container @param {Child} children
 */
export function redraw(container, children, scrollTop = container.scrollTop, drafts = draftsIn(container)) {
  const active = document.activeElement;
  const focused = active instanceof HTMLElement && active !== container && container.contains(active) ? active : null;
  container.replaceChildren(...nodes(children));
  for (const draft of drafts) {
    const again = find(container, draft.getAttribute("data-key") ?? "");
    if (!isControl(draft) || !isControl(again)) continue;
    again.value = draft.value;
    again.dataset.draft = "";
    if (draft instanceof HTMLInputElement && again instanceof HTMLInputElement) again.checked = draft.checked;
  }
  container.scrollTop = scrollTop;
  const next = wanted.map((key) => find(container, key)).find(Boolean);
  if (next) {
    wanted = [];
    next.focus();
  } else if (focused) {
    // Where a control has gone, the keyboard goes on from its part of the page.
    if (!container.hasAttribute("tabindex")) container.tabIndex = -1;
    (find(container, focused.dataset.key ?? "") ?? container).focus({ preventScroll: true });
  }
}

/** @param {number} count @param {string} noun */
export const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
