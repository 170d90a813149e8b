// What a museum brings to the site: a folder of its own, and a gamepad.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";

import { commandLine, frames, launch, newPage, serve, untilHeard, untilText, untilTitle } from "./site.js";

/** The numbers of the cross's buttons in the standard layout. */
const [UP, DOWN, LEFT, RIGHT] = [12, 13, 14, 15];
let browser, site, page;

before(async () => {
  [browser, site] = await Promise.all([launch(), serve()]);
  site.alter = (name, reply) => {
    const example = new URL(`../../examples/${name}`, import.meta.url);
    return name.startsWith("museum/") && existsSync(example) ? { body: readFileSync(example) } : reply;
  };
  page = await newPage(browser, site);
  await page.addInitScript(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, touched: false, value: 0 }));
    window.pad = { id: "Simulated", index: 0, connected: false, mapping: "standard", axes: [0, 0, 0, 0], buttons };
    navigator.getGamepads = () => [window.pad.connected ? window.pad : null];
  });
});
after(async () => {
  site?.close();
  await browser?.close();
});

test("a gamepad that is plugged in later walks a tour", async () => {
  await page.goto(`${site.url}#mode=play&level=c01`);
  await untilTitle(page, "Play");
  await page.evaluate(() => {
    window.pad.connected = true;
    dispatchEvent(new Event("gamepadconnected"));
  });
  await frames(page);
  for (const button of [RIGHT, RIGHT, DOWN, LEFT, LEFT, UP]) {
    for (const pressed of [true, false]) {
      await page.evaluate(([index, state]) => Object.assign(window.pad.buttons[index], state), [button, { pressed, value: Number(pressed) }]);
      await frames(page);
    }
  }
  await untilText(page, "Next room");
  assert.deepEqual(page.complaints, []);
});

test("an exhibit takes its title and its rooms from a folder on the host", async () => {
  await page.goto("about:blank");
  await page.goto(`${site.url}#exhibit=museum/exhibit.ron`);
  await untilText(page, "The Harbour Museum at night");
  const floorPlan = fileURLToPath(new URL("../../examples/museum/ground-floor.ron", import.meta.url));
  await untilHeard(page, `Home! ${commandLine("run", floorPlan, "--strategy", "rover").steps} steps`);
  assert.deepEqual(page.complaints, []);
});
