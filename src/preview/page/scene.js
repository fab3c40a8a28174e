// What the page shows, unpacked. Places are measured from an origin near the part, since WebGL
// has only single precision.

import { unpack, unpackPoints } from "./columns.js";
import { boxOf, pointAt, subtract } from "./space.js";
import { Track } from "./track.js";

/** @import { Column } from "./columns.js" */
/** @import { PackedTrack } from "./track.js" */
/** @typedef {"error" | "warning" | "note"} Level */
/** @typedef {{ level: Level, code: string, message: string, count: number, line: number | null }} Remark */
/** @typedef {Remark & { places: Float32Array }} Finding */

/** @typedef {{ vertices: Column[], triangles: Column[] }} PackedMesh */

/**
 * @typedef {object} Setting One panel being set in its place.
 * @property {number} panel Its number.
 * @property {number} mass
 * @property {number[]} centre
 * @property {string} way How it is brought in.
 * @property {number | null} struckAfter The step, from 0, after which it needs no prop.
 * @property {number[]} up The bed's Z.
 * @property {boolean} isUpright Whether its layers are measured along `up`, and not along its normal.
 * @property {number} height Of its layers.
 * @property {number} depth Of its cast fill.
 */
/** @typedef {Setting & { mesh: { vertices: Float32Array, corners: Uint32Array } }} Step */

/**
 * @typedef {object} PackedScene
 * @property {string} title
 * @property {boolean} refused
 * @property {string | null} machine Its name, if the moves are those of a program as read back.
 * @property {string[]} files
 * @property {string[]} parts The folders of the parts whose beads are shown, if this is a whole made of parts.
 * @property {{ name: string, value: number, unit: string }[]} figures
 * @property {(Remark & { places: Column[] })[]} findings
 * @property {{ kind: string, places: Column[], sizes: Column }[]} flaws
 * @property {Column[]} pins
 * @property {PackedMesh | null} substrate
 * @property {(Setting & { mesh: PackedMesh })[]} steps A shell's order of assembly.
 * @property {PackedTrack | null} track
 */

export class Scene {
  /** @param {PackedScene} packed */
  constructor(packed) {
    const anchors = [packed.substrate?.vertices, packed.track?.tips, ...packed.findings.map((f) => f.places)];
    const anchor = anchors.find((columns) => columns?.[0].length)?.map((column) => unpack(column)[0]) ?? [
      0, 0, 0,
    ];
    const origin = packed.track?.rotary ? [0, anchor[1], 0] : anchor;

    this.origin = origin;
    this.title = packed.title;
    this.refused = packed.refused;
    this.machine = packed.machine;
    this.files = packed.files;
    this.parts = packed.parts;
    this.figures = packed.figures;
    this.findings = packed.findings.map((finding) => ({
      ...finding,
      places: unpackPoints(finding.places, origin),
    }));
    this.flaws = packed.flaws.map(({ kind, places, sizes }) => ({
      kind,
      places: unpackPoints(places, origin),
      sizes: unpack(sizes),
    }));
    this.pins = unpackPoints(packed.pins, origin);
    this.track = packed.track && new Track(packed.track, origin);
    this.substrate = packed.substrate && meshOf(packed.substrate, origin);
    /** @type {Step[]} */
    this.steps = packed.steps.map((step) => ({
      ...step,
      centre: subtract(step.centre, origin),
      mesh: meshOf(step.mesh, origin),
    }));
    /** The radius of the mandrel under a sleeve that fills its substrate; else 0. */
    this.bore = this.track && this.substrate ? boreOf(this.track, this.substrate.vertices) : 0;
    /** Beads that lie inside the substrate must be seen through it. */
    this.isFilled = this.bore > 0 || Boolean(this.track?.has("strut"));
    this.box = this.measure();
  }

  /** The box round the part, without the machine's way to it. */
  measure() {
    const feet = this.pins.map((coordinate, k) => (k % 3 === 2 ? -this.origin[2] : coordinate));
    const clouds = [
      this.substrate?.vertices ?? [],
      ...this.steps.map(({ mesh }) => mesh.vertices),
      this.pins,
      feet,
      this.track ? printedTips(this.track) : [],
    ];
    const isBare = clouds.every((points) => points.length === 0);
    const box = boxOf(isBare ? [this.track?.tips ?? [], ...this.findings.map((f) => f.places)] : clouds);
    if (!this.track?.rotary) return box;
    const radius = Math.max(-box.min[0], box.max[0], -box.min[2], box.max[2]);
    return { min: [-radius, box.min[1], -radius], max: [radius, box.max[1], radius] };
  }
}

/** @type {(track: Track, vertices: Float32Array) => number} */
function boreOf(track, vertices) {
  if (!track.rotary || !track.bead || !["perimeter", "infill", "skin"].some((role) => track.has(role)))
    return 0;
  /** @param {Float32Array} points */
  const radii = (points) => points.map((x, k) => Math.hypot(x, points[k + 2])).filter((_, k) => k % 3 === 0);
  const firstLayer = radii(printedTips(track)).reduce((a, b) => Math.min(a, b));
  const outermost = radii(vertices).reduce((a, b) => Math.max(a, b));
  return outermost > firstLayer ? firstLayer - track.bead.standoff : 0;
}

/** @param {PackedMesh} mesh @param {number[]} origin */
function meshOf({ vertices, triangles }, origin) {
  return { vertices: unpackPoints(vertices, origin), corners: cornersOf(triangles) };
}

/** @param {Column[]} columns */
function cornersOf(columns) {
  const corners = new Uint32Array(3 * columns[0].length);
  columns.forEach((column, k) =>
    unpack(column).forEach((corner, triangle) => (corners[3 * triangle + k] = corner)),
  );
  return corners;
}

/** @param {Track} track */
function printedTips(track) {
  const tips = new Float32Array(track.tips.length);
  let count = 0;
  for (let step = 0; step < track.length; step++) {
    if (track.prints(step) || track.prints(step + 1)) tips.set(pointAt(track.tips, step), 3 * count++);
  }
  return tips.subarray(0, 3 * count);
}
