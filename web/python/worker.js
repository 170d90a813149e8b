// A web worker that runs scripts. Its first message is the compiled interpreter, and all others are for that.

import init from "./interpreter.js";
import { receive, send } from "./port.js";

/** @type {Promise<unknown> | undefined} */
let started;

addEventListener("message", ({ data }) => {
  // A trap, as when memory runs out, leaves the interpreter unusable. An empty line says that it is gone.
  started = started ? started.then(() => receive(data)) : init({ module_or_path: data });
  started.catch(() => send(""));
});
