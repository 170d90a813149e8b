// What the worker uses of interpreter.js, which wasm-bindgen writes.
export default function init(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
