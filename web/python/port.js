// What the interpreter calls. src/scripts/worker.rs declares the same.

/** @type {(line: string) => void} */
let take = () => {};

/** @param {(line: string) => void} taker */
export function listen(taker) {
  take = taker;
}

/** @param {string} line */
export function send(line) {
  postMessage(line);
}

/** @param {string} line */
export function receive(line) {
  take(line);
}
