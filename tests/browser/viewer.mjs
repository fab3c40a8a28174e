// Runs jobs, and opens their previews in headless Chromium with software WebGL.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BINARY = resolve(process.env.DAUBER_BUILD ?? join(ROOT, "target/debug"), "dauber");
const PATIENCE_MILLISECONDS = 300_000;
const scratch = mkdtempSync(join(tmpdir(), "dauber-preview-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const example = (name) => join(ROOT, "examples", name);

export function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Runs a job, requires this exit status, and gives its output folder. */
export function dauber(words, status = 0) {
  const out = mkdtempSync(join(scratch, "out-"));
  const done = spawnSync(BINARY, [...words.map(String), "--out", out], { encoding: "utf8" });
  assert.equal(done.status, status, done.error ?? done.stdout + done.stderr);
  return out;
}

export function launch(...flags) {
  const args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", ...flags];
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium", args });
}

export class Viewer {
  /** Whatever a preview must never do: log an error, throw, ask the network or open a dialog. */
  faults = [];

  static async open(browser, folder, options = {}) {
    const viewer = new Viewer();
    const url = pathToFileURL(join(folder, "preview.html")).href;
    const page = await browser.newPage({
      viewport: { width: 940, height: 480 },
      reducedMotion: "reduce",
      ...options,
    });
    viewer.page = page;
    page.setDefaultTimeout(PATIENCE_MILLISECONDS);
    page.on("pageerror", (error) => viewer.faults.push(error.message));
    page.on(
      "console",
      (message) =>
        /error|INVALID/i.test(message.type() + message.text()) && viewer.faults.push(message.text()),
    );
    page.on("request", (request) => request.url() !== url && viewer.faults.push(request.url()));
    page.on("dialog", (dialog) => viewer.faults.push(dialog.message()) && dialog.dismiss());
    await page.goto(url);
    assert.deepEqual(viewer.faults, []);
    return viewer;
  }

  async close() {
    await this.page.close();
    assert.deepEqual(this.faults, []);
  }

  text(selector) {
    return this.page.textContent(selector);
  }

  /** Clicks the buttons with these captions. */
  async press(...captions) {
    for (const caption of captions)
      await this.page.locator(`button:text-is("${caption}")`).dispatchEvent("click");
  }

  setTime(share) {
    return this.page.locator("#time").fill(String(share));
  }

  async drag(x, y) {
    const box = await this.page.locator("#view").boundingBox();
    const start = [box.x + box.width / 2, box.y + 100];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    await this.page.mouse.move(start[0] + x, start[1] + y);
    await this.page.mouse.up();
  }

  async settle() {
    assert.equal(await this.text("#trouble"), "");
    await this.page.waitForSelector('#view[aria-busy="false"]');
  }

  /** The opaque pixels of the finished picture, each with x and y from the middle, and its colour. */
  async pixels() {
    await this.settle();
    return this.pixelsNow();
  }

  async pixelsNow() {
    const { width, height, bytes } = await this.page.evaluate(() => {
      const { width, height } = document.getElementById("view");
      const flat = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      flat.drawImage(document.getElementById("view"), 0, 0);
      return { width, height, bytes: new Uint8Array(flat.getImageData(0, 0, width, height).data) };
    });
    return Array.from({ length: width * height }, (_, k) => k)
      .filter((k) => bytes[4 * k + 3] > 160)
      .map((k) => {
        const [red, green, blue] = bytes.subarray(4 * k);
        return { x: (k % width) - width / 2, y: Math.floor(k / width) - height / 2, red, green, blue };
      });
  }
}
