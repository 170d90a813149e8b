// Fetches a module. It is stored packed, so it is small on any host, and unpacked and compiled while it arrives.

/** @type {{"xz-decompress": typeof import("xz-decompress")}} */
const scripts = /** @type {never} */ (window);

/**
 * @param {string} name
 * @param {(bytes: number) => void} [onProgress] Is told how much has come so far.
 * @returns {Promise<WebAssembly.Module>}
 */
export async function downloadModule(name, onProgress) {
  const response = await fetch(new URL(`${name}_bg.wasm.xz`, import.meta.url));
  if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
  let received = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      received += chunk.length;
      onProgress?.(received);
      controller.enqueue(chunk);
    },
  });
  const bytes = new scripts["xz-decompress"].XzReadableStream(response.body.pipeThrough(counter));
  return WebAssembly.compileStreaming(new Response(bytes, { headers: { "Content-Type": "application/wasm" } }));
}
