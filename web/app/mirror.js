// The interface as elements that only a screen reader finds. src/app/platform/web/mirror.rs is the other side.

import { canvas, element, typingField } from "./elements.js";
import { post } from "./happenings.js";

/**
 * @typedef {object} Item
 * @property {string} id
 * @property {keyof typeof TAGS | "news"} kind
 * @property {string} name
 * @property {string | null} value
 * @property {(number | null)[] | null} range The least, the present and the greatest value.
 * @property {boolean | null} isOn
 * @property {boolean} isDisabled
 * @property {boolean} hasFocus
 * @property {number[]} place In thousandths of the canvas.
 */

const TAGS = { text: "p", heading: "h2", button: "button", checkbox: "input", range: "input", number: "input", line: "input", lines: "textarea" };
const NEWS_KEPT = 4;

const mirror = element("mirror", HTMLElement);
const news = element("news", HTMLElement);
const focusNews = element("focus-news", HTMLElement);

/** @type {Map<string, {node: HTMLElement, shown: string}>} */
let nodes = new Map();
/** @type {Item | undefined} What has the app's own focus. */
let focused;
/** @type {{id: string, value: string} | undefined} */
let unsentText;

/** @param {object} request */
const ask = (request) => post({ kind: "request", text: JSON.stringify(request) });

/** The app would take text for a shortcut as long as its field lacks the focus. */
function sendTextOnceFocused() {
  if (!unsentText || unsentText.id !== focused?.id) return;
  ask({ action: "text", value: unsentText.value });
  unsentText = undefined;
}

/** @param {Element | null} node */
const isField = (node) => node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement;

/** Whether the screen reader is in a field of the mirror. */
export const isTypingInMirror = () => isField(document.activeElement) && mirror.contains(document.activeElement);

/**
 * @param {string} id
 * @param {keyof typeof TAGS} kind
 */
function create(id, kind) {
  const node = document.createElement(TAGS[kind]);
  if (node instanceof HTMLInputElement) node.type = kind === "line" ? "text" : kind;
  if (kind === "text" || kind === "heading") return node;
  // Tab goes through the app's own controls, where the eye can follow it.
  node.tabIndex = -1;
  if (kind === "button" || kind === "checkbox") {
    node.addEventListener("click", () => ask({ action: "click", id }));
  } else if (kind === "range" || kind === "number") {
    const field = /** @type {HTMLInputElement} */ (node);
    node.addEventListener("change", () => field.value && ask({ action: "number", id, value: field.valueAsNumber }));
  } else if (isField(node)) {
    node.addEventListener("focus", () => ask({ action: "focus", id }));
    node.addEventListener("input", () => {
      unsentText = { id, value: node.value };
      if (id !== focused?.id) ask({ action: "focus", id });
      sendTextOnceFocused();
    });
  }
  return node;
}

/**
 * @param {HTMLElement} node
 * @param {Item} item
 */
function update(node, { kind, name, value, range, isOn, isDisabled, place }) {
  const [left, top, width, height] = place.map((share) => `${share / 10}%`);
  Object.assign(node.style, { left, top, width, height });
  node.ariaDisabled = isDisabled ? "true" : null;
  if (!isField(node)) {
    if (node.textContent !== name) node.textContent = name;
    node.ariaPressed = isOn ? "true" : null;
    return;
  }
  node.ariaLabel = name;
  if (node instanceof HTMLInputElement && kind === "checkbox") node.checked = isOn === true;
  if (node instanceof HTMLInputElement && range) {
    const [min, present, max] = range.map((number) => String(number ?? ""));
    Object.assign(node, { min, max, step: Number(max) <= 1 ? "any" : "1", value: present });
  } else if (document.activeElement !== node) {
    node.value = value ?? "";
  }
}

/**
 * News is added, not replaced, since the next may come before the screen reader has taken this in.
 * @param {string} text
 */
function announce(text) {
  news.append(Object.assign(document.createElement("p"), { textContent: text }));
  if (news.childElementCount > NEWS_KEPT) news.firstElementChild?.remove();
}

/**
 * Elements stay what they are from frame to frame, so that the screen reader keeps its place.
 * @param {string} json
 */
export function showElements(json) {
  /** @type {Item[]} */
  const items = JSON.parse(json);
  const hadFocus = mirror.contains(document.activeElement);
  const before = nodes;
  nodes = new Map();
  for (const item of items) {
    if (item.kind === "news") {
      if (news.lastElementChild?.textContent !== item.name) announce(item.name);
      continue;
    }
    const key = `${item.kind} ${item.id}`;
    const { node, shown } = before.get(key) ?? { node: create(item.id, item.kind), shown: "" };
    const text = JSON.stringify(item);
    if (text !== shown) update(node, item);
    nodes.set(key, { node, shown: text });
  }
  for (const [key, { node }] of before) if (!nodes.has(key)) node.remove();
  let next = mirror.firstElementChild;
  for (const { node } of nodes.values()) {
    if (node === next) next = node.nextElementSibling;
    else mirror.insertBefore(node, next);
  }
  if (hadFocus && !mirror.contains(document.activeElement)) canvas.focus();
  focused = items.find((item) => item.hasFocus);
  sendTextOnceFocused();
  typingField.ariaLabel = focused?.name ?? null;
  const name = (document.activeElement === canvas && focused?.name) || "";
  if (focusNews.textContent !== name) focusNews.textContent = name;
}

/**
 * Arrows and shortcuts reach the app from a button too, so a game can begin right after the click that chose it.
 * @param {KeyboardEvent} event
 */
function passOn(event) {
  if (isField(document.activeElement) || ["Enter", " "].includes(event.key)) return;
  if (event.type === "keydown") canvas.focus();
  if (!canvas.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
}

mirror.addEventListener("keydown", passOn);
mirror.addEventListener("keyup", passOn);
