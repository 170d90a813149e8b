// What happens in the page waits here until the app's next frame fetches it.

/**
 * @typedef {object} Happening
 * @property {"file" | "all-files" | "too-large" | "unreadable" | "fetched" | "not-fetched" | "address" | "paste" | "copied" | "store-off" | "left-full-screen" | "request"} kind
 * @property {string} [text] A file's name, the address, what was pasted, a message's id, or a screen reader's request as JSON.
 * @property {Uint8Array} [bytes]
 */

/** @type {Happening[]} */
const waiting = [];
/** @type {(() => void) | undefined} */
let waker;

/** @param {() => void} wakeApp */
export function wakeWith(wakeApp) {
  waker = wakeApp;
}

/** Asks a resting app for a frame. */
export function wake() {
  waker?.();
}

/** @param {Happening[]} happenings */
export function post(...happenings) {
  waiting.push(...happenings);
  wake();
}

export function nextHappening() {
  return waiting.shift();
}
