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

// Another tab has changed that key, so what this one wrote there is gone.
addEventListener("storage", ({ key }) => {
  if (key?.startsWith(`${PREFIX}draft`)) refusedKeys.add(key.slice(PREFIX.length));
});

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

/** @param {string} prefix */
export function listStored(prefix) {
  const keys = Object.keys(storage ?? {}).filter((key) => key.startsWith(PREFIX + prefix));
  return keys.map((key) => key.slice(PREFIX.length));
}
