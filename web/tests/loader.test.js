// The page around the app. None of these gets as far as running it, so they are quick.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

import { DIST, launch, newPage, serve, stored, until, untilState } from "./site.js";

const EMPTY_MODULE = Buffer.from("\0asm\x01\0\0\0", "latin1");
const PACKED_MODULE = execFileSync("xz", ["--check=crc32"], { input: EMPTY_MODULE });
let browser, site, page;

before(async () => ([browser, site] = await Promise.all([launch(), serve()])));
afterEach(() => page?.context().close());
after(async () => {
  site?.close();
  await browser?.close();
});

/** Visits the site with an empty module in place of the app, and with `script` as all that starting it does. */
async function visit({ script = "", reply = {}, address = "", options, prepare } = {}) {
  const body = PACKED_MODULE;
  site.alter = (name, real) => {
    if (name.endsWith(".wasm.xz")) return { body, ...reply };
    if (name.endsWith("/gridrover.js")) return { body: `import * as page from "./page.js"; export default async () => { ${script} }` };
    if (name !== "index.html") return real;
    return { body: String(real.body).replace(/(app-bytes=")\d+/, `$1${body.length}`) };
  };
  page = await newPage(browser, site, options);
  if (prepare) await page.addInitScript(prepare);
  await page.goto(site.url + address);
}

const RUN = `page.connect(() => {}, 10); for (let i = 0; i < 9; i++) page.showFrame("t", "en", true, true); window.app = page;`;
const QUIT = `document.querySelector("canvas").dispatchEvent(new KeyboardEvent("keydown", { key: "Q" })); page.showEnd();`;
const message = () => page.getByRole("alert").innerText();

test("the page's colours are the palette's", () => {
  const source = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
  const palettes = source("../../src/palette.rs").split(/pub const (?=[A-Z])/).slice(1);
  const themes = source("../app/style.css").split(":root").slice(1, 3);
  themes.forEach((theme, index) => {
    const colours = [...theme.matchAll(/--(\w+): #(\w+)/g)];
    assert.ok(colours.length > 10);
    for (const [, name, code] of colours) assert.ok(palettes[index].includes(` ${name}: hex(0x${code})`), name);
  });
});

test("without WebGL 2 the page says so, in the browser's language", async () => {
  await visit({ options: { locale: "de-AT" }, prepare: () => (HTMLCanvasElement.prototype.getContext = () => null) });
  await untilState(page, "no-webgl");
  assert.match(await message(), /^Gridrover zeichnet mit WebGL 2\.[^\n]*Browser\.$/);
  assert.deepEqual(page.complaints, []);
});

for (const [fault, reply] of [
  ["missing", { status: 404 }],
  ["cut short", { body: PACKED_MODULE.subarray(0, 30) }],
  ["answered with a page", { body: "<!doctype html>" }],
]) {
  test(`a download that is ${fault} is reported, in the link's language`, async () => {
    await visit({ reply, address: "?language=de#language=en", options: { locale: "de" } });
    await untilState(page, "no-download");
    assert.match(await message(), /could not be downloaded/);
    assert.ok(await page.getByRole("button", { name: "Start again" }).isVisible());
  });
}

test("a host may pack the app once more", async () => {
  await visit({ script: RUN, reply: { body: gzipSync(PACKED_MODULE), headers: { "Content-Encoding": "gzip" } } });
  await untilState(page, "running");
  assert.equal(await page.locator("#progress").getAttribute("aria-valuenow"), "100");
});

test("a panic is shown as text", async () => {
  await visit({ script: `${RUN} page.showCrash("<img src=x>"); page.showEnd();` });
  await untilState(page, "crashed");
  assert.equal(await page.locator("#detail").innerText(), "<img src=x>");
});

for (const [language, words] of [
  ["de-CH", /^Gridrover ist beendet\.$/],
  ["pt-BR", /^Gridrover has ended\.$/],
]) {
  test(`with the app in ${language}, the page speaks the closest language that it has`, async () => {
    await visit({ script: `${RUN} page.showFrame("t", "${language}", true, false); ${QUIT}` });
    await untilState(page, "ended");
    assert.match(await message(), words);
  });
}

test("opened as a file, the page asks for a server", async () => {
  page = await newPage(browser, site);
  await page.goto(pathToFileURL(`${DIST}/index.html`).href);
  await untilState(page, "no-server");
});

test("a full store refuses, keeps what it had, and holds up leaving", async () => {
  await visit({ script: RUN });
  await untilState(page, "running");
  const outcomes = await page.evaluate(() => {
    const { writeStored, readStored, renameStored, listStored } = window.app;
    const isHeldUp = () => !dispatchEvent(new Event("beforeunload", { cancelable: true }));
    const kept = [writeStored("levels/a", "x".repeat(3e6)), renameStored("levels/a", "levels/b"), isHeldUp()];
    const refused = [writeStored("levels/b", "y".repeat(2e7)), readStored("levels/b").length, isHeldUp()];
    return [...kept, ...refused, listStored("levels/")];
  });
  assert.deepEqual(outcomes, [undefined, undefined, false, "full", 3e6, true, ["levels/b"]]);
});

test("files beyond the limit are refused together", async () => {
  await visit({ script: RUN });
  await untilState(page, "running");
  const file = (name, size) => ({ name, mimeType: "text/plain", buffer: Buffer.alloc(size) });
  await page.locator("#picker").setInputFiles([file("small", 4), file("large", 7)]);
  const happenings = await page.evaluate(() => [window.app.nextHappening(), window.app.nextHappening()]);
  assert.deepEqual(happenings, [{ kind: "too-large", text: "large" }, undefined]);
});

test("a link that the clipboard refuses is shown", async () => {
  const refuseCopies = () => {
    delete Navigator.prototype.clipboard;
    document.execCommand = () => false;
  };
  await visit({ script: RUN, address: "?theme=light", prepare: refuseCopies });
  await untilState(page, "running");
  await page.evaluate(() => window.app.copyText(`${window.app.ownAddress()}#level=cave`));
  assert.equal(await page.getByRole("dialog").getByRole("textbox").inputValue(), `${site.url}?theme=light#level=cave`);
});

test("the worker keeps every file that the page may load", () => {
  const kept = /FILES = "(.*?)"/.exec(stored("service-worker.js").body)[1].split(" ");
  const named = [...String(stored("index.html").body).matchAll(/(?:src|href)="([^#"]+)"/g)].map((match) => match[1]);
  assert.ok(named.length >= 5);
  assert.deepEqual(named.filter((name) => !kept.includes(name)), []);
  assert.deepEqual(kept.filter((name) => stored(name).status), []);
});

test("the kept version stands in for a host that fails, under any address of the page", async () => {
  await visit({ script: RUN });
  await until(page, () => navigator.serviceWorker.controller !== null);
  site.alter = () => ({ status: 503 });
  for (const address of ["?level=cave", "index.html#level=cave"]) {
    await page.goto(site.url + address);
    await untilState(page, "running");
  }
});
