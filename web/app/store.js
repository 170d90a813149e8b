// The app's store, in localStorage. All copies of the site on one host share it.

/** @typedef {"full" | "off" | undefined} Refusal */

const PREFIX = "gridrover:";

/** Where the store is switched off, even naming it throws. */
const storage = (() => {
  try {
    return window.localStorage ?? undefined;
  } catch {
    return undefined;
  }
})();

/** @type {Set<string>} */
const refusedKeys = new Set();

/** @type {(key: string | undefined) => void} */
let report = () => {};

// The browser tells a tab only of what the others do. An event without a key says that the store was cleared.
addEventListener("storage", ({ key, storageArea }) => {
  if (storageArea !== storage || key?.startsWith(PREFIX) === false) return;
  // What this tab wrote there is gone.
  if (key?.startsWith(`${PREFIX}draft`)) refusedKeys.add(key.slice(PREFIX.length));
  report(key?.slice(PREFIX.length));
});
// A page that comes back from the browser's history has heard of nothing meanwhile.
addEventListener("pageshow", ({ persisted }) => persisted && report(undefined));

/** @param {(key: string | undefined) => void} listener Is told the key of each change, or none if all may have changed. */
export function watchStored(listener) {
  report = listener;
}

export const isStoreOn = storage !== undefined;

/** Whether the last write to some key has failed, or another tab has replaced the draft. */
export function isStoreBehind() {
  return refusedKeys.size > 0;
}

/** @param {string} key */
export function readStored(key) {
  return storage?.getItem(PREFIX + key) ?? undefined;
}

/**
 * @param {string} key
 * @param {string} text
 * @returns {Refusal}
 */
export function writeStored(key, text) {
  refusedKeys.add(key);
  if (!storage) return "off";
  try {
    storage.setItem(PREFIX + key, text);
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError" ? "full" : "off";
  }
  refusedKeys.delete(key);
  report(key);
  if (key.includes("/")) askToPersist();
  return undefined;
}

let hasAsked = false;

/** Only once the user has made something, since Firefox puts the question to them. */
function askToPersist() {
  if (hasAsked) return;
  hasAsked = true;
  // It is missing over plain HTTP, and in some builds of WebKit.
  navigator.storage?.persist?.().catch(() => undefined);
}

/** @param {string} key */
export function removeStored(key) {
  refusedKeys.delete(key);
  storage?.removeItem(PREFIX + key);
  report(key);
}

/**
 * @param {string} key
 * @param {string} newKey
 * @returns {Refusal}
 */
export function renameStored(key, newKey) {
  const text = readStored(key);
  if (text === undefined) return undefined;
  // A nearly full store has no room for both.
  removeStored(key);
  const refusal = writeStored(newKey, text);
  if (refusal) writeStored(key, text);
  return refusal;
}

/** @param {string} folder With its slash, or empty. */
export function listStored(folder) {
  const start = PREFIX + folder;
  const keys = Object.keys(storage ?? {}).filter((key) => key.startsWith(start) && !key.includes("/", start.length));
  return keys.map((key) => key.slice(PREFIX.length));
}
