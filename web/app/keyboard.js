// The on-screen keyboard. The interface's library calls it up with a hidden field, but decides as a finger lifts, from
// the frame before. So a quick tap brings no keyboard, and a tap elsewhere does not put it away.

import { canvas } from "./elements.js";
import { isTypingInMirror } from "./mirror.js";

const FIELD = "egui_text_agent";

/** The library listens to its field only on these. */
const MOBILE = /Android|iPhone|iPad|iPod/;

/** The library passes on only text and Backspace from its field. */
const DROPPED_KEYS = /^(Enter|Tab|Escape|Delete|Home|End|Arrow.*|Shift|Control|Meta)$/;

let wasTyping = false;

/**
 * Hands a key to the canvas, where the app hears it as from a real keyboard.
 * @param {KeyboardEvent} event
 */
function passOn(event) {
  const isShortcut = (event.metaKey || event.ctrlKey) && !event.altKey && /^[azys]$/i.test(event.key);
  if (event.isComposing || !(isShortcut || DROPPED_KEYS.test(event.key))) return;
  event.preventDefault();
  const { key, shiftKey, ctrlKey, metaKey, repeat } = event;
  // On-screen keyboards may give no code.
  canvas.dispatchEvent(new KeyboardEvent(event.type, { key, code: event.code || key, shiftKey, ctrlKey, metaKey, repeat }));
}

// Safari brings its keyboard only during a touch.
canvas.addEventListener("touchend", () => wasTyping && showKeyboard(true));

// On a laptop's touch screen the library gives its field the focus too, though it does not listen there.
document.addEventListener("focusin", () => {
  if (document.activeElement?.id === FIELD && !MOBILE.test(navigator.userAgent)) canvas.focus();
});

/** iPadOS names itself a Macintosh, and Android on a large screen Linux. This must run before the app starts. */
export function ownUpToBeingATablet() {
  const { userAgent, maxTouchPoints } = navigator;
  const isApple = userAgent.includes("Macintosh");
  const isTablet = (isApple && maxTouchPoints > 1) || matchMedia("(pointer: coarse)").matches;
  if (isTablet && !MOBILE.test(userAgent)) {
    Object.defineProperty(navigator, "userAgent", { value: `${userAgent} ${isApple ? "iPad" : "Android"}` });
  }
}

/** @param {boolean} isTyping Whether one of the app's text fields has the focus. */
export function showKeyboard(isTyping) {
  const field = document.getElementById(FIELD);
  if (!field || !MOBILE.test(navigator.userAgent) || isTypingInMirror()) return;
  // A touch gives the canvas the focus, even one on a key of the editor's. A keyboard that the user has put away stays away.
  if (isTyping && wasTyping && !field.hidden && document.activeElement !== canvas) return;
  wasTyping = isTyping;
  if (isTyping) {
    // A keyboard that corrects spelling or curls quotes spoils names and code.
    field.setAttribute("autocorrect", "off");
    field.spellcheck = false;
    field.addEventListener("keydown", passOn);
    field.addEventListener("keyup", passOn);
    field.hidden = false;
    field.focus();
  } else if (!field.hidden) {
    field.hidden = true;
    canvas.focus();
  }
}
