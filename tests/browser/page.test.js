// Whole reviews on the page, as a reviewer does them.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { atRest, buttonIn, click, drop, fixture, give, goTo, newFolder, press, run, save, visit } from "./page.js";

/** @import { Locator, Page } from "playwright-core" */

const ROOF = { "library-roof.dxf": fixture("library-roof.dxf") };
/** By Table A, a 26K8 needs a bolted diagonal row from 44 ft, and a 22K6 from 36 ft. */
const LIST = { "joists.csv": "Mark,Qty,Designation,Span\nJ1,12,26K8,45 ft\nJ2,8,26K8,45 ft\nJ3,6,22K6,30 ft\n" };
const MIDSPAN = /Erection bridging near midspan/;

/** @param {Page} page @param {string} selector */
const text = (page, selector) => page.locator(selector).innerText();
/** @param {Page} page @param {string} mark */
const row = (page, mark) => page.locator("#table tbody tr").filter({ has: page.getByText(mark, { exact: true }) });
/** @param {Page} page @param {string} label */
const fact = (page, label) => page.locator(".fact").filter({ has: page.getByText(label, { exact: true }) });
/** @param {Page} page @param {RegExp} wording */
const question = (page, wording) => page.locator(".questions > li").filter({ hasText: wording });
/**
 * The marks drawn in a standing.
 * @param {Page} page @param {string} code
 */
const drawn = async (page, code) =>
  (await page.locator(`#canvas .member.${code} > title`).allTextContents()).map((title) => title.split(" (")[0]).sort();

test("a failing bay is seen on the drawing, corrected, and the correction undone", () =>
  visit(async (page) => {
    await drop(page, ROOF);
    assert.match(await text(page, "#pane"), /22 joists and 2 girders.*scale, 1 unit = 1 in/s);
    assert.match(await text(page, "#pane"), /PROVIDE 10K1 HEADERS/);
    assert.deepEqual(await drawn(page, "f"), ["J1 at A-B/2-3"]);

    const signs = page.locator("#canvas .signs .f");
    assert.equal(await signs.count(), 5, "each joist of the bay carries the sign");
    await click(signs.first());
    assert.equal(await row(page, "J1 at A-B/2-3").getAttribute("aria-selected"), "true");

    await click(page.getByRole("button", { name: MIDSPAN }).first());
    const finding = await text(page, "#pane");
    for (const part of [/Fail/, /44'-0"/, /1926\.757\(d\)\(1\)\(i\)/, /library-roof\.dxf, page 1/])
      assert.match(finding, part);

    const rows = fact(page, "Rows of bridging");
    await click(rows.locator("summary"));
    await rows.getByLabel("Type").nth(1).selectOption("XB");
    await click(buttonIn(rows, "Apply"));
    assert.match(await text(page, ".verdict .standing"), /Pass/);
    assert.deepEqual(await drawn(page, "f"), []);

    await click(buttonIn(page, "Undo"));
    assert.match(await text(page, ".verdict .standing"), /Fail/);
    assert.deepEqual(await drawn(page, "f"), ["J1 at A-B/2-3"]);
  }));

/**
 * Gives a question its example, or its first choice.
 * @param {Locator} asked
 */
async function answerSomehow(asked) {
  const form = asked.locator("form").first();
  const shortcut = buttonIn(form, /^(All shown|None)$/)
    .or(form.locator("button:first-child"))
    .first();
  if ((await form.locator("input[placeholder]").count()) === 0 || /columns/.test(await asked.innerText()))
    return click(shortcut);
  for (const input of await form.locator("input[placeholder]").all()) {
    await input.fill((await input.getAttribute("placeholder"))?.replace("e.g. ", "") ?? "");
  }
  return click(buttonIn(form, "Apply"));
}

test("a schedule is answered to the end, and `check` reads the saved plan to the same findings", () =>
  visit(async (page) => {
    await drop(page, LIST);
    await click(buttonIn(page, /^Answer \d+ questions$/));
    assert.match(await text(page, ".usual"), /What do the ends bear on\?\s+Steel/);
    assert.equal(await page.locator(".fact").count(), 0, "nothing is taken as answered until it is accepted");
    await click(buttonIn(page, "Accept the ticked answers"));

    const bearing = question(page, /How far does each seat extend/);
    await bearing.getByRole("textbox").fill("4 psf");
    await click(buttonIn(bearing, "Apply"));
    assert.match(await bearing.getByRole("alert").innerText(), /is a length, but “4 psf”/);
    await bearing.getByRole("textbox").fill("4");
    await press(page, "Tab", "Shift+Tab", "Enter");
    assert.match(await fact(page, "Bearing length").innerText(), /4"/);

    const atColumns = question(page, /at a column that beams do not frame/);
    await atColumns.getByLabel("J3").check();
    await click(buttonIn(atColumns, "Yes for the ticked, no for the rest"));
    assert.match(
      (await fact(page, "Whether it is a column joist").allInnerTexts()).join(),
      /No\s+For J1 and J2.*Yes\s+For J3/s,
    );
    for (let round = 0; (await page.locator(".questions > li").count()) > 0; round += 1) {
      assert.ok(round < 40, await text(page, ".questions"));
      assert.doesNotMatch(await text(page, "body"), /\b[a-z]+[._][a-z_]{4,}\b|`/, "no path or YAML is shown");
      await answerSomehow(page.locator(".questions > li").first());
    }

    await click(row(page, "J2"));
    const rows = fact(page, "Rows of bridging");
    await click(rows.locator("summary"));
    await rows.getByRole("textbox").fill("HW HW HW");
    await click(buttonIn(rows, "Apply"));
    assert.match(await row(page, "J1").innerText(), /HW XB HW/);
    assert.match(await row(page, "J2").innerText(), /HW HW HW\s+✕\s*Fail/);

    await goTo(page, "Findings");
    await click(page.getByRole("button", { name: MIDSPAN }).first());
    await click(page.getByText("Waive…"));
    await page.getByLabel("Reason").fill("Set in tandem, per sketch: SK-4");
    await click(buttonIn(page, "Waive"));
    assert.match(await text(page, ".verdict .refused"), /who accepts it/);
    await page.getByLabel("Accepted by").fill("Engineer of record");
    await click(buttonIn(page, "Waive"));
    assert.match(await text(page, ".verdict"), /Waived by Engineer of record/);

    const folder = newFolder();
    await goTo(page, "Hand on");
    const letter = await save(buttonIn(page, "Save the letter"), folder);
    assert.ok(letter.endsWith("joists-comments.docx") && readFileSync(letter).includes("word/document.xml"));
    const plan = await save(page.getByRole("button", { name: /as a plan/ }), folder);
    const shown = JSON.parse(
      readFileSync(await save(page.getByRole("button", { name: /Saved findings/ }), folder), "utf8"),
    );
    writeFileSync(join(folder, "joists.csv"), LIST["joists.csv"]);
    assert.ok(plan.endsWith("joists.yaml"));
    assert.deepEqual(JSON.parse(run(folder, "check", "joists.yaml", "--format", "json").stdout), shown);
    assert.deepEqual([shown.summary.missing, shown.summary.waived], [0, 1]);
    const waived = shown.findings.find((/** @type {{waiver: unknown}} */ each) => each.waiver);
    assert.deepEqual([waived.subject, waived.clause, waived.status], ["J2", "1926.757(d)(1)(i)", "fail"]);
  }));

test("neither a reload nor a broken file loses anything", () =>
  visit(async (page) => {
    await drop(page, LIST);
    await goTo(page, "Questions");
    await click(buttonIn(question(page, /What do the ends bear on/), "Masonry"));
    await click(row(page, "J3"));
    const before = await text(page, "#review");
    assert.match(before, /Masonry/);
    await page.reload();
    await atRest(page);
    assert.equal(await text(page, "#review"), before);

    await drop(page, { "roof.pdf": "%PDF-1.7\nnot a drawing" });
    assert.match(await text(page, "#refusal"), /roof\.pdf.*damaged.*new copy/s);
    await drop(page, { "more.csv": "Mark,Designation,Span\nJ9,26K8,4000 ft\n" });
    assert.match(await text(page, "#refusal"), /more\.csv, row 2, column 3/);
    await click(buttonIn(page, "Dismiss"));
    assert.equal(await text(page, "#review"), before);
    await click(buttonIn(page, "Undo"));
    assert.equal(await question(page, /What do the ends bear on/).count(), 1);
  }));

test("markup in a mark stays text", () =>
  visit(async (page) => {
    const mark = "<script>alert(1)</script><img src=x>";
    await drop(page, { "<b>joists.csv": `Mark,Designation,Span,Bridging Rows\n${mark},26K8,45 ft,HW HW HW\n` });
    await click(row(page, mark));
    await click(page.getByRole("button", { name: MIDSPAN }).first());
    assert.ok((await text(page, ".verdict .lead")).startsWith(mark));
    await goTo(page, "What each mark needs");
    assert.ok((await text(page, "#needs")).includes(mark));
    await goTo(page, "Questions");
    await click(buttonIn(question(page, /What do the ends bear on/), "Steel"));
    assert.ok((await text(page, "#status")).includes(mark));
    assert.equal(await page.locator("body script, main img").count(), 0);
  }));

test("a dropped plan cannot name a file on the disk, and takes one that is dropped after it", () => {
  const folder = newFolder();
  writeFileSync(join(folder, "private.csv"), "Mark,Designation,Span\nSECRET1,26K8,45 ft\n");
  return visit(
    async (page) => {
      for (const name of [join(folder, "private.csv"), "private.csv"]) {
        await drop(page, { "plan.yaml": `schedules: [${JSON.stringify(name)}]\n` });
        assert.match(await text(page, "#refusal"), /private\.csv is not among the files given/i);
        assert.doesNotMatch(await page.content(), /SECRET1/);
      }
      await drop(page, { "private.csv": LIST["joists.csv"] });
      assert.equal(await page.locator("#table tbody tr").count(), 3);
      assert.equal(await text(page, "#bar h1"), "plan");
    },
    { folder },
  );
});

test("the sample is reviewed by keyboard alone, and fits the screen", () =>
  visit(async (page) => {
    const focused = () => page.evaluate(() => document.activeElement?.textContent ?? "");
    const tabTo = async (/** @type {RegExp} */ words) => {
      for (let count = 0; !words.test(await focused()); count += 1) {
        assert.ok(count < 30, `Tab does not reach ${words}`);
        await press(page, "Tab");
      }
    };
    await tabTo(/^Try a sample$/);
    await press(page, "Enter", "Enter");
    await tabTo(/^1Erection bridging near midspan/);
    await press(page, "Enter");
    assert.equal(await page.locator("#canvas .member.picked").count(), 1);
    await press(page, "Escape");
    assert.match(await focused(), MIDSPAN);

    await press(page, "3");
    await tabTo(/^Accept the ticked answers$/);
    await press(page, "Enter");
    assert.match(await text(page, "#status"), /Gave \d+ answers\. .*issing \d+ → \d+/);
    assert.ok(await page.locator("#pane :focus").count(), "the focus goes on to the next question");
    await press(page, "Control+z");
    assert.match(await text(page, "#status"), /^Undone/);

    await press(page, "Escape", "/", "T", "J", "ArrowDown", "ArrowDown", "Shift+ArrowDown");
    assert.match(await text(page, ".narrowed"), /Answering only for TJ1 and TJ2/);
    const viewBox = () => page.locator("#canvas > svg").getAttribute("viewBox");
    const whole = await viewBox();
    await page.locator("#canvas").focus();
    await press(page, "+", "ArrowLeft");
    assert.notEqual(await viewBox(), whole);
    await press(page, "0");
    assert.equal(await viewBox(), whole);

    for (const step of "12345") {
      await press(page, step);
      const overflows = await page.evaluate(
        () =>
          [document.documentElement, ...document.querySelectorAll("#pane")].some(
            (each) => each.scrollWidth > each.clientWidth,
          ) || document.documentElement.scrollHeight > innerHeight,
      );
      assert.equal(overflows, false, `step ${step}`);
    }
  }));

test("a plan from the command line gets an edition, a rule folder and an earlier round", () => {
  const folder = newFolder();
  const rule = join(folder, "ours", "sji", "camber");
  mkdirSync(rule, { recursive: true });
  writeFileSync(join(rule, "off.yaml"), "reason: Our office leaves camber to the supplier\n");
  const joist = (/** @type {string} */ rows) =>
    `joists:\n  - {mark: J1, designation: 26K8, span: 45 ft, bridging: {rows: ${rows}}, ${where}}\n`;
  const where = "start: {x: 0 ft, y: 0 ft}, end: {x: 45 ft, y: 0 ft}";
  writeFileSync(join(folder, "round-1.yaml"), joist("HW HW HW"));
  writeFileSync(join(folder, "round-2.yaml"), `# Resubmitted\n${joist("HW XB HW")}`);
  return visit(
    async (page) => {
      assert.deepEqual(await drawn(page, "m"), ["J1"], "coordinates give a framing plan");
      await goTo(page, "Decide");
      await give(buttonIn(page, "Choose the earlier round…"), join(folder, "round-1.yaml"));
      await page.getByText(/Erection bridging near midspan.*fail → pass, for J1/).waitFor();
      await give(buttonIn(page, "Add a rule folder…"), join(folder, "ours"));
      await page.getByText(/Our office leaves camber to the supplier/).waitFor();
      await page.getByLabel(/^SJI/).selectOption("2005");
      await atRest(page);
      await goTo(page, "Hand on");
      const saved = readFileSync(await save(page.getByRole("button", { name: /as a plan/ }), newFolder()), "utf8");
      assert.equal(saved, `# Resubmitted\n${joist("HW XB HW")}editions:\n  sji: 2005\n`);
    },
    { folder, files: ["round-2.yaml"] },
  );
});
