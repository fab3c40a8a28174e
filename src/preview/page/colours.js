// What the beads can be coloured by, and the legend that goes with it.

import { clamp, mix } from "./space.js";
import { byId, caption, element, measure } from "./words.js";

/** @import { Track } from "./track.js" */
/** @typedef {{ name: string, unit: string, values: () => Float64Array, blends?: boolean, names?: string[] }} Quantity */

/** It grows lighter all the way, so it reads in grey too, and it leaves red to errors. */
const RAMP = [
  [58, 52, 140],
  [44, 112, 178],
  [30, 168, 162],
  [140, 208, 92],
  [252, 218, 70],
];
const KIND_COLOURS = [
  [196, 84, 110],
  [110, 172, 96],
  [226, 128, 60],
  [44, 150, 170],
  [240, 196, 96],
  [122, 96, 186],
  [150, 164, 150],
  [52, 132, 190],
  [240, 176, 60],
];
/** The quantity that shows the part as it would come out: plain beads, and a spot on every flaw. */
export const PART = "part";
const PLAIN = [190, 186, 178];
/** @type {Record<string, number[]>} */
export const FLAW_COLOURS = {
  missing: [219, 38, 56],
  thin: [240, 190, 40],
  thick: [44, 96, 200],
  unsupported: [170, 60, 190],
};
/** Values that differ by less than this share are drawn in one colour: the rest is rounding. */
const SAME_VALUE = 0.005;

/** @type {(track: Track, parts: string[]) => Quantity[]} */
export function quantitiesOf(track, parts) {
  const { clearance } = track;
  return [
    { name: "speed", unit: "mm/s", values: () => track.speed },
    { name: "slope", unit: "°", values: () => track.slope ?? track.inclines(), blends: Boolean(track.slope) },
    ...(clearance ? [{ name: "clearance", unit: "mm", values: () => clearance, blends: true }] : []),
    { name: "layer", unit: "", values: () => track.layer.map((layer) => layer + 1) },
    { name: "role", unit: "", values: () => track.role, names: track.roles },
    ...(parts.length ? [{ name: "panel", unit: "", values: () => track.part, names: parts }] : []),
  ];
}

/** @type {(track: Track) => Uint8Array} Shows the legend of the flaws, and gives every step the material's colour. */
export function colourPlainly(track) {
  byId("ramp").hidden = true;
  byId("legend").replaceChildren(
    ...Object.entries(FLAW_COLOURS).map(([kind, colour]) => swatch(colour, kind)),
  );
  return new Uint8Array(4 * track.length).map((_, byte) => PLAIN[byte % 4] ?? 0);
}

/** @type {(track: Track) => string} The quantity that is likely to tell most at first sight. */
export function firstQuantity(track) {
  if (varies(rangeOf(track, track.part))) return "panel";
  if (track.slope && varies(rangeOf(track, track.slope))) return "slope";
  return varies(rangeOf(track, track.layer)) ? "layer" : "speed";
}

/** @type {(track: Track, quantity: Quantity) => Uint8Array} Shows the legend, and gives four bytes for each step. */
export function colourBy(track, { unit, values, names }) {
  const numbers = values();
  const [least, most] = rangeOf(track, numbers);
  const isEven = !varies([least, most]);
  const palette = names
    ? KIND_COLOURS
    : Array.from({ length: 256 }, (_, k) => rampAt(isEven ? 0.5 : k / 255));
  const colours = new Uint8Array(4 * track.length);
  numbers.forEach((number, step) => {
    const entry = names ? number : clamp(Math.round((255 * (number - least)) / (most - least)) || 0, 0, 255);
    colours.set(palette[entry % palette.length], 4 * step);
  });

  byId("ramp").hidden = Boolean(names);
  byId("ramp").style.background =
    `linear-gradient(90deg, ${[0, 64, 128, 191, 255].map((k) => css(palette[k % palette.length]))})`;
  const labels = names
    ? [...new Set(numbers.filter((_, step) => track.prints(step)))].map((kind) =>
        swatch(KIND_COLOURS[kind % KIND_COLOURS.length], names[kind]),
      )
    : (isEven ? [most] : [least, most]).map((number) => element("span", measure(number, unit)));
  byId("legend").replaceChildren(...labels);
  return colours;
}

/** @type {(track: Track, values: Float64Array) => number[]} The least and the most where the flow is on. */
function rangeOf(track, values) {
  let [least, most] = [Infinity, -Infinity];
  for (let step = 0; step < track.length; step++) {
    if (!track.prints(step)) continue;
    least = Math.min(least, values[step]);
    most = Math.max(most, values[step]);
  }
  return [least, most];
}

/** @type {(range: number[]) => boolean} */
const varies = ([least, most]) => most - least > SAME_VALUE * Math.max(Math.abs(most), 1);

/** @type {(colour: number[]) => string} */
const css = (colour) => `rgb(${colour.map(Math.round)})`;

/** @param {number} share */
function rampAt(share) {
  const along = share * (RAMP.length - 1);
  const stop = Math.min(Math.floor(along), RAMP.length - 2);
  return mix(RAMP[stop], RAMP[stop + 1], along - stop);
}

/** @type {(colour: number[], name: string) => HTMLElement} */
function swatch(colour, name) {
  const spot = element("i");
  spot.style.background = css(colour);
  return element("span", spot, caption(name));
}
