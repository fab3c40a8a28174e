// Makes the manual's pictures from the examples: node tests/browser/pictures.mjs [NAME...]
// Afterwards they are reduced to 256 colours, for which it needs Python with Pillow.

import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT, Viewer, dauber, example, launch } from "./viewer.mjs";

const PICTURES = {
  panel: {
    input: "saddle.obj",
    flags: "--pattern growth --layers 1 --bead-width 22 --layer-height 14 --nozzle-diameter 22 --standoff 14",
    time: 1,
    press: ["Machine", "Part", "Flaws", "Substrate"],
    drag: [30, 70],
  },
  shell: { flags: "--pattern stress --panels 5 --name vault", time: 1 },
  standing: { workflow: "shell", flags: "--panels 9 --name pavilion", step: 4 },
  mandrel: { input: "balloon-scan.csv", flags: "--pattern honeycomb", time: 0.9 },
  sleeve: { input: "gear.obj", flags: "--diameter 20", time: 0.96, press: ["Substrate"] },
  lattice: { input: "stool.obj", flags: "--name stool", time: 0.93, press: ["Substrate"] },
};
const REDUCE = `import sys
from PIL import Image
Image.open(sys.argv[1]).convert("RGB").quantize(256, kmeans=2).save(sys.argv[1], optimize=True)`;

const browser = await launch();
mkdirSync(join(ROOT, "docs/images"), { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES)) {
  const { workflow = name, input, flags, time = 1, step, press = [], drag } = PICTURES[name];
  const folder = dauber([workflow, ...(input ? [example(input)] : []), ...flags.split(" ")]);
  const viewer = await Viewer.open(browser, folder, { viewport: { width: 1200, height: 700 } });
  const isMarked = await viewer.page.locator('button:text-is("Findings")').count();
  await viewer.press(...press, ...(isMarked ? ["Findings"] : []));
  if (drag) {
    await viewer.drag(...drag);
    await viewer.page.mouse.wheel(0, 80);
  }
  await viewer.setTime(time);
  await viewer.page.locator("#time").blur();
  if (step) await viewer.page.locator("#step").fill(String(step));
  await viewer.page.locator("#step").blur();
  await viewer.settle();
  const path = join(ROOT, "docs/images", `${name}.png`);
  await viewer.page.screenshot({ path });
  await viewer.close();
  execFileSync(process.env.DAUBER_PYTHON ?? "python3", ["-c", REDUCE, path]);
}
await browser.close();
