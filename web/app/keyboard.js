// Typing. A canvas gets only plain keys: no accents, no dictation, and no on-screen keyboard. So while one of the app's
// text fields has the focus, a field of the page takes the input, and hands it to the canvas as plain keys. That way
// it also keeps its order among the clicks.

import { isForBrowser } from "./canvas.js";
import { canvas, typingField as field } from "./elements.js";
import { post } from "./happenings.js";
import { isTypingInMirror } from "./mirror.js";

/** So many letters at once are no word, but come from a keyboard's own clipboard. */
const LONGEST_TYPED = 40;
/** These only lead to a letter, which then comes as input. */
const COMPOSING_KEYS = ["Dead", "Process", "Unidentified", "Compose", "AltGraph", "CapsLock"];

/** The modifiers as the app knows them. */
const held = new Map([["Shift", false], ["Control", false], ["Alt", false], ["Meta", false]]);
/** What the app has got of the field's text. */
let handedOver = "";
let isComposing = false;
let wasTyping = false;

/**
 * @param {string} type
 * @param {string} key
 * @param {string} [code]
 */
function send(type, key, code = "") {
  canvas.dispatchEvent(new KeyboardEvent(type, { key, code }));
}

/** @param {string} key */
function tap(key) {
  for (const type of ["keydown", "keyup"]) send(type, key);
}

/** @param {(modifier: string) => boolean} isDown */
function holdModifiers(isDown) {
  for (const [modifier, wasDown] of held) {
    if (isDown(modifier) !== wasDown) send(wasDown ? "keyup" : "keydown", modifier, `${modifier}Left`);
  }
}

/**
 * Windows reports AltGr as Ctrl and Alt, and takes those two for AltGr.
 * @param {KeyboardEvent} event
 */
function isCommand(event) {
  return event.metaKey || (event.ctrlKey && !event.altKey && !event.getModifierState("AltGraph"));
}

/**
 * Passes on all keys that type nothing.
 * @param {KeyboardEvent} event
 */
function passOn(event) {
  const { type, key, code } = event;
  const isText = [...key].length === 1 && !isCommand(event);
  if (event.isComposing || event.keyCode === 229 || COMPOSING_KEYS.includes(key) || isText || isForBrowser(event)) return;
  holdModifiers((modifier) => event.getModifierState(modifier) && !event.getModifierState("AltGraph"));
  // On-screen keyboards may give no code.
  if (!held.has(key)) send(type, key, code || key);
  // The browser pastes only if its key is left to it.
  const pastes = (isCommand(event) && (key.toLowerCase() === "v" || code === "KeyV")) || key === "Insert";
  if (!pastes) event.preventDefault();
}

/** A word that is being composed changes as a whole, so the app gets the keys that turn the old one into the new. */
function handOverText() {
  const [old, now] = [[...handedOver], [...field.value]];
  let kept = 0;
  while (kept < old.length && old[kept] === now[kept]) kept += 1;
  const added = now.slice(kept);
  if (old.length > kept || added.length > 0) holdModifiers(() => false);
  old.slice(kept).forEach(() => tap("Backspace"));
  // A paste would overtake the keys that take letters back.
  const isPaste = old.length === kept && (added.length > LONGEST_TYPED || (added.length > 1 && added.includes("\n")));
  if (isPaste) post({ kind: "paste", text: added.join("") });
  else added.forEach((letter) => tap(letter === "\n" ? "Enter" : letter));
  if (!isComposing) field.value = "";
  handedOver = field.value;
}

function endComposition() {
  isComposing = false;
  handOverText();
}

/**
 * For the app, the field and the canvas are one window. Without the focus it would draw no cursor.
 * @param {FocusEvent} event
 */
function shareFocus(event) {
  if (event.target === field && event.type === "blur") endComposition();
  if (event.target === canvas && event.relatedTarget === field) event.stopPropagation();
  if (event.target === field && event.relatedTarget !== canvas) canvas.dispatchEvent(new FocusEvent(event.type));
  if (event.target === canvas && event.type === "blur" && event.relatedTarget !== field) held.forEach((_, modifier) => held.set(modifier, false));
}

for (const type of /** @type {const} */ (["keydown", "keyup"])) {
  field.addEventListener(type, passOn);
  canvas.addEventListener(type, ({ key }) => held.has(key) && held.set(key, type === "keydown"));
}
for (const type of /** @type {const} */ (["focus", "blur"])) addEventListener(type, shareFocus, { capture: true });
field.addEventListener("input", handOverText);
field.addEventListener("compositionstart", () => (isComposing = true));
field.addEventListener("compositionend", endComposition);
// The app hears of a paste by itself, and must not get the text a second time.
field.addEventListener("paste", (event) => event.preventDefault());
// Safari brings its keyboard only during a touch.
canvas.addEventListener("touchend", () => wasTyping && showKeyboard(true));

/** @param {boolean} isTyping Whether one of the app's text fields has the focus. */
export function showKeyboard(isTyping) {
  const { activeElement } = document;
  const hasBegun = isTyping && !wasTyping;
  wasTyping = isTyping;
  if (!isTyping && activeElement === field) canvas.focus();
  // A touch gives the canvas the focus, even one on a key of the editor's. A keyboard that the user has put away stays away.
  if ((hasBegun && !isTypingInMirror()) || (isTyping && activeElement === canvas)) field.focus({ preventScroll: true });
}
