// What matters most, in the engines of Firefox and of Safari.

import assert from "node:assert/strict";
import { after, afterEach, before, describe, test } from "node:test";

import { BROWSERS, openRemote } from "./remote.js";
import { activate, commandLine, scriptLink, serve, until, untilHeard, untilState, untilText, untilTitle } from "./site.js";

const NEAREST = "while True:\n    for way in way_to(waiting() or home()):\n        move(way)";

for (const [name, commandFor] of Object.entries(BROWSERS)) {
  describe(`a visitor with ${name}`, () => {
    let site, page;

    before(async () => {
      site = await serve();
      page = await openRemote(commandFor, site, "?language=en#level=thick&strategy=dfs&step=7");
      await untilState(page, "running");
    });
    afterEach(() => assert.deepEqual(page.complaints.splice(0), []));
    after(async () => {
      await page?.close();
      site?.close();
    });

    const follow = (fragment) => page.evaluate((it) => (location.hash = it), fragment);

    test("opens a link, and runs a tour by keyboard whose steps equal the command line's", async () => {
      await untilTitle(page, "step 7 of");
      await follow("level=castle&strategy=rover&step=1");
      await untilTitle(page, "step 1 of");
      page.press("End");
      const { steps } = commandLine("run", "castle", "--strategy", "rover");
      await untilTitle(page, `step ${steps} of ${steps}`);
    });

    test("sees a lawn in both views", async () => {
      const greenShare = () => {
        const pixels = page.pixels("200x150+400+320");
        return pixels.filter((green, at) => at % 3 === 1 && green > 90 && green > pixels[at + 1] + 40).length / (200 * 150);
      };
      for (const [view, step] of [["2d", 20], ["3d", 21]]) {
        await follow(`level=thick&step=${step}&look=garden&view=${view}`);
        await untilTitle(page, `step ${step} of`);
        for (let tries = 0; tries < 60 && greenShare() < 0.3; tries += 1) await new Promise((later) => setTimeout(later, 500));
        assert.ok(greenShare() >= 0.3, view);
      }
    });

    test("plays a level, and finds the score again after a reload", async () => {
      await follow("mode=play&level=c01&view=2d");
      await untilHeard(page, "Step 0.");
      for (const [step, key] of ["Right", "Right", "Down", "Left", "Left"].entries()) {
        page.press(key);
        await untilHeard(page, `Step ${step + 1}.`);
      }
      await activate(page, "Go north");
      await untilTitle(page, "best 6");
      await page.evaluate(() => {
        window.isOldPage = true;
        setTimeout(() => location.reload(), 500);
      });
      await until(page, () => !window.isOldPage && document.title.includes("best 6"));
    });

    test("runs a script, and is not hurt by one that never ends", async () => {
      await follow(scriptLink('move("ahead")\nwhile True:\n    pass'));
      await untilText(page, "Line 2");
      await follow(scriptLink(NEAREST));
      await until(page, () => /Code, step (\d\d+) of \1/.test(document.title));
    });

    test("follows a lesson", async () => {
      await follow("lesson=school&slide=7");
      await untilTitle(page, "Learn");
      page.press("Prior");
      await until(page, () => location.hash === "#lesson=school&slide=6");
    });
  });
}
