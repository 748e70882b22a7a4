// What is peculiar to joistcheck.html: it reaches nothing, and it outlasts its engine.

import assert from "node:assert/strict";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { atRest, beside, buttonIn, click, drop, give, goTo, html, launch, newFolder, run, save, visit } from "./page.js";

/** @import { Page } from "playwright-core" */

assert.ok(html, "set JOISTCHECK_HTML to the path of joistcheck.html");

const LIST = { "joists.csv": "Mark,Qty,Designation,Span\nJ1,12,26K8,45 ft\n" };

/** @param {Page} page @param {string} selector */
const text = (page, selector) => page.locator(selector).innerText();
/** @param {Page} page */
const support = (page) => page.locator(".questions > li").filter({ hasText: /What do the ends bear on/ });
/** @param {Page} page */
const worker = (page) => page.workers().at(-1) ?? assert.fail("there is no worker");

/** @param {Page} page */
async function answerOne(page) {
  await drop(page, LIST);
  await goTo(page, "Questions");
  await click(buttonIn(support(page), "Masonry"));
}

/**
 * The engine has the answer of `answerOne`, and the step that gave it.
 * @param {Page} page
 */
async function assertAnswerIsKept(page) {
  await goTo(page, "Hand on");
  const plan = await save(page.getByRole("button", { name: /as a plan/ }), newFolder());
  assert.match(readFileSync(plan, "utf8"), /masonry/);
  await click(buttonIn(page, "Undo"));
  await goTo(page, "Questions");
  assert.equal(await support(page).count(), 1);
}

/**
 * A rule folder with one rule.
 * @param {string} script
 */
function ruleFolder(script) {
  const [folder, template] = [join(newFolder(), "ours"), beside("../../src/app/cli/rules/template/")];
  const files = {
    "office/pack.yaml": "title: Our office\n",
    "office/deep/rule.yaml": readFileSync(join(template, "rule.yaml")),
    "office/deep/check.rhai": script,
  };
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

test("the page says that nothing leaves the computer, and shows the licences", () =>
  visit(async (page) => {
    assert.match(await text(page, "footer"), /Nothing leaves this computer/);
    await click(buttonIn(page, "Licences"));
    assert.match(await text(page, "dialog"), /acadrust.*Mozilla Public License/s);
  }));

test("with a network, neither the page nor its worker may use it", async (context) => {
  let connections = 0;
  const server = createServer((_, response) => response.end()).on("connection", () => (connections += 1));
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close());
  const address = `http://127.0.0.1:${server.address().port}/`;
  await visit(async (page, events) => {
    await page.context().setOffline(false);
    const reaches = (/** @type {string} */ url) => fetch(url, { mode: "no-cors" }).then(Boolean, () => false);
    assert.deepEqual(
      [await page.evaluate(reaches, address), await worker(page).evaluate(reaches, address)],
      [false, false],
    );
    assert.equal(connections, 0);
    assert.match(events.splice(0).join(), /Content Security Policy/);

    const other = await page.context().newPage();
    assert.equal((await other.goto(address))?.ok(), true, "another page does reach it");
  });
});

test("a file that makes the engine panic is named, each time, and the answers stay", () =>
  visit(async (page) => {
    const path = join(newFolder(), "damaged.xls");
    const bytes = readFileSync(beside("../data/joists.xls"));
    bytes[1516] = 0;
    writeFileSync(path, bytes);
    assert.match(run(dirname(path), "check", path).stderr, /contradict/, "the program catches a panic here");
    await answerOne(page);
    for (let time = 0; time < 2; time += 1) {
      await goTo(page, "Files");
      await give(buttonIn(page, "Add files…"), path);
      assert.match(
        await text(page, "#status"),
        /stopped while reading damaged\.xls\. Your review is as it was.*damaged/s,
      );
    }
    await assertAnswerIsKept(page);
  }));

test("a file that takes more memory than there is is named, and the answers stay", async (context) => {
  const browser = await launch(`--js-flags=--wasm-max-mem-pages=${(160 << 20) / (64 << 10)}`);
  context.after(() => browser.close());
  await visit(
    async (page) => {
      const path = join(newFolder(), "large.csv");
      writeFileSync(path, Buffer.alloc(50 << 20, "J1,26K8,45 ft\n"));
      await answerOne(page);
      await goTo(page, "Files");
      await give(buttonIn(page, "Add files…"), path);
      assert.match(await text(page, "#status"), /stopped while reading large\.csv.*too large for a browser/s);
      await assertAnswerIsKept(page);
    },
    { browser },
  );
});

test("a script that calls itself for ever meets the program's limit, and not the browser's", () =>
  visit(async (page) => {
    await drop(page, LIST);
    await goTo(page, "Decide");
    const script = 'fn dive(n) { 1 + dive(n + 1) }\nclause().require(dive(0) > 0, "an end");';
    await give(buttonIn(page, "Add a rule folder…"), ruleFolder(script));
    await goTo(page, "Findings");
    assert.match(await text(page, "#pane"), /64 nested function calls/);
  }));

test("a script that fills the browser's stack is named, and the answers stay", () =>
  visit(async (page) => {
    await answerOne(page);
    await goTo(page, "Decide");
    const nested = `dive(n - 1)${" + n".repeat(80)}`;
    const script = `fn dive(n) { if n == 0 { return 0; } ${nested} }\nclause().require(dive(60) > 0, "an end");`;
    await give(buttonIn(page, "Add a rule folder…"), ruleFolder(script));
    assert.match(await text(page, "#status"), /stopped while reading ours\..*nests more deeply/s);
    await assertAnswerIsKept(page);
  }));

test("a worker that is ended between steps is replaced unseen", () =>
  visit(async (page) => {
    await answerOne(page);
    const ended = worker(page);
    await Promise.all([ended.waitForEvent("close"), ended.evaluate(() => void setTimeout(() => close()))]);
    await page.waitForFunction(async () => !JSON.stringify(await navigator.locks.query()).includes("worker"));
    await assertAnswerIsKept(page);
  }));

test("a worker that is ended during a step, or never ends it, loses only that step", () =>
  visit(async (page) => {
    await answerOne(page);
    await worker(page).evaluate(() => void (self.postMessage = () => close()));
    await click(buttonIn(page, "New review"));
    assert.match(await text(page, "#status"), /stopped while taking that step.*browser ended/s);

    await click(buttonIn(page, "Undo"));
    await click(buttonIn(page, "Redo"));
    await worker(page).evaluate(() => void (self.postMessage = () => {}));
    await buttonIn(page, "New review").click();
    await click(buttonIn(page, "Stop"));
    assert.match(await text(page, "#status"), /stopped while taking that step/);
    await assertAnswerIsKept(page);
  }));

test("if no engine will start again, the plan can still be saved", () =>
  visit(async (page) => {
    await answerOne(page);
    await page.addInitScript(() => {
      const broken = URL.createObjectURL(new Blob(["throw new Error('no memory')"]));
      const Usual = Worker;
      window.Worker = /** @type {any} */ (
        function () {
          return new Usual(broken);
        }
      );
    });
    await page.reload();
    await atRest(page);
    assert.match(await text(page, "#notice"), /could not take up your review again.*no memory/);
    const plan = await save(buttonIn(page, "Save the plan"), newFolder());
    assert.match(readFileSync(plan, "utf8"), /joists\.csv.*masonry/s);

    await Promise.all([page.waitForEvent("load"), buttonIn(page, "Start afresh").click()]);
    await atRest(page);
    assert.match(await text(page, "#notice"), /could not start in this browser/);
  }));

test("the browser's copy is one database that shows no text, and a new tab starts empty", () =>
  visit(async (page) => {
    await answerOne(page);
    await page.reload();
    await atRest(page);
    const other = await page.context().newPage();
    const stored = await page.evaluate(async () => {
      const resultOf = (/** @type {IDBRequest} */ request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      while ((await indexedDB.databases()).length > 1);
      const [{ name }] = await indexedDB.databases();
      const parts = await resultOf(
        (await resultOf(indexedDB.open(name))).transaction("parts").objectStore("parts").getAll(),
      );
      return parts.map(({ data }) => new TextDecoder().decode(data));
    });
    assert.equal(stored.length, 4, "the outline, the list, and the plan before and after");
    assert.doesNotMatch(stored.join(), /joists\.csv|masonry/);

    await other.goto(page.url());
    await atRest(other);
    assert.ok(await buttonIn(other, "Try a sample").isVisible());
  }));

test("where the browser stores nothing, the page works, and warns before it is left", () =>
  visit(async (page) => {
    await page.addInitScript(() => {
      for (const name of ["sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get: () => {
            throw new DOMException("denied", "SecurityError");
          },
        });
      }
    });
    await page.reload();
    await atRest(page);
    await answerOne(page);
    await assertAnswerIsKept(page);
    const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
    assert.equal(dialog.type(), "beforeunload");
  }));

test("the page warns before it is left while an answer is in no saved plan", () =>
  visit(async (page) => {
    const warns = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    await drop(page, LIST);
    assert.equal(await warns(), false);
    await answerOne(page);
    await page.reload();
    await atRest(page);
    assert.equal(await warns(), true);
    await goTo(page, "Hand on");
    await save(page.getByRole("button", { name: /as a plan/ }), newFolder());
    assert.equal(await warns(), false);
  }));
