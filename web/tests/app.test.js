// The real app. Starting it is slow without a graphics card, so the tests of a visitor run in order in one tab.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, describe, test } from "node:test";

import { activate, commandLine, fixture, frames, launch, newPage, press, scriptLink, serve, stored } from "./site.js";
import { until, untilHeard, untilState, untilText, untilTitle } from "./site.js";

const atEnd = (steps) => `step ${steps} of ${steps}`;
const stepsOf = (room, strategy) => commandLine("run", room, "--strategy", strategy).steps;
const textFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const RANDOM_WALK = "import random\nwhile True:\n    move(random.choice(exits()))";

describe("a visitor at a desk", () => {
  const folder = mkdtempSync(join(tmpdir(), "gridrover-"));
  let browser, site, page, link, drawn;

  before(async () => {
    [browser, site] = await Promise.all([launch(), serve()]);
    page = await newPage(browser, site, { permissions: ["clipboard-read", "clipboard-write"] });
    page.on("dialog", (dialog) => dialog.accept());
  });
  afterEach(() => assert.deepEqual(page.complaints.splice(0), []));
  after(async () => {
    site?.close();
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  const follow = (fragment) => page.evaluate((it) => (location.hash = it), fragment);

  async function saved(...keys) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, ...keys)]);
    const path = join(folder, download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  async function pick(...files) {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press(page, "Control+o")]);
    await chooser.setFiles(files);
  }

  const runs = async (source, steps) => {
    await follow(scriptLink(source));
    await untilTitle(page, `Code, ${atEnd(steps)}`);
  };

  function scriptSteps(source) {
    writeFileSync(join(folder, "script.py"), source);
    return commandLine("run", "first-room", "--script", join(folder, "script.py")).steps;
  }

  /** How much of the middle of the stage is the green of a lawn. */
  async function greenShare() {
    const picture = await page.screenshot({ clip: { x: 330, y: 200, width: 200, height: 150 } });
    return page.evaluate(async (bytes) => {
      const context = new OffscreenCanvas(200, 150).getContext("2d");
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      const { data } = context.getImageData(0, 0, 200, 150);
      return data.filter((green, at) => at % 4 === 1 && green > 90 && green > data[at + 1] + 40).length / (200 * 150);
    }, [...picture]);
  }

  async function reload() {
    await page.reload();
    await untilState(page, "running");
  }

  test("opens a link from a sub-path", async () => {
    await page.goto(`${site.url}?level=thick&strategy=dfs&step=7`);
    await untilState(page, "running");
    await untilTitle(page, `step 7 of ${stepsOf("thick", "dfs")}`);
  });

  test("runs tours by keyboard whose steps equal the command line's", async () => {
    for (const [room, strategy] of [["cave", "cell-explore"], ["honeycomb", "smart-dfs"], ["castle", "rover"]]) {
      await follow(`level=${room}&strategy=${strategy}&step=1`);
      await untilTitle(page, "step 1 of");
      await press(page, "End");
      await untilTitle(page, atEnd(stepsOf(room, strategy)));
    }
  });

  test("sees the canvas follow the window", async () => {
    await page.setViewportSize({ width: 900, height: 600 });
    await until(page, () => document.querySelector("canvas").width === 900 && document.querySelector("canvas").height === 600);
  });

  test("sees the room in 3D", async () => {
    // A shader that fails leaves the middle of the stage blank, and a blank picture packs to nearly nothing.
    const middle = () => page.screenshot({ clip: { x: 330, y: 200, width: 200, height: 150 } });
    await follow("level=thick&step=20&view=3d");
    await untilTitle(page, "step 20 of");
    let picture = await middle();
    for (let tries = 0; tries < 50 && picture.length < 4000; tries += 1) picture = await frames(page).then(middle);
    assert.ok(picture.length >= 4000, `${picture.length} bytes`);
  });

  test("sees a place in both views, and hears the robot's steps", async () => {
    await page.evaluate(() => {
      const { connect } = AudioNode.prototype;
      // Each sound that is started from now on goes to a meter too.
      AudioNode.prototype.connect = function (next) {
        if (this instanceof GainNode) connect.call(this, (window.meter ??= new AnalyserNode(this.context, { fftSize: 32768 })));
        return connect.call(this, next);
      };
    });
    for (const view of ["2d", "3d"]) {
      await follow(`level=thick&step=20&look=garden&view=${view}`);
      await untilTitle(page, "step 20 of");
      let share = 0;
      for (let tries = 0; tries < 50 && share < 0.3; tries += 1) share = await frames(page).then(greenShare);
      assert.ok(share >= 0.3, `${view}: ${share}`);
    }
    await press(page, "Space");
    await until(page, () => {
      const samples = new Float32Array(32768);
      window.meter?.getFloatTimeDomainData(samples);
      return samples.some((sample) => Math.abs(sample) > 0.08);
    });
  });

  test("gets a message and the default scene for a damaged link, whose text stays text", async () => {
    await follow("room=eNrTKEstKs7Mz7NSMNRRyEvMTb");
    await untilText(page, "its room is damaged");
    await untilTitle(page, "Gallery – Watch");
    await follow("level=<img src=x>");
    await untilText(page, "“<img src=x>”");
    assert.equal(await page.locator("img").count(), 0);
  });

  test("picks a ROS map with its picture", async () => {
    await follow("level=thin&strategy=dfs&step=0");
    await untilTitle(page, "step 0 of");
    const yaml = "image: hall.pgm\nresolution: 0.5\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";
    await pick(textFile("hall.yaml", yaml));
    await untilText(page, "its picture together");
    await pick(textFile("hall.yaml", yaml), textFile("hall.pgm", `P2 4 3 255\n${"254 ".repeat(12)}`));
    await frames(page);
    await until(page, () => {
      // Enter confirms the import once its dialog is up.
      for (const kind of ["keydown", "keyup"]) document.activeElement.dispatchEvent(new KeyboardEvent(kind, { key: "Enter", code: "Enter" }));
      return document.title.startsWith("hall");
    });
    // The last Enter is one too many, and would answer the question that comes next.
    await frames(page);
    await follow("level=thin&strategy=dfs");
    await untilText(page, "“hall” is not saved");
    await activate(page, "Discard");
    await untilTitle(page, "Thin");
  });

  test("drops a file, and saves its tour as a download", async () => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([">....\n..#..\n.....\n"], "yard.txt"));
      document.querySelector("canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    });
    await untilTitle(page, "yard");
    await press(page, "End");
    await untilTitle(page, atEnd(26));
    assert.equal(commandLine("info", await saved("Control+s")).cells, 14);
  });

  test("copies a link that leads back to the same step of that room", async () => {
    await press(page, "ArrowLeft");
    await untilTitle(page, "step 25 of 26");
    await press(page, "Control+k");
    await untilText(page, "The link is on the clipboard");
    link = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(link.startsWith(site.url) && link.includes("step=25"));
    await follow("level=thin&step=2");
    await untilTitle(page, "step 2 of");
    await page.goto(link);
    await untilTitle(page, "yard – Watch, step 25 of 26");
  });

  test("leaves F5 to the clicker in a lesson, and returns to the slide after a reload", async () => {
    await follow("lesson=school&slide=7");
    await untilTitle(page, "Learn");
    await page.evaluate(() => (window.isSamePage = true));
    await press(page, "Shift+F5");
    await until(page, () => document.documentElement.dataset.theme === "light");
    await press(page, "PageUp");
    await until(page, () => location.hash === "#lesson=school&slide=6");
    await press(page, "Escape");
    await until(page, () => document.documentElement.dataset.theme === "dark");
    assert.ok(await page.evaluate(() => window.isSamePage));
    await reload();
    await untilTitle(page, "Learn");
    await press(page, "PageUp");
    await until(page, () => location.hash === "#lesson=school&slide=5");
    await press(page, "1");
    await until(page, () => location.hash.includes("level=gallery") && !location.hash.includes("lesson"));
  });

  test("opens homework from a link, and takes a pasted code", async () => {
    await follow(fixture("homework/link.txt").trim());
    await untilTitle(page, "Homework");
    await until(page, () => localStorage.getItem("gridrover:received/homework.ron") !== null);
    await page.evaluate((code) => navigator.clipboard.writeText(code), /ROBO1-[\w-]+/.exec(fixture("homework/teacher.ron"))[0]);
    await press(page, "Control+v");
    await untilText(page, "Entries added: 1");
    await follow(new URL(link).hash);
    await untilTitle(page, "yard – Watch");
  });

  test("plays a level and writes a script with a screen reader", async () => {
    const control = (role, name) => page.getByRole(role, { name, exact: true });
    await follow("mode=play&level=c01");
    await untilHeard(page, "Step 0. Free and new: east, south. This is home. 2 sensed cells wait.");
    await control("button", "Go east").press("Enter");
    await untilHeard(page, "Home is 1 west. 3 sensed cells wait.");
    await press(page, "ArrowRight");
    await untilHeard(page, "Step 2.");
    await press(page, "Tab");
    await until(page, () => document.getElementById("focus-news").textContent === "Menu");
    await press(page, "Escape");

    await activate(page, "Map");
    await activate(page, "Code");
    await activate(page, "Add: Step south");
    await until(page, () => Object.values(localStorage).some((text) => text.includes("# Made with tiles")));
    await activate(page, "Show this program as Python");
    await control("textbox", "Your script. Escape leaves it.").fill("# by ear");
    await until(page, () => Object.values(localStorage).some((text) => text.includes('"# by ear"')));
    await activate(page, "Menu");
    await activate(page, "Settings Ctrl+,");
    await control("slider", "Volume").fill("0.25");
    await until(page, () => localStorage.getItem("gridrover:settings.ron")?.includes("volume: 0.25"));
    assert.equal(await control("button", "Play").count(), 0);
  });

  test("saves all work to one file, and loads it into an empty store", async () => {
    const [download] = await Promise.all([page.waitForEvent("download"), activate(page, "Save all")]);
    const hasScript = () => Object.values(localStorage).some((text) => text.includes('"# by ear"'));
    await download.saveAs(join(folder, "backup.ron"));
    await follow("level=thin");
    await page.evaluate(() => localStorage.clear());
    await reload();
    assert.equal(await page.evaluate(hasScript), false);
    await pick(textFile("backup.ron", readFileSync(join(folder, "backup.ron"), "utf8")));
    await until(page, hasScript);
  });

  test("gets Python only for a script, and is not hurt by one that eats memory or never ends", async () => {
    const isPythonKept = async () => (await (await caches.open((await caches.keys())[0])).keys()).some(({ url }) => url.includes("python/interpreter_bg"));
    await page.evaluate(() => navigator.serviceWorker.ready);
    assert.equal(await page.evaluate(isPythonKept), false);
    await runs('move("ahead")\na = [0]\nwhile True:\n    a = a + a', 1);
    await runs('move("ahead")\nmove("ahead")\n3 ** 200_000_000', 2);
    await runs(RANDOM_WALK, scriptSteps(RANDOM_WALK));
    await until(page, isPythonKept);
    await follow("level=first-room");
    await untilTitle(page, "Watch");
  });

  test("keeps a draft over a reload, which works offline", async () => {
    await press(page, "e");
    await untilTitle(page, "Edit");
    const before = readFileSync(await saved("Control+Shift+s", "Enter"), "utf8");
    await press(page, "Shift+a");
    await until(page, () => localStorage.getItem("gridrover:draft.ron") !== null);
    drawn = readFileSync(await saved("Control+Shift+s", "Enter"), "utf8");
    assert.notEqual(drawn, before);

    await until(page, () => navigator.serviceWorker.controller !== null);
    site.isDown = true;
    await reload();
    await untilTitle(page, "Edit");
    assert.equal(readFileSync(await saved("Control+Shift+s", "Enter"), "utf8"), drawn);
  });

  test("copies a room as text, and pastes one", async () => {
    await press(page, "Control+c");
    await until(page, async () => (await navigator.clipboard.readText()).includes(".."));
    await page.evaluate(() => navigator.clipboard.writeText("Dear diary"));
    await press(page, "Control+v");
    await untilText(page, "holds no room and no link");
  });

  test("finds the last script again, and runs it offline", async () => {
    await press(page, "8");
    await untilTitle(page, "Code");
    await press(page, "Control+Enter", "End");
    await until(page, () => /Code, step [1-9]/.test(document.title));
  });

  test("picks up a new version at the next visit, and drops the old one", async () => {
    const old = /app-\d+/.exec(stored("index.html").body)[0];
    site.isDown = false;
    site.alter = (name, reply) =>
      ["index.html", "service-worker.js"].includes(name)
        ? { body: String(reply.body).replaceAll(old, "app-next") }
        : stored(name.replace("app-next", old));
    await reload();
    assert.equal(await page.locator("script").last().getAttribute("src"), "app-next/boot.js");
    await until(page, async () => (await caches.keys()).map((name) => name.split(" ").pop()).join() === "app-next");
  });

  test("is told when the graphics are lost", async () => {
    await page.evaluate(() => document.querySelector("canvas").getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
    await untilState(page, "no-context");
    // The app's last frames may complain of it.
    await page.close();
    page.complaints.length = 0;
  });
});

describe("a pupil with a phone held upright, on a school's page that embeds a game and allows no store", () => {
  const RATIO = 2;
  let browser, site, page, frame;

  before(async () => {
    // An emulated ratio alone does not reach the size that a canvas is told.
    [browser, site] = await Promise.all([launch(`--force-device-scale-factor=${RATIO}`), serve()]);
    const embedding = `<!doctype html><meta name="viewport" content="width=device-width"><link rel="icon" href="icon.svg">
      <body style="margin:0"><iframe src="./?language=de#mode=play&level=c01" style="width:100vw;height:100vh;border:0;display:block">`;
    site.alter = (name, reply) => (name === "class.html" ? { body: embedding } : reply);
    page = await newPage(browser, site, { viewport: { width: 390, height: 844 }, deviceScaleFactor: RATIO, hasTouch: true, isMobile: true });
    await page.addInitScript(() => {
      const get = () => {
        throw new DOMException("denied", "SecurityError");
      };
      Object.defineProperty(window, "localStorage", { get });
    });
    await page.goto(`${site.url}class.html`);
    frame = page.frames()[1];
    await untilState(frame, "running");
  });
  afterEach(() => assert.deepEqual(page.complaints.splice(0), []));
  after(async () => {
    site?.close();
    await browser?.close();
  });

  test("gets a sharp canvas that has not taken the keyboard", async () => {
    await untilTitle(frame, "Spielen");
    await until(frame, (width) => document.querySelector("canvas").width === width, 390 * RATIO);
    assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
  });

  test("walks the whole tour by touch, and is told that the score is not kept", async () => {
    const session = await page.context().newCDPSession(page);
    const touch = async (type, touchPoints) => {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await frames(frame);
    };
    for (const [dx, dy] of [[1, 0], [1, 0], [0, 1], [-1, 0], [-1, 0], [0, -1]]) {
      const at = (length) => [{ x: 195 + dx * length, y: 430 + dy * length }];
      // Together, since a finger that rests for some slow frames makes a long press and not a swipe.
      await Promise.all([touch("touchStart", at(0)), touch("touchMove", at(20))]);
      await touch("touchMove", at(80));
      await touch("touchEnd", []);
    }
    await untilTitle(frame, "Bestwert 6");
    await untilText(frame, "nichts speichern");
  });

  test("has the keyboard after touching it", async () => {
    await press(page, "1");
    await untilTitle(frame, "Zusehen");
  });
});

for (const [device, hasMouse] of [["a tablet that names itself a desktop", false], ["a laptop with a touch screen", true]]) {
  test(`${device} takes typing after a tap`, async () => {
    const [browser, site] = await Promise.all([launch(), serve()]);
    try {
      const page = await newPage(browser, site, { viewport: { width: 700, height: 600 }, hasTouch: true });
      const addMouse = (match = matchMedia) => (window.matchMedia = (query) => match(query.replace("coarse", "fine")));
      if (hasMouse) await page.addInitScript(addMouse);
      await page.goto(`${site.url}#exercise=corridor`);
      await untilState(page, "running");
      await untilTitle(page, "Code");
      for (const letter of "zq") {
        await page.touchscreen.tap(200, 330);
        await frames(page);
        await until(page, () => document.activeElement.id === "typing");
        await press(page, letter);
        await page.waitForTimeout(600);
      }
      await until(page, () => localStorage.getItem("gridrover:scripts/script.ron")?.includes("zq"));
      assert.deepEqual(page.complaints, []);
    } finally {
      site.close();
      await browser.close();
    }
  });
}

test("a tablet that names itself a Macintosh has its keyboard for as long as a pupil types a name or a script", async () => {
  const [browser, site] = await Promise.all([launch(), serve()]);
  try {
    const userAgent = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 Version/18.0 Safari/605.1.15";
    const page = await newPage(browser, site, { viewport: { width: 700, height: 600 }, hasTouch: true, userAgent });
    await page.addInitScript(() => Object.defineProperty(navigator, "maxTouchPoints", { value: 5 }));
    await page.goto(`${site.url}#${fixture("homework/link.txt").trim()}`);
    await untilState(page, "running");
    await until(page, () => localStorage.getItem("gridrover:received/homework.ron") !== null);
    await page.touchscreen.tap(350, 245);
    await until(page, () => document.activeElement.id === "typing");
    await page.keyboard.insertText("Zoë");
    await until(page, () => localStorage.getItem("gridrover:received/homework.ron").includes('"Zoë"'));
    await page.touchscreen.tap(640, 574);
    await until(page, () => document.activeElement.tagName === "CANVAS");

    await page.evaluate(() => (location.hash = "exercise=corridor"));
    await untilTitle(page, "Code");
    await page.touchscreen.tap(200, 330);
    await until(page, () => document.activeElement.id === "typing");
    await page.keyboard.insertText("if free(“E”):");
    await frames(page);
    await press(page, "Enter");
    await page.keyboard.insertText("p");
    await frames(page);
    // The last of the editor's own keys.
    await page.touchscreen.tap(303, 105);
    await until(page, () => localStorage.getItem("gridrover:scripts/script.ron").includes("p_") && document.activeElement.id === "typing");
    await page.keyboard.insertText("q");
    await until(page, (typed) => localStorage.getItem("gridrover:scripts/script.ron")?.includes(typed), String.raw`if free(\"E\"):\n    p_q`);
    await activate(page, "Menu");
    await activate(page, "Help");
    await untilText(page, "Cmd+Enter");
    assert.deepEqual(page.complaints, []);
  } finally {
    site.close();
    await browser.close();
  }
});
