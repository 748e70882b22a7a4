// Visits the page in headless Chromium: that of `joistcheck open`, or the file that JOISTCHECK_HTML names.
// JOISTCHECK names the binary, and CHROMIUM the browser.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */

export const beside = (/** @type {string} */ path) => fileURLToPath(new URL(path, import.meta.url));
const binary = process.env.JOISTCHECK ?? beside("../../target/debug/joistcheck");
export const html = process.env.JOISTCHECK_HTML;
const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
assert.ok(executablePath, "there is no chromium on PATH: install it, or set CHROMIUM");

const scratch = mkdtempSync(join(tmpdir(), "joistcheck-"));
/** @param {string[]} args */
export const launch = (...args) => chromium.launch({ executablePath, args });
const usualBrowser = await launch();
after(async () => {
  await usualBrowser.close();
  rmSync(scratch, { recursive: true });
});

export const newFolder = () => mkdtempSync(join(scratch, "job-"));

/** @param {string} name */
export const fixture = (name) => readFileSync(beside(`../../fixtures/${name}`), "utf8");

/** @param {string} folder @param {string[]} line */
export const run = (folder, ...line) => spawnSync(binary, line, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 });

/**
 * The page's address, and a way to stop what serves it.
 * @param {string} folder @param {string[]} files
 */
async function serve(folder, files) {
  if (html) return { address: pathToFileURL(html).href, stop: () => {} };
  const server = spawn(binary, ["open", "--no-browser", ...files], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const lines = createInterface(server.stdout);
  const [address] = await once(lines, "line", { signal: AbortSignal.timeout(120_000) }).catch((error) => {
    server.kill();
    throw error;
  });
  return { address, stop: () => server.kill() };
}

/**
 * Uses a new page, and fails if it logs anything, throws, or asks anything of anyone else.
 * A test takes from `events` those that it expects.
 * @param {(page: Page, events: string[]) => Promise<void>} use
 * @param {{folder?: string, files?: string[], browser?: import("playwright-core").Browser}} options
 */
export async function visit(use, { folder = newFolder(), files = [], browser = usualBrowser } = {}) {
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, offline: Boolean(html) });
  const { address, stop } = await serve(folder, files);
  try {
    const page = await context.newPage();
    /** @type {string[]} */
    const events = [];
    const isOwn = (/** @type {string} */ url) => url.startsWith(address) || url.startsWith("blob:");
    page.on("console", (message) => events.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => events.push(`error: ${error.message}`));
    page.on("dialog", (dialog) =>
      dialog.type() === "beforeunload" ? dialog.accept() : events.push(`dialog: ${dialog.message()}`),
    );
    page.on("request", (request) => isOwn(request.url()) || events.push(request.url()));
    await page.goto(address);
    await atRest(page);
    const paths = files.map((name) => join(folder, name));
    if (html && paths.length > 0) await give(buttonIn(page, "Choose files…"), paths);
    await use(page, events);
    assert.deepEqual(events, []);
  } finally {
    await context.close();
    stop();
  }
}

/**
 * Waits until the session has answered all that it was asked.
 * @param {Page} page
 */
export async function atRest(page) {
  await page.locator("body[aria-busy=false]").waitFor({ timeout: 120_000 });
}

/** @param {Locator} target */
export async function click(target) {
  await target.click();
  await atRest(target.page());
}

/** @param {Page} page @param {string[]} keys */
export async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await atRest(page);
  }
}

/** @param {Page | Locator} within @param {string | RegExp} name */
export const buttonIn = (within, name) => within.getByRole("button", { name, exact: true });

/** @param {Page} page @param {string} name */
export const goTo = (page, name) => click(page.getByRole("tab", { name }));

/**
 * Drops files on the page.
 * @param {Page} page @param {Record<string, string>} files Each text, by its name.
 */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    entries.forEach(([name, text]) => transfer.items.add(new File([text], name)));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent("body", "drop", { dataTransfer });
  await atRest(page);
}

/**
 * Presses a button, and picks files or a folder in the dialog that it opens.
 * @param {Locator} target @param {string | string[]} paths
 */
export async function give(target, paths) {
  const [chooser] = await Promise.all([target.page().waitForEvent("filechooser"), target.click()]);
  await chooser.setFiles(paths);
  await atRest(target.page());
}

/**
 * Presses a button, and keeps the file that it hands over.
 * @param {Locator} target @param {string} folder
 */
export async function save(target, folder) {
  const [download] = await Promise.all([target.page().waitForEvent("download"), click(target)]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}
