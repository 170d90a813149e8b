// Firefox and WebKit as Debian ships them, which Playwright cannot drive. They run on a virtual display and get real
// keys from xdotool. A script that the server adds to the page answers the test's questions.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { PATIENCE_MS } from "./site.js";

/** Each question is a module of its own, since the page allows no `eval`. */
const PROBE = `
  const complaints = [];
  addEventListener("error", (event) => complaints.push(event.message));
  addEventListener("unhandledrejection", (event) => complaints.push(String(event.reason)));
  for (;;) {
    const { number, ask } = await import("./probe/question.js?" + Math.random());
    const answer = ask && (await Promise.resolve().then(ask).then((value) => ({ value }), (error) => ({ error: String(error) })));
    if (answer) await fetch("./probe/answer/" + encodeURIComponent(JSON.stringify({ number, complaints: complaints.splice(0), ...answer })));
    else await new Promise((later) => setTimeout(later, 100));
  }`;

function firefox(folder, site) {
  const preferences = {
    "webgl.force-enabled": true,
    "browser.aboutwelcome.enabled": false,
    "browser.startup.homepage_override.mstone": "ignore",
    "datareporting.policy.dataSubmissionEnabled": false,
    "termsofuse.bypassNotification": true,
    "dom.storageManager.prompt.testing": true,
    // Whatever it would fetch for itself goes to our server, which refuses it.
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": Number(new URL(site.url).port),
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": Number(new URL(site.url).port),
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.connectivity-service.enabled": false,
    "network.captive-portal-service.enabled": false,
    "network.trr.mode": 5,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(folder, "user.js"), lines.join("\n"));
  return ["firefox-esr", "--no-remote", "--profile", folder, "--width", "1024", "--height", "760"];
}

function webKit() {
  const folders = readdirSync("/usr/lib").flatMap((system) => ["4.1", "4.0"].map((it) => `/usr/lib/${system}/webkit2gtk-${it}`));
  const program = folders.map((folder) => join(folder, "MiniBrowser")).find(existsSync);
  assert.ok(program, "install webkit2gtk-driver");
  // Code from its baseline compiler traps at random on x86-64; docs/web.md has what is known.
  return ["env", "JSC_useBBQJIT=0", program, "--geometry=1024x760"];
}

export const BROWSERS = { Firefox: firefox, WebKit: webKit };

/** Has the server add the probe to the page. Returns what the helpers in site.js need of a frame. */
function probed(site) {
  let question;
  let count = 0;
  const complaints = [];
  site.alter = (name, reply) => {
    if (name === "index.html") return { body: String(reply.body).replace("</head>", '<script type="module" src="probe.js"></script></head>') };
    if (name === "probe.js") return { body: PROBE };
    if (name === "probe/question.js") return { body: question?.module ?? "", headers: { "Cache-Control": "no-store" } };
    if (!name.startsWith("probe/answer/")) return reply;
    const answer = JSON.parse(decodeURIComponent(name.slice("probe/answer/".length)));
    complaints.push(...answer.complaints);
    if (answer.number === question?.number) question.settle(answer);
    return { body: "" };
  };
  async function evaluate(check, argument) {
    const number = (count += 1);
    const module = `export const number = ${number}, ask = () => (${check})(${JSON.stringify(argument)});`;
    let timer;
    const { value, error } = await new Promise((settle) => {
      question = { number, module, settle };
      timer = setTimeout(settle, PATIENCE_MS, { error: "the page does not answer" });
    });
    clearTimeout(timer);
    question = undefined;
    assert.equal(error, undefined);
    return value;
  }
  return { evaluate, complaints };
}

/** Opens `address` in one of the `BROWSERS`, with a fresh profile. */
export async function openRemote(commandFor, site, address) {
  const folder = mkdtempSync(join(tmpdir(), "gridrover-"));
  const page = probed(site);
  const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1024x760x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(display.stdout, "data");
  const env = { PATH: process.env.PATH, HOME: folder, XDG_RUNTIME_DIR: folder, LANG: "C.UTF-8", DISPLAY: `:${String(number).trim()}` };
  const [program, ...flags] = commandFor(folder, site);
  // Without a window manager, a browser never learns that it has the keyboard.
  const children = [["openbox"], [program, ...flags, site.url + address]].map(([name, ...words]) => spawn(name, words, { env, stdio: "ignore", detached: true }));
  await Promise.all(children.map((child) => once(child, "spawn")));
  return {
    ...page,
    /** @param {string[]} keys Such as `ctrl+Return`. */
    press: (...keys) => execFileSync("xdotool", ["key", "--delay", "400", ...keys], { env }),
    type: (text) => execFileSync("xdotool", ["type", "--delay", "100", text], { env }),
    /** The pixels of a box on the screen, as red, green and blue. */
    pixels: (box) => execFileSync("import", ["-window", "root", "-crop", box, "-depth", "8", "rgb:-"], { env }),
    async close() {
      for (const child of children) if (child.exitCode === null) process.kill(-child.pid, "SIGKILL");
      display.kill();
      await once(display, "exit");
      rmSync(folder, { recursive: true, maxRetries: 5 });
    },
  };
}
