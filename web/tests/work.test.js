// Nothing is lost and everything can be typed: on a school's server without HTTPS, in two tabs, and across an update.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, before, describe, test } from "node:test";

import { activate, fixture, frames, launch, newPage, press, serve, stored } from "./site.js";
import { until, untilState, untilStored, untilText, untilTitle } from "./site.js";

/** Another pupil's answer to the teacher's file among the fixtures. */
const SECOND_CODE = "ROBO1-0Z339-GX208-1449V-81R05-A016J-PJKYK-XXANQ-GBKRF-M5A0E-02N00-5EA5R-F71E0-2GP8M-G1K2B-1N13Z-0";

describe("a class on a school's server, over plain HTTP", () => {
  let browser, site, page, session;

  before(async () => {
    // Only a host with another name than `localhost` is no secure context. The name leads to our own server.
    [browser, site] = await Promise.all([launch("--host-resolver-rules=MAP school.test 127.0.0.1", "--no-proxy-server"), serve()]);
    site.url = site.url.replace("127.0.0.1", "school.test");
    page = await newPage(browser, site, { viewport: { width: 900, height: 600 }, hasTouch: true });
    session = await page.context().newCDPSession(page);
    await page.goto(`${site.url}#language=en&exercise=corridor`);
    await untilState(page, "running");
    assert.equal(await page.evaluate(() => navigator.clipboard), undefined);
  });
  afterEach(() => assert.deepEqual(page.complaints.splice(0), []));
  after(async () => {
    site?.close();
    await browser?.close();
  });

  const untilScript = (source) => untilStored(page, "scripts/", `source: ${JSON.stringify(source)},`);
  const follow = (fragment) => page.evaluate((it) => (location.hash = it), fragment);
  const compose = (text) => session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });

  async function clearEditor() {
    await page.mouse.click(300, 150);
    await until(page, () => document.activeElement.id === "typing");
    await press(page, "Control+a", "Backspace");
    await untilScript("");
  }

  /** As Windows reports it: Ctrl, then AltGr, then the letter with Ctrl and Alt. */
  async function typeWithAltGr(key, code) {
    const send = (type, options) => session.send("Input.dispatchKeyEvent", { type, ...options });
    await send("rawKeyDown", { key: "Control", code: "ControlLeft", modifiers: 2 });
    await send("rawKeyDown", { key: "AltGraph", code: "AltRight", modifiers: 3 });
    await send("rawKeyDown", { key, code, modifiers: 3 });
    await send("char", { key, code, text: key });
    for (const [name, place] of [[key, code], ["Control", "ControlLeft"], ["AltGraph", "AltRight"]]) await send("keyUp", { key: name, code: place });
  }

  test("types with AltGr, with dead keys and without keys", async () => {
    await clearEditor();
    await page.keyboard.type("x");
    for (const [key, code] of [["[", "Digit8"], ["@", "KeyQ"], ["ą", "KeyA"]]) await typeWithAltGr(key, code);
    await compose("´");
    await page.keyboard.insertText("é");
    await page.keyboard.insertText("ß");
    await untilScript("x[@ąéß");
    const dictated = "a long sentence that dictation has thought better of";
    for (const text of ["uh", dictated]) await compose(text);
    await page.keyboard.insertText(dictated);
    await untilScript(`x[@ąéß${dictated}`);
  });

  test("sees a cursor while typing", async () => {
    const line = async () => (await page.screenshot({ clip: { x: 30, y: 95, width: 200, height: 25 } })).toString("base64");
    const pictures = new Set();
    for (let tries = 0; tries < 30 && pictures.size < 2; tries += 1) {
      await press(page, tries % 2 ? "End" : "Home");
      pictures.add(await line());
    }
    assert.equal(pictures.size, 2);
  });

  test("gets a sign after the word that is being composed", async () => {
    await clearEditor();
    await page.touchscreen.tap(300, 150);
    await untilText(page, "(");
    for (const word of ["m", "mob", "move"]) await compose(word);
    await untilScript("move");
    const { x, y, width, height } = await page.getByRole("button", { name: "(", exact: true }).boundingBox();
    await page.touchscreen.tap(x + width / 2, y + height / 2);
    await untilScript("move(");
    await until(page, () => document.activeElement.id === "typing");
    await page.keyboard.insertText("E");
    await untilScript("move(E");
  });

  test("copies, and gets each paste once and as it was", async () => {
    await clearEditor();
    await page.keyboard.insertText("if a:\n    b\n");
    await untilScript("if a:\n    b\n");
    await press(page, "Control+a", "Control+x");
    await untilScript("");
    await press(page, "Control+v", "Control+v", "c");
    await untilScript("if a:\n    b\nif a:\n    b\nc");
  });

  test("is not told that a copy has worked which the browser refused", async () => {
    await follow("level=c01");
    await untilTitle(page, "Watch");
    await page.evaluate(() => (document.execCommand = () => false));
    await press(page, "Control+c");
    await until(page, () => document.getElementById("link-dialog").open);
    assert.equal(await page.locator("#link").inputValue(), ">..\n...\n");
    assert.ok(!(await page.locator("#mirror").textContent()).includes("is on the clipboard"));
    await page.keyboard.press("Escape");
    await page.evaluate(() => delete document.execCommand);
  });

  test("goes on with a game after copying its link and reloading", async () => {
    await follow("language=en&number=2&endless=2026");
    await untilTitle(page, "Play");
    await press(page, "ArrowRight", "ArrowRight", "Control+k");
    await untilText(page, "The link is on the clipboard");
    await page.reload();
    await untilState(page, "running");
    await untilText(page, "Step 2.");
    assert.match(await page.title(), /room 2/i);
    assert.ok(page.url().endsWith("#language=en&mode=play&number=2&endless=2026"));
  });

  test("gets the teacher's file on handing out, and keeps the codes of two tabs", async () => {
    const [file, code] = [fixture("homework/teacher.ron"), /ROBO1-[\w-]+/.exec(fixture("homework/teacher.ron"))[0]];
    const drop = (tab, name, text) =>
      tab.evaluate(([name, text]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      }, [name, text]);
    await drop(page, "week.ron", file.replace(/copy: \w+/, "copy: draft").replace(/codes: \[[^\]]*\],/, ""));
    const [download] = await Promise.all([page.waitForEvent("download"), activate(page, "2 Hand out")]);
    assert.match(readFileSync(await download.path(), "utf8"), /copy: handed_out[^]*right: "B"/);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await untilState(other, "running");
    await drop(other, "a.txt", code);
    await untilText(page, "Results (1)");
    await drop(page, "b.txt", SECOND_CODE);
    await untilText(other, "Results (2)");
    await other.close();
    await page.reload();
    await untilText(page, "Results (2)");
  });

  test("is told to reload when an update has taken Python away", async () => {
    const old = /app-\d+/.exec(stored("index.html").body)[0];
    site.alter = (name, reply) => (name === "index.html" ? { body: String(reply.body).replaceAll(old, "app-next") } : { status: 404 });
    await follow("exercise=corridor");
    await untilTitle(page, "Code");
    await press(page, "Control+Enter");
    await untilText(page, "has been updated");
    await frames(page);
    assert.ok(page.complaints.splice(0).every((complaint) => complaint.includes("404")));
  });

  test("gets no code while Python is missing, and tries it again", async () => {
    await page.evaluate((sheet) => {
      localStorage.setItem("gridrover:received/week.ron", sheet);
      dispatchEvent(new StorageEvent("storage", { key: "gridrover:received/week.ron", storageArea: localStorage }));
    }, fixture("store/received-2.ron"));
    await follow("mode=homework&own-homework=received/week.ron");
    await untilText(page, "Try again");
    assert.ok(page.complaints.splice(0).every((complaint) => complaint.includes("404")));
    site.alter = (_name, reply) => reply;
    await activate(page, "Try again");
    await untilText(page, "Room 2: 4 steps");
  });

  test("is led from a frame to a tab of its own", async () => {
    const link = fixture("homework/link.txt").trim();
    const body = `<!doctype html><link rel="icon" href="icon.svg"><iframe src="./#${link}" width="700" height="500"></iframe>`;
    site.alter = (name, reply) => (name === "class.html" ? { body } : reply);
    await page.goto(`${site.url}class.html`);
    const [tab] = await Promise.all([page.context().waitForEvent("page"), page.frameLocator("iframe").getByRole("link").click()]);
    await tab.waitForURL(/#homework=/);
  });
});
