// Copying. The app hears of Ctrl+C as of any key, and then calls this.

import { element, showDialog } from "./elements.js";
import { post } from "./happenings.js";

/** @type {string | undefined} */
let offered;

/** @param {ClipboardEvent} event */
function keepFromApp(event) {
  // The interface's library would take these for further presses of the keys.
  event.stopPropagation();
  if (offered === undefined || !event.clipboardData) return;
  event.clipboardData.setData("text/plain", offered);
  event.preventDefault();
  offered = undefined;
}

addEventListener("copy", keepFromApp, { capture: true });
addEventListener("cut", keepFromApp, { capture: true });

/**
 * The only way over plain HTTP. Returns whether it has worked.
 * @param {string} text
 */
function copyByCommand(text) {
  offered = text;
  const hasCopied = document.execCommand("copy") && offered === undefined;
  offered = undefined;
  return hasCopied;
}

/**
 * Where the browser refuses, the text is shown to be copied by hand.
 * @param {string} text
 * @param {string | undefined} news The id of the message that confirms it.
 */
export async function copyText(text, news) {
  const copying = isSecureContext && navigator.clipboard?.writeText(text).then(() => true, () => false);
  if ((copying && (await copying)) || copyByCommand(text)) return void (news && post({ kind: "copied", text: news }));
  const field = element("link", HTMLTextAreaElement);
  field.value = text;
  showDialog(element("link-dialog", HTMLDialogElement));
  field.select();
}
