// What Chromium makes of real jobs' previews, judged by the pixels and the text.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { Viewer, dauber, example, launch, scratchFile } from "./viewer.mjs";

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

const FLAT = "v 0 0 0\nv 1000 0 0\nv 1000 1000 0\nv 0 1000 0\nf 1 2 3 4\n";
const isRed = ({ red, green, blue }) => red > 200 && green < 60 && blue < 75;
const isBrass = ({ red, green, blue }) => red > 1.25 * green && green > 1.7 * blue && green > 0.66 * red;
const isEnamel = ({ red, green, blue }) => red > 1.7 * green && green > 1.8 * blue;
const isCool = ({ red, blue }) => blue > 1.6 * red;
const isYellow = ({ red, green, blue }) => green > 0.8 * red && red > green && green > 2 * blue;
const mean = (pixels, key) => pixels.reduce((sum, pixel) => sum + pixel[key], 0) / pixels.length;
const apart = (a, b) => Math.hypot(mean(a, "x") - mean(b, "x"), mean(a, "y") - mean(b, "y"));
const span = (pixels, key) => new Set(pixels.map((pixel) => pixel[key])).size;
const near = (found, expected, share) =>
  assert.ok(Math.abs(found / expected - 1) < share, `${found} is not ${expected}`);
const reportOf = (folder) => JSON.parse(readFileSync(join(folder, "report.json"), "utf8"));

test("a bead is drawn at its true size, grows with the slider, and can be orbited and zoomed", async () => {
  const path = scratchFile("line.csv", "x,y,z\n100,500,0\n900,500,0\n");
  const words = ["--path", path, "--layers", 1, "--bead-width", 50, "--layer-height", 10, "--orient", "none"];
  const viewer = await Viewer.open(browser, dauber(["panel", scratchFile("flat.obj", FLAT), ...words]));
  assert.equal(await viewer.text("#source"), "Drawn from the program as read back");
  await viewer.press("Substrate", "Pins", "Machine");
  await viewer.drag(87, 250);
  const bead = await viewer.pixels();
  // From above: 800 mm between round ends, and the width of a stadium of 500 mm² that is 10 mm high.
  const [length, width] = [span(bead, "x"), span(bead, "y")].sort((a, b) => b - a);
  await viewer.page.mouse.wheel(0, -Math.log(2) / 0.0015);
  await viewer.page.waitForTimeout(300);
  const closer = await viewer.pixels();
  const closerWidth = Math.min(span(closer, "x"), span(closer, "y"));
  near(length / width, 852.1 / 52.1, 0.12);
  near(closerWidth / width, 2, 0.15);

  await viewer.press("Fit");
  const whole = (await viewer.pixels()).length;
  await viewer.setTime(0.5);
  near((await viewer.pixels()).length / whole, 0.5, 0.3);
  await viewer.setTime(0);
  assert.equal((await viewer.pixels()).length, 0);
  await viewer.close();
});

test("a part that differs from its design opens on its flaws, each a spot at its place", async () => {
  const path = scratchFile("cross.obj", "v 100 500 0\nv 900 500 0\nv 500 100 0\nv 500 900 0\nl 1 2\nl 3 4\n");
  const words = ["--path", path, "--layers", 1, "--orient", "none"];
  const viewer = await Viewer.open(browser, dauber(["panel", scratchFile("flat.obj", FLAT), ...words]));
  assert.equal(await viewer.text("#legend"), "MissingThinThickUnsupported");
  await viewer.press("Substrate", "Pins", "Machine", "Findings");
  const pixels = await viewer.pixels();
  const thick = pixels.filter(isCool);
  assert.ok(thick.length > 10 && thick.length < 0.1 * pixels.length, `${thick.length} of ${pixels.length}`);
  assert.ok(apart(thick, pixels) < 0.05 * span(pixels, "x"), "the heap is where the beads cross");
  await viewer.press("Role");
  assert.equal((await viewer.pixels()).filter(isCool).length, 0);
  await viewer.close();
});

test("a panel shows its figures, its pins, each colouring with a legend, and the program's own line", async () => {
  const folder = dauber(["panel", example("saddle.obj"), "--layers", 2]);
  const viewer = await Viewer.open(browser, folder);
  const { mass, axis_x_min, axis_x_max } = reportOf(folder).figures;
  const figures = await viewer.text("#figures");
  near(Number(figures.match(/Mass([\d.]+) kg/)[1]), mass, 0.001);
  const [, least, most] = figures.match(/Axis X([\d.]+) to ([\d.]+) mm/);
  near(most - least, axis_x_max - axis_x_min, 0.001);
  assert.equal(await viewer.text("#verdict"), "Checked for gantry-linuxcnc");
  const legends = {
    Speed: /\d mm\/s/,
    Slope: /\d°.*\d°/,
    Clearance: /\d mm/,
    Role: /[A-Z][a-z]+/,
    Layer: /^12$/,
  };
  for (const [choice, legend] of Object.entries(legends)) {
    await viewer.press(choice);
    assert.match(await viewer.text("#legend"), legend);
  }
  const last = await viewer.pixels();
  assert.ok(last.filter(isYellow).length > 2 * last.filter(isCool).length, "the second layer is on top");

  await viewer.setTime(0.3);
  const early = await viewer.pixels();
  assert.ok(early.filter(isCool).length > 10 * early.filter(isYellow).length, "only the first is laid");
  const [, x, y, line] = (await viewer.text("#position"))
    .match(/X (\S+) +Y (\S+).*program.ngc line (\d+)/)
    .map(Number);
  const lines = readFileSync(join(folder, "program.ngc"), "utf8").split("\n");
  const word = (letter, last) =>
    Number(
      [
        ...lines
          .slice(0, last)
          .join(" ")
          .matchAll(RegExp(`${letter}(-?[\\d.]+)`, "g")),
      ].at(-1)[1],
    );
  for (const [letter, place] of Object.entries({ X: x, Y: y })) {
    const ends = [word(letter, line - 1), word(letter, line)];
    assert.ok(
      Math.min(...ends) - 0.01 <= place && place <= Math.max(...ends) + 0.01,
      `${letter} ${place} in ${ends}`,
    );
  }
  await viewer.setTime(0.32);
  const later = await viewer.pixels();
  assert.ok(apart(early.filter(isBrass), later.filter(isBrass)) > 5, "the nozzle moves");
  await viewer.press("Pins");
  assert.ok(later.length - (await viewer.pixels()).length > 100, "the pins were drawn");
  await viewer.close();
});

test("a refused job shows where and why, and a click flies there", async () => {
  const folder = dauber(["panel", example("saddle.obj"), "--max-slope", 8], 1);
  const error = reportOf(folder).findings.find(
    ({ level, locations }) => level === "error" && locations.length,
  );
  const viewer = await Viewer.open(browser, folder);
  assert.match(await viewer.text("#verdict"), /Refused/);
  assert.ok((await viewer.text("#findings")).includes(error.message));
  assert.ok((await viewer.pixels()).filter(isRed).length > 50);
  await viewer.page.locator("#findings button.error:enabled").first().click();
  const middle = (await viewer.pixels()).filter(({ x, y }) => Math.hypot(x, y) < 5);
  assert.ok(middle.length > 60 && middle.every(isRed));
  await viewer.close();
});

test("the mandrel turns under a nozzle that stays on top", async () => {
  const viewer = await Viewer.open(
    browser,
    dauber(["mandrel", example("balloon-scan.csv"), "--pitch", 20, "--layers", 1]),
  );
  // In one colour, so that no bead passes for brass.
  await viewer.press("Speed", "Substrate");
  const views = [];
  for (const share of [0.5, 0.52, 0.54]) {
    await viewer.setTime(share);
    views.push({ nozzle: (await viewer.pixels()).filter(isBrass), position: await viewer.text("#position") });
  }
  const angles = views.map(({ position }) =>
    Math.atan2(
      ...position
        .match(/X (\S+).*Z (\S+)/)
        .slice(1)
        .map(Number),
    ),
  );
  assert.ok(Math.cos(angles[0] - angles[1]) < 0.95, "the tip goes round the part");
  for (const { nozzle } of views) {
    assert.ok(
      mean(nozzle, "y") < -30 && apart(nozzle, views[0].nozzle) < 30,
      `${nozzle.length} pixels at ${mean(nozzle, "x")}, ${mean(nozzle, "y")}`,
    );
  }
  await viewer.close();
});

test("the slider moves the robot, and playing moves the slider", async () => {
  const viewer = await Viewer.open(
    browser,
    dauber(["panel", example("saddle.obj"), "--fit", 600, "--machine", "abb-irb4600"]),
  );
  const arms = [];
  for (const share of [0.3, 0.4]) {
    await viewer.setTime(share);
    arms.push((await viewer.pixels()).filter(isEnamel));
  }
  assert.ok(arms[0].length > 200 && apart(...arms) > 3);
  await viewer.page.click("#play");
  await viewer.page.waitForFunction(() => document.getElementById("time").valueAsNumber > 0.41);
  await viewer.close();
});

test("a shell shows each panel's beads in place, and links to the panels' own pages", async () => {
  const viewer = await Viewer.open(browser, dauber(["shell", "--panels", 5]));
  assert.equal(await viewer.text("#legend"), "Panel-1Panel-2Panel-3Panel-4Panel-5");
  const shell = await viewer.pixels();
  await viewer.press("Substrate");
  near(span(await viewer.pixels(), "x"), span(shell, "x"), 0.05);

  // The first panel is set on its prop, and the last one lets the props go.
  const isTimber = ({ red, green, blue }) => red > 1.3 * green && green > 1.5 * blue;
  await viewer.page.locator("#step").fill("0");
  const first = await viewer.pixels();
  assert.match(await viewer.text("#step-words"), /^Step 1: panel 2, .* On props: 2\.$/);
  assert.ok(first.length < 0.5 * shell.length && first.some(isTimber));
  await viewer.page.locator("#step").fill("4");
  const last = await viewer.pixels();
  assert.match(await viewer.text("#step-words"), /^Step 5: panel 1, .* Nothing is on a prop\.$/);
  near(last.length, shell.length, 0.05);
  assert.ok(!last.some(isTimber));
  assert.deepEqual(viewer.faults, []);
  await viewer.page.click("#parts a >> nth=2");
  await viewer.page.waitForSelector('#title:has-text("panel-3")');
  await viewer.page.close();
});

test("names from the user stay text", async () => {
  const name = `<img src=x onerror=alert(1)><!--&amp;"é`;
  const viewer = await Viewer.open(
    browser,
    dauber(["panel", scratchFile(`${name}.obj`, FLAT), "--name", name]),
  );
  assert.ok((await viewer.text("#title")).includes(name) && (await viewer.page.title()).includes(name));
  assert.equal(await viewer.page.locator("img").count(), 0);
  await viewer.settle();
  await viewer.close();
});

test("without WebGL the report is still there", async () => {
  const plain = await launch("--disable-3d-apis");
  const viewer = await Viewer.open(plain, dauber(["panel", scratchFile("flat.obj", FLAT)]));
  assert.match(await viewer.text("#trouble"), /no WebGL 2/);
  assert.match(await viewer.text("#figures"), /Length/);
  await plain.close();
});

test("a million steps are drafted while they are turned, and then drawn in full", async (context) => {
  const folder = dauber(["sleeve", "--length", 410, "--thickness", 4, "--infill", 100]);
  const page = readFileSync(join(folder, "preview.html"), "utf8");
  const steps = JSON.parse(page.match(/id="scene">(.*)<\/script>/)[1]).track.time.length;
  assert.ok(steps >= 1e6 && page.length < 25e6, `${steps} steps in ${page.length} bytes`);

  const viewer = await Viewer.open(browser, folder);
  await viewer.press("Substrate", "Machine");
  const full = await viewer.pixels();
  const indices = await viewer.page.evaluate(async () => {
    let drawn = 0;
    const { drawElements } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElements = function (...call) {
      drawn += call[1];
      drawElements.apply(this, call);
    };
    document.getElementById("view").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
    await new Promise(requestAnimationFrame);
    window.requestAnimationFrame = () => 0;
    return drawn;
  });
  assert.ok(indices < 1e6, `${indices} corners in a frame of turning`);
  near((await viewer.pixelsNow()).length / full.length, 1, 0.3);
  context.diagnostic(`${steps} steps in ${(page.length / 1e6).toFixed(1)} MB`);
  await viewer.close();
});
