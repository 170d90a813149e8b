// Checks the browser, downloads the app and starts it.

import { suitCanvas } from "./canvas.js";
import { curtain, showFailure, showProgress } from "./curtain.js";
import { downloadModule } from "./download.js";
import { canvas } from "./elements.js";
import init from "./gridrover.js";

function hasWebGl2() {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
}

/** The app runs without it too, as it must over plain HTTP and in some private windows. */
async function keepForOffline() {
  try {
    await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
  } catch (error) {
    console.info("Gridrover will not work offline here:", error);
  }
}

/**
 * The page's own errors are not the app's, nor are those of extensions.
 * @param {unknown} error
 */
function showIfFatal(error) {
  if (error instanceof WebAssembly.RuntimeError || (error instanceof Error && error.stack?.includes("wasm-function"))) {
    showFailure("crashed", error);
  }
}

async function start() {
  if (!("WebAssembly" in window && "TransformStream" in window)) return showFailure("old-browser");
  if (!hasWebGl2()) return showFailure("no-webgl");
  let module;
  try {
    const size = Number(curtain.dataset.appBytes);
    module = await downloadModule("gridrover", (received) => showProgress(Math.min(received / size, 1), size));
  } catch (error) {
    return showFailure(error instanceof WebAssembly.CompileError ? "old-browser" : "no-download", error);
  }
  // Only now, so that it finds the download in the browser's cache instead of competing with it.
  void keepForOffline();
  suitCanvas();
  canvas.addEventListener("webglcontextlost", () => showFailure("no-context"));
  addEventListener("error", (event) => showIfFatal(event.error));
  addEventListener("unhandledrejection", (event) => showIfFatal(event.reason));
  await init({ module_or_path: module }).catch((/** @type {unknown} */ error) => showFailure("crashed", error));
}

void start();
