// The on-screen keyboard. The interface's library calls it up with a hidden field, but decides as a finger lifts, from
// the frame before. So a quick tap brings no keyboard, and a tap elsewhere does not put it away.

import { canvas } from "./elements.js";

/** The library listens to its field only on these. */
const MOBILE = /Android|iPhone|iPad|iPod/;

let wasTyping = false;

/** iPadOS names itself a Macintosh. This must run before the app starts. */
export function ownUpToBeingAnIpad() {
  const { userAgent, maxTouchPoints } = navigator;
  if (userAgent.includes("Macintosh") && maxTouchPoints > 1) {
    Object.defineProperty(navigator, "userAgent", { value: `${userAgent} iPad` });
  }
}

/** @param {boolean} isTyping Whether one of the app's text fields has the focus. */
export function showKeyboard(isTyping) {
  const field = document.getElementById("egui_text_agent");
  if (!field || !MOBILE.test(navigator.userAgent) || (isTyping && wasTyping)) return;
  wasTyping = isTyping;
  if (isTyping) {
    field.hidden = false;
    field.focus();
  } else if (!field.hidden) {
    field.hidden = true;
    canvas.focus();
  }
}
