// What only joistcheck.html shows: a notice about its engine, and the line that says what it is.

/** @import { Child } from "./dom.js" */
/** @import { Problem } from "./types.js" */
import { button, h, part, redraw } from "./dom.js";
import { embedded } from "./embedded.js";

const notice = h("section", { id: "notice", role: "alert", hidden: true });

/** @param {Problem} problem @param {Child} buttons */
export function showNotice({ message, fix }, buttons = []) {
  notice.hidden = false;
  redraw(notice, h("div", { class: "strip" }, h("p", {}, h("b", {}, `${message}.`), " ", fix && `${fix}.`), buttons));
}

export function hideNotice() {
  notice.hidden = true;
}

function showLicences() {
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    {
      "aria-label": "Licences",
      onclose: () => dialog.remove(),
      // The page's own keys must not act behind it.
      onkeydown: (event) => event.stopPropagation(),
    },
    h(
      "div",
      { class: "strip" },
      h("h2", {}, `joistcheck ${embedded.version}, and what it is built from`),
      button("Close", () => dialog.close()),
    ),
    h("pre", { tabindex: 0 }, embedded.licences),
  );
  document.body.append(dialog);
  dialog.showModal();
}

export function furnish() {
  const licences = button("Licences", showLicences, { class: "quiet" });
  part("bar").after(notice);
  part("keys").after(h("p", { id: "offline" }, "This page works offline. Nothing leaves this computer.", licences));
}
