// All that the app calls. src/app/platform/web/mod.rs declares the same.

import { leaveF5ToApp } from "./canvas.js";
import { showFailure, showState } from "./curtain.js";
import { canvas, element, showDialog } from "./elements.js";
import { acceptFiles } from "./files.js";
import { post, wake, wakeWith } from "./happenings.js";
import { isStoreBehind, isStoreOn } from "./store.js";

export { download, pickFiles } from "./files.js";
export { nextHappening } from "./happenings.js";
export { showKeyboard } from "./keyboard.js";
export { showElements } from "./mirror.js";
export { listStored, readStored, removeStored, renameStored, writeStored } from "./store.js";

/** Frames for fonts, layout and shaders to settle behind the curtain. */
const FRAMES_BEFORE_SHOWING = 6;
/** The editor has written its draft this long after a change, with time to spare. */
const DRAFT_DELAY_MS = 2000;

let frames = 0;
let isWorkUnsaved = false;
let isQuitPressed = false;
let lastInputAt = -Infinity;
/** @type {string | undefined} */
let slide;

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
  addEventListener("hashchange", () => post({ kind: "address", text: address() }));
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || post({ kind: "left-full-screen" }));
  addEventListener("beforeunload", guardDraft);
  const noteInput = () => (lastInputAt = performance.now());
  canvas.addEventListener("pointerup", noteInput);
  canvas.addEventListener("keyup", noteInput);
  canvas.addEventListener("keydown", (event) => (isQuitPressed = event.key.toLowerCase() === "q"));
  // The on-screen keyboard and the clipboard speak to the app past the canvas, which alone wakes it.
  for (const kind of ["input", "compositionupdate", "compositionend", "keydown", "paste", "copy", "cut"]) {
    document.addEventListener(kind, wake, { capture: true });
  }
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

export function address() {
  return location.search + location.hash;
}

export function reload() {
  location.reload();
}

export function ownAddress() {
  return location.href.split("#")[0];
}

/** @param {string} fragment */
export function showFragment(fragment) {
  const link = new URL(location.href);
  link.hash = fragment;
  try {
    history.replaceState(null, "", link);
  } catch {
    // Safari allows only so many changes a minute, and the next one makes up for this.
  }
}

/**
 * Keeps the slide in the address, so that a reload returns to it.
 * @param {string | undefined} fragment
 */
export function showSlide(fragment) {
  if (fragment === slide) return;
  // An address that the user has gone to meanwhile is not ours to clear.
  if (fragment !== undefined || location.hash === new URL(`#${slide}`, location.href).hash) showFragment(fragment ?? "");
  slide = fragment;
  leaveF5ToApp(fragment !== undefined);
}

/**
 * @param {string} text
 * @param {string} news The id of the message that confirms it.
 */
export async function copyText(text, news) {
  try {
    await navigator.clipboard.writeText(text);
    post({ kind: "copied", text: news });
  } catch {
    const field = element("link", HTMLInputElement);
    field.value = text;
    showDialog(element("link-dialog", HTMLDialogElement));
    field.select();
  }
}
