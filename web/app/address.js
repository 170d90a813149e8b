// The address follows the user's work, so that a reload returns there. src/app/launch/link/reload.rs decides it.

import { element, isEmbedded, showDialog } from "./elements.js";
import { post } from "./happenings.js";

/** The options that set up the window, and stay whatever it shows. */
const SETUP = /^(language|theme|kiosk)(=|$)/;
/** In the tab's own storage: a fragment, and the options that go with it but are not for the address bar. */
const PRIVATE = "gridrover-tab";

/** The fragment that the app knows of. Any other is one that the user has just gone to. */
let known = location.hash;
let written = "";
let hasOfferedTab = false;

/** `?query#fragment`, and after a line break, which no address can hold, what only this tab knows. */
export function address() {
  try {
    const [hash, options] = JSON.parse(sessionStorage.getItem(PRIVATE) ?? "[]");
    if (hash === location.hash) return location.search + `${hash}\n${options}`;
  } catch {
    // The storage is switched off.
  }
  return location.search + location.hash;
}

export function ownAddress() {
  return location.href.split("#")[0];
}

/**
 * Opens the site in a small window of its own, and says whether the browser has allowed that.
 * @param {string} fragment
 */
export function openWindow(fragment) {
  return open(`${ownAddress()}#${fragment}`, "gridrover-notes", "popup,width=760,height=560") !== null;
}

export function followAddress() {
  addEventListener("hashchange", () => {
    [known, written] = [location.hash, ""];
    post({ kind: "address", text: location.search + location.hash });
  });
}

/**
 * @param {string} shown
 * @param {string} options Each begins with `&`.
 */
export function showAddress(shown, options) {
  if (location.hash !== known || shown + options === written) return;
  const link = new URL(location.href);
  link.hash = [...known.slice(1).split("&").filter((option) => SETUP.test(option)), shown].join("&");
  try {
    if (link.hash !== known) history.replaceState(null, "", link);
  } catch {
    // Safari allows only so many changes a minute, and a later frame makes up for this.
    return;
  }
  [known, written] = [location.hash, shown + options];
  try {
    sessionStorage.setItem(PRIVATE, JSON.stringify([known, options]));
  } catch {
    // The storage is switched off, and a reload has only the address to go by.
  }
  if (shown.startsWith("homework=")) offerOwnTab();
}

/** Safari forgets what a page in another site's frame has stored as soon as it quits. */
function offerOwnTab() {
  if (!isEmbedded || hasOfferedTab) return;
  hasOfferedTab = true;
  const [link, dialog] = [element("own-tab", HTMLAnchorElement), element("frame-dialog", HTMLDialogElement)];
  link.href = location.href;
  link.addEventListener("click", () => dialog.close());
  showDialog(dialog);
}
