// joistcheck.html must find what the program finds, and write what it writes.
// It is given each fixture, and the files and folders that JOISTCHECK_INPUTS lists as PATH would.

import assert from "node:assert/strict";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, statSync } from "node:fs";
import { basename, delimiter, dirname, extname, join, resolve } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { beside, buttonIn, give, goTo, html, newFolder, run, save, visit } from "./page.js";

assert.ok(html, "set JOISTCHECK_HTML to the path of joistcheck.html");

const INPUT = /\.(yaml|json|csv|tsv|xlsx|xlsm|xls|ods|pdf|dwg|dxf)$/i;
const EXTRA = process.env.JOISTCHECK_INPUTS?.split(delimiter).filter(Boolean) ?? [];

/**
 * The files that a plan names.
 * @param {string} path
 */
function namedBy(path) {
  const words =
    extname(path) === ".yaml"
      ? readFileSync(path, "utf8")
          .replace(/#.*/g, "")
          .split(/[\s,[\]{}"']+/)
      : [];
  return words.filter((word) => INPUT.test(word) && existsSync(resolve(dirname(path), word)));
}

/**
 * A folder like the file's own, with what it names, and room above it for what it names outside.
 * @param {string} path
 */
function copyOfJob(path) {
  const folder = join(newFolder(), dirname(path).replace(":", ""));
  for (const name of [basename(path), ...namedBy(path)]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    copyFileSync(resolve(dirname(path), name), join(folder, name));
  }
  return folder;
}

/**
 * A report's summary, subjects and findings. The page puts a plan around a bare file, so what is found of the job as a
 * whole has its place in that plan.
 * @param {string} report
 */
function judgement(report) {
  const { summary, subjects, findings } = JSON.parse(report);
  return [summary, ...subjects, ...findings].map((each) => (each.kind === "plan" ? { ...each, location: null } : each));
}

/**
 * One by one, since a diff of two long lists takes minutes.
 * @param {unknown[]} actual @param {unknown[]} expected
 */
function assertSame(actual, expected) {
  expected.forEach((each, at) => assert.deepEqual(actual[at], each));
  assert.equal(actual.length, expected.length);
}

/** @param {import("playwright-core").Page} page @param {string} path */
async function compare(page, path) {
  const [folder, name] = [copyOfJob(path), basename(path)];
  const checked = run(folder, "check", name, "--format", "json");
  const paths = [name, ...namedBy(path)].map((each) => join(folder, each));
  await give(buttonIn(page, "Choose files…"), paths);
  if (checked.status === 2) {
    assert.match(await page.locator("#refusal").innerText(), /^Could not open/);
    return "both refuse it";
  }

  await goTo(page, "Hand on");
  const saved = [];
  for (const offer of await page.locator("#pane button[title]").all()) saved.push(await save(offer, newFolder()));
  const withExtension = (/** @type {string} */ extension) => saved.find((each) => each.endsWith(extension)) ?? "";
  assertSame(judgement(readFileSync(withExtension(".json"), "utf8")), judgement(checked.stdout));

  // A report names its plan, so the program is now given the page's, under the name that it had there.
  const plan = withExtension(".yaml");
  const planName = name.endsWith(".json") ? name : basename(plan);
  copyFileSync(plan, join(folder, planName));
  for (const own of saved.filter((each) => each !== plan)) {
    const theirs = join(newFolder(), basename(own));
    run(folder, "check", planName, "--output", theirs);
    // A workbook bears its time, and the program keeps its texts in the cells and not in a table of them.
    if (own.endsWith(".xlsx")) assertSame(cellsOf(own), cellsOf(theirs));
    else assert.ok(readFileSync(own).equals(readFileSync(theirs)), `${basename(own)} differs`);
  }
  return `${JSON.parse(checked.stdout).findings.length} findings and ${saved.length - 1} formats`;
}

/**
 * Each cell of a workbook, as its sheet, its address and its value.
 * @param {string} path
 */
function cellsOf(path) {
  const parts = new Map(Object.entries(unzipSync(readFileSync(path))).map(([name, xml]) => [name, strFromU8(xml)]));
  const plain = (/** @type {string} */ xml) => xml.replace(/<[^>]*>/g, "");
  const texts = parts.get("xl/sharedStrings.xml").match(/<si>.*?<\/si>/gs);
  const cells = [...parts].flatMap(([name, xml]) =>
    [...xml.matchAll(/<c r="(\w+)"([^>/]*)>(.*?)<\/c>/gs)].map(
      ([, at, type, value]) => `${name} ${at} ${plain(type.includes('t="s"') ? texts[plain(value)] : value)}`,
    ),
  );
  assert.ok(cells.length > 0, `${path} has no cells`);
  return cells;
}

/** @param {string} given A file, or a folder of them. */
function inputsOf(given) {
  const paths = statSync(given).isDirectory() ? readdirSync(given).map((name) => join(given, name)) : [given];
  const inputs = paths.filter((path) => INPUT.test(path)).map((path) => resolve(path));
  assert.ok(inputs.length > 0, `${given} holds nothing to check`);
  return inputs;
}

for (const path of [beside("../../fixtures"), beside("../data"), ...EXTRA].flatMap(inputsOf)) {
  test(`${basename(dirname(path))}/${basename(path)}`, (context) =>
    visit(async (page) => context.diagnostic(await compare(page, path))));
}
