// Files come by picker and by drop, and leave as downloads.

import { canvas, element, showDialog } from "./elements.js";
import { post } from "./happenings.js";

/** Some browsers read a download only after they have asked where to put it. */
const DOWNLOAD_LIFE_MS = 600_000;

const picker = element("picker", HTMLInputElement);
const dialog = element("open-dialog", HTMLDialogElement);

/**
 * Hands over all of the files or none.
 * @param {File[]} files
 * @param {number} mostBytes
 */
async function handOver(files, mostBytes) {
  if (files.length === 0) return;
  if (files.reduce((sum, file) => sum + file.size, 0) > mostBytes) {
    return post({ kind: "too-large", text: files.reduce((a, b) => (a.size < b.size ? b : a)).name });
  }
  /** @type {import("./happenings.js").Happening[]} */
  const read = [];
  for (const file of files) {
    try {
      read.push({ kind: "file", text: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch {
      return post({ kind: "unreadable", text: file.name });
    }
  }
  post(...read, { kind: "all-files" });
}

/** @param {number} mostBytes */
export function acceptFiles(mostBytes) {
  picker.addEventListener("change", () => {
    void handOver([...(picker.files ?? [])], mostBytes);
    // So that choosing the same file again counts as a change.
    picker.value = "";
    dialog.close();
  });
  for (const kind of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    addEventListener(kind, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Or the browser would leave the page to show the file.
      event.preventDefault();
      document.body.classList.toggle("is-dragged-over", kind === "dragover");
      if (kind !== "drop") return;
      canvas.focus();
      void handOver([...event.dataTransfer.files], mostBytes);
    });
  }
}

/**
 * Hands over a file of the site's own host, or else says that there is none.
 * @param {string} path Relative to the page.
 */
export async function fetchFile(path) {
  try {
    const response = await fetch(path.split("/").map(encodeURIComponent).join("/"), { mode: "same-origin", cache: "no-cache" });
    if (!response.ok) throw new Error(response.statusText);
    post({ kind: "fetched", text: path, bytes: new Uint8Array(await response.arrayBuffer()) });
  } catch {
    post({ kind: "not-fetched", text: path });
  }
}

/** The app asks a frame after the click. Where that is too late for the browser, the user gets a button of the page. */
export function pickFiles() {
  if (navigator.userActivation?.isActive) picker.click();
  else showDialog(dialog);
}

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}
