// The window's library treats the canvas as a desktop window. This makes it behave as part of a page.

import { canvas, isEmbedded } from "./elements.js";

/** With Ctrl or Cmd: reload, address bar, tabs, find and zoom. */
const BROWSER_LETTERS = ["r", "l", "t", "w", "n", "f", "tab", "pageup", "pagedown", "+", "=", "-", "0"];

let isF5ForApp = false;

/**
 * A clicker starts the slides with F5.
 * @param {boolean} isForApp
 */
export function leaveF5ToApp(isForApp) {
  isF5ForApp = isForApp;
}

/** @param {KeyboardEvent} event */
export function isForBrowser(event) {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (event.getModifierState("AltGraph")) return false;
  const letter = key.toLowerCase();
  if (key === "F5") return ctrlKey || metaKey || !isF5ForApp;
  if (ctrlKey || metaKey) return !altKey && (BROWSER_LETTERS.includes(letter) || (shiftKey && "ijc".includes(letter)));
  return ["F6", "F12"].includes(key) || (altKey && ["ArrowLeft", "ArrowRight"].includes(key));
}

/** @param {KeyboardEvent} event */
function shareKey(event) {
  if (event.key === "F5" && !isForBrowser(event)) event.preventDefault();
  if (event.target === document.body) canvas.focus();
  if (event.target !== canvas) return;
  if (isForBrowser(event)) {
    event.stopPropagation();
  } else if ((event.ctrlKey || event.metaKey) && (event.key.toLowerCase() === "v" || event.code === "KeyV")) {
    // The app hears of a paste by the clipboard's event, which comes only if the key is not swallowed.
    event.preventDefault = () => {};
  }
}

/** Browsers allow a full screen only just after a touch or a key, and iPhones not at all. */
async function enterFullScreen() {
  if (!document.fullscreenEnabled) return;
  const enter = () => Element.prototype.requestFullscreen.call(canvas).catch(() => {});
  if (navigator.userActivation?.isActive ?? true) await enter();
  else if (!isEmbedded) addEventListener("pointerup", enter, { once: true });
}

export function suitCanvas() {
  addEventListener("keydown", shareKey, { capture: true });
  canvas.requestFullscreen = enterFullScreen;
  if (isEmbedded) {
    // Taking the keyboard unasked would scroll the surrounding page to the frame.
    canvas.focus = () => {};
    const allowFocus = () => Reflect.deleteProperty(canvas, "focus");
    for (const kind of ["pointerdown", "keydown", "focus"]) addEventListener(kind, allowFocus, { capture: true, once: true });
  }
}
