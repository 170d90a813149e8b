// Serves web/dist on loopback under a sub-path, and drives Chromium on it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";

import { chromium } from "playwright-core";

export const DIST = fileURLToPath(new URL("../dist", import.meta.url));
/** Only a failing test waits this long. Without a graphics card, a busy machine takes minutes to start the app. */
export const PATIENCE_MS = Number(process.env.GRIDROVER_PATIENCE_MS ?? 300_000);
const FOLDER = "/school/year-7/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** `site.alter(name, reply)` may change a reply, and `site.isDown` cuts every connection. */
export async function serve() {
  assert.ok(existsSync(DIST), "run web/build first");
  const site = { isDown: false, alter: (_name, reply) => reply };
  const server = createServer((request, response) => {
    if (site.isDown) return request.socket.destroy();
    const path = new URL(request.url, site.url).pathname;
    const name = path.startsWith(FOLDER) ? path.slice(FOLDER.length) || "index.html" : "outside";
    const { status = 200, headers, body } = site.alter(name, stored(name));
    response.writeHead(status, { "Content-Type": TYPES[extname(name)] ?? "application/octet-stream", ...headers });
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  site.close = () => server.close().closeAllConnections();
  return site;
}

export function stored(name) {
  return existsSync(join(DIST, name)) ? { body: readFileSync(join(DIST, name)) } : { status: 404 };
}

/** `CHROMIUM`, or the first on `PATH`. */
export function launch(...flags) {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert.ok(executablePath, "install Chromium, or name it in CHROMIUM");
  const quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...quiet, ...flags];
  return chromium.launch({ executablePath, args, timeout: PATIENCE_MS });
}

/** A tab in a fresh profile. `page.complaints` collects errors, and requests that leave the site. */
export async function newPage(browser, site, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1024, height: 640 }, locale: "en-GB", ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  const page = Object.assign(await context.newPage(), { complaints: [] });
  // Bevy writes its errors as ordinary lines.
  const isError = (message) => message.type() === "error" || message.text().startsWith("%cERROR");
  page.on("console", (message) => isError(message) && page.complaints.push(message.text()));
  page.on("pageerror", (error) => page.complaints.push(String(error)));
  context.on("request", (request) => {
    const isOurs = request.url().startsWith(site.url) || request.url().startsWith("blob:");
    if (!isOurs) page.complaints.push(`a request for ${request.url()}`);
  });
  return page;
}

/** Waits until `check` holds in the page. It gives up at once if the app has stopped. */
export async function until(frame, check, argument) {
  const deadline = Date.now() + PATIENCE_MS;
  const look = () => ({
    state: document.getElementById("curtain").dataset.state,
    seen: ["gridrover", "news", "detail"].map((id) => document.getElementById(id)).map((it) => it.ariaLabel ?? it.textContent),
  });
  for (;;) {
    const { state, seen } = await frame.evaluate(look);
    if (await frame.evaluate(check, argument)) return;
    const isAlive = ["loading", "starting", "running"].includes(state);
    assert.ok(isAlive && Date.now() < deadline, `${state}: ${seen.join(" | ")}, waiting for ${argument ?? check}`);
    await new Promise((later) => setTimeout(later, 100));
  }
}

export const untilState = (frame, state) => until(frame, (it) => document.getElementById("curtain").dataset.state === it, state);
export const untilTitle = (frame, part) => until(frame, (it) => document.title.includes(it), part);
/** Waits for a text in the interface. */
export const untilText = (frame, part) => until(frame, (it) => document.getElementById("mirror").textContent.includes(it), part);
/** Waits until a screen reader would read it out. */
export const untilHeard = (frame, part) => until(frame, (it) => document.getElementById("news").textContent.includes(it), part);

/** Works a button as a screen reader does. */
export function activate(frame, name) {
  const click = (it) => {
    const button = [...document.querySelectorAll("#mirror button")].find(({ textContent }) => textContent === it);
    button?.click();
    return button !== undefined;
  };
  return until(frame, click, name);
}

/** The options that show the end of a script's tour in the first room. */
export function scriptLink(source) {
  const script = deflateSync(`(version:1,name:"Test",source:${JSON.stringify(source)})`).toString("base64url");
  return `level=first-room&step=end&script=${script}`;
}

/** Waits until some stored text under a key that begins with `folder` holds `part`. */
export function untilStored(frame, folder, part) {
  const isThere = ([start, wanted]) => Object.entries(localStorage).some(([key, text]) => key.startsWith(start) && text.includes(wanted));
  return until(frame, isThere, [`gridrover:${folder}`, part]);
}

export const fixture = (name) => readFileSync(new URL(`../../tests/fixtures/${name}`, import.meta.url), "utf8");

/** Lets the app take in one input before the next. */
export function frames(frame) {
  return frame.evaluate(async () => {
    for (let count = 0; count < 4; count += 1) await new Promise(requestAnimationFrame);
  });
}

export async function press(page, ...keys) {
  for (const key of keys) {
    // The app reads modifiers once a frame, so they are held across some, as a person would.
    const [last, ...held] = key.split("+").reverse();
    for (const modifier of held) await page.keyboard.down(modifier);
    await page.keyboard.press(last);
    await frames(page);
    for (const modifier of held) await page.keyboard.up(modifier);
  }
}

/** What the desktop program prints with `--json`. */
export function commandLine(...words) {
  assert.ok(process.env.GRIDROVER, "name the desktop program in GRIDROVER");
  const program = resolve(process.env.INIT_CWD ?? ".", process.env.GRIDROVER);
  return JSON.parse(execFileSync(program, [...words, "--json"], { encoding: "utf8" }));
}
