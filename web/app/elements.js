// The parts of index.html.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export const canvas = element("gridrover", HTMLCanvasElement);
export const typingField = element("typing", HTMLTextAreaElement);
export const isEmbedded = window.top !== window;

/**
 * Shows a dialog of the page, and gives the keyboard back to the app afterwards.
 * @param {HTMLDialogElement} dialog
 */
export function showDialog(dialog) {
  dialog.addEventListener("close", () => canvas.focus(), { once: true });
  if (!dialog.open) dialog.showModal();
}
