// The verdict, the findings and the figures, beside the picture.

import { pointAt } from "./space.js";
import { byId, caption, element, measure, range } from "./words.js";

/** @import { Finding, Scene } from "./scene.js" */
/** @import { Vector } from "./space.js" */
/** @typedef {(finding: Finding, place: Vector) => void} Visit */

const CHIEF_FIGURES = ["time", "length", "volume", "mass"];
const LEVELS = ["error", "warning", "note"];
/** Clicks on one finding go round at most this many of its places, evenly picked. */
const MOST_STOPS = 12;

/** @type {(scene: Scene, visit: Visit) => void} `visit` is called when a finding is clicked. */
export function showReport(scene, visit) {
  byId("title").textContent = scene.title;
  const [verdict, look] = verdictOn(scene);
  Object.assign(byId("verdict"), { textContent: verdict, className: look });
  byId("source").textContent = sourceOf(scene);

  for (const part of scene.parts) {
    byId("parts").append(
      Object.assign(element("a", part), { href: `./${encodeURIComponent(part)}/preview.html` }),
    );
  }

  const findings = LEVELS.flatMap((level) => scene.findings.filter((finding) => finding.level === level));
  byId("findings").append(...findings.map((finding) => element("li", findingButton(finding, visit))));
  byId("findings-section").hidden = findings.length === 0;

  for (const [name, text] of figureRows(scene))
    byId("figures").append(element("dt", name), element("dd", text));
  byId("figures-section").hidden = scene.figures.length === 0;
}

/** Captions and values, the chief ones first, and each least with its most as one range. @param {Scene} scene */
function figureRows({ figures }) {
  /** @param {string} wanted */
  const named = (wanted) => figures.find(({ name }) => name === wanted);
  const ordered = new Set([...CHIEF_FIGURES.flatMap((name) => named(name) ?? []), ...figures]);
  return [...ordered].flatMap(({ name, value, unit }) => {
    const [, stem, end] = name.match(/^(.*)_(min|max)$/) ?? [];
    const other = end && named(`${stem}_${end === "min" ? "max" : "min"}`);
    if (!other) return [[caption(name), measure(value, unit)]];
    return end === "min" ? [[caption(stem), range(value, other.value, unit)]] : [];
  });
}

/** @param {Scene} scene */
function verdictOn({ refused, machine, parts }) {
  if (refused)
    return [parts.length ? "Refused: a program is missing" : "Refused: there is no program", "refused"];
  return machine === null ? ["No program was checked here", ""] : [`Checked for ${machine}`, "passed"];
}

/** @param {Scene} scene */
function sourceOf({ track, machine }) {
  if (!track) return "";
  const source = machine === null ? "Drawn from the toolpath" : "Drawn from the program as read back";
  return track.stride > 1 ? `${source}, one move in ${track.stride}` : source;
}

/** @type {(finding: Finding, visit: Visit) => HTMLElement} */
function findingButton(finding, visit) {
  const { level, code, message, count, line, places } = finding;
  const where = [count > 1 && `× ${measure(count, "")}`, line !== null && `line ${line}`].filter(Boolean);
  const button = element(
    "button",
    element("small", where.join(", ")),
    element("b", code),
    element("span", message),
  );
  const stops = Math.min(places.length / 3, MOST_STOPS);
  Object.assign(button, {
    className: level,
    disabled: stops === 0,
    title: stops ? `${caption(level)}: click to see where` : caption(level),
  });
  let clicks = 0;
  button.onclick = () => {
    for (const other of byId("findings").querySelectorAll("button"))
      other.ariaCurrent = String(other === button);
    visit(finding, pointAt(places, Math.floor(((clicks++ % stops) * places.length) / 3 / stops)));
  };
  return button;
}
