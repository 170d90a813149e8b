// All that the app calls. src/app/platform/web/mod.rs declares the same.

import { followAddress } from "./address.js";
import { showFailure, showState } from "./curtain.js";
import { canvas } from "./elements.js";
import { acceptFiles } from "./files.js";
import { post, wake, wakeWith } from "./happenings.js";
import { isStoreBehind, isStoreOn } from "./store.js";

export { address, openWindow, ownAddress, showAddress } from "./address.js";
export { leaveF5ToApp } from "./canvas.js";
export { copyText } from "./clipboard.js";
export { download, fetchFile, pickFiles } from "./files.js";
export { nextHappening } from "./happenings.js";
export { showKeyboard } from "./keyboard.js";
export { showElements } from "./mirror.js";
export { listStored, readStored, removeStored, renameStored, watchStored, writeStored } from "./store.js";

/** Frames for fonts, layout and shaders to settle behind the curtain. */
const FRAMES_BEFORE_SHOWING = 6;
/** The editor has written its draft this long after a change, with time to spare. */
const DRAFT_DELAY_MS = 2000;

let frames = 0;
let isWorkUnsaved = false;
let isQuitPressed = false;
let lastInputAt = -Infinity;

/**
 * A draft that is in the store comes back by itself. The browser asks only about one that may not be there.
 * @param {BeforeUnloadEvent} event
 */
function guardDraft(event) {
  if (isWorkUnsaved && (isStoreBehind() || performance.now() - lastInputAt < DRAFT_DELAY_MS)) event.preventDefault();
}

/**
 * @param {() => void} wakeApp
 * @param {number} mostBytes The most that may be opened at once.
 */
export function connect(wakeApp, mostBytes) {
  wakeWith(wakeApp);
  acceptFiles(mostBytes);
  followAddress();
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || post({ kind: "left-full-screen" }));
  addEventListener("beforeunload", guardDraft);
  const noteInput = () => (lastInputAt = performance.now());
  canvas.addEventListener("pointerup", noteInput);
  canvas.addEventListener("keyup", noteInput);
  canvas.addEventListener("keydown", (event) => (isQuitPressed = event.key.toLowerCase() === "q"));
  // A paste comes past the canvas, which alone wakes the app.
  document.addEventListener("paste", wake);
  // A gamepad is seen only in a frame, and the app may be resting.
  addEventListener("gamepadconnected", wake);
  if (!isStoreOn) post({ kind: "store-off" });
}

/**
 * @param {string} title
 * @param {string} language
 * @param {boolean} isDark
 * @param {boolean} hasUnsavedWork
 */
export function showFrame(title, language, isDark, hasUnsavedWork) {
  const root = document.documentElement;
  const theme = isDark ? "dark" : "light";
  isWorkUnsaved = hasUnsavedWork;
  if (root.lang !== language) root.lang = language;
  if (root.dataset.theme !== theme) root.dataset.theme = theme;
  if (canvas.ariaLabel !== title) document.title = canvas.ariaLabel = title;
  frames += 1;
  if (frames < FRAMES_BEFORE_SHOWING) setTimeout(wake);
  if (frames === FRAMES_BEFORE_SHOWING) showState("running");
}

/** @param {string} detail */
export function showCrash(detail) {
  console.error(detail);
  showFailure("crashed", detail);
}

/** Only the operator's key ends the app on purpose; otherwise the graphics have failed. */
export function showEnd() {
  showFailure(isQuitPressed ? "ended" : "crashed");
}

export function userAgent() {
  return navigator.userAgent;
}

export function reload() {
  location.reload();
}
