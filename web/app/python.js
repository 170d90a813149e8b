// The workers that run scripts. src/scripts/sandbox/web_worker.rs declares the same.

import { downloadModule } from "./download.js";
import { wake } from "./happenings.js";

/** What the app hears from a worker that is gone. */
const GONE = "";
/** What it hears in place of that if the site no longer has this version's files. */
const OUTDATED = "outdated";

/** @type {Map<number, {worker?: Worker, unsent: string[], heard: string[]}>} */
const sandboxes = new Map();
let count = 0;
/** @type {Promise<WebAssembly.Module> | undefined} */
let python;

/** Python is fetched when it is first needed, and compiled once for all workers. */
async function downloadPython() {
  const module = await downloadModule("python/interpreter");
  // Over plain HTTP there is no service worker.
  void navigator.serviceWorker?.ready.then(({ installing, active }) => (installing ?? active)?.postMessage("python"));
  return module;
}

/** Each version lies in a folder of its own, which the site's page names. */
async function whyMissing() {
  const version = new URL(".", import.meta.url).pathname.split("/").at(-2);
  const response = await fetch("index.html", { cache: "no-store" }).catch(() => undefined);
  const page = response?.ok ? await response.text().catch(() => "") : "";
  return page.includes("/boot.js") && !page.includes(`${version}/boot.js`) ? OUTDATED : GONE;
}

export function startWorker() {
  const number = (count += 1);
  sandboxes.set(number, { unsent: [], heard: [] });
  const hear = (/** @type {string} */ line) => {
    sandboxes.get(number)?.heard.push(line);
    wake();
  };
  (python ??= downloadPython())
    .then((module) => {
      const sandbox = sandboxes.get(number);
      if (!sandbox) return;
      const worker = (sandbox.worker = new Worker(new URL("python/worker.js", import.meta.url), { type: "module" }));
      worker.onmessage = (event) => hear(event.data);
      worker.onerror = (event) => {
        event.preventDefault();
        // A worker whose files could not be loaded gives no message.
        if (event.message) hear(GONE);
        else void whyMissing().then(hear);
      };
      for (const message of [module, ...sandbox.unsent.splice(0)]) worker.postMessage(message);
    })
    .catch(() => {
      // The network may be back for the next run.
      python = undefined;
      void whyMissing().then(hear);
    });
  return number;
}

/**
 * @param {number} number
 * @param {string} line
 */
export function tellWorker(number, line) {
  const sandbox = sandboxes.get(number);
  if (sandbox?.worker) sandbox.worker.postMessage(line);
  else sandbox?.unsent.push(line);
}

/** @param {number} number */
export function hearWorker(number) {
  return sandboxes.get(number)?.heard.shift();
}

/** @param {number} number */
export function endWorker(number) {
  sandboxes.get(number)?.worker?.terminate();
  sandboxes.delete(number);
}
