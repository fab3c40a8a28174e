// The nozzle's way through time. A step is the straight move that ends at the point of its index.

import { firstFrom, unpack, unpackPoints } from "./columns.js";
import { clamp, dot, mix, pointAt, subtract, unit } from "./space.js";

/** @import { Column } from "./columns.js" */
/** @import { Vector } from "./space.js" */

/**
 * @typedef {Record<"time" | "wait" | "speed" | "beadSide" | "layer" | "role" | "file" | "line" | "part", Column> &
 *   Record<"tips" | "axes" | "normals", Column[]> & {
 *   slope?: Column, clearance?: Column, gap?: Column, rotary: boolean, stride: number, roles: string[],
 *   bead: { width: number, height: number, standoff: number } | null,
 *   arm: { time: Column, joints: Column[][] } | null }} PackedTrack
 */

/**
 * @typedef {object} Moment
 * @property {number} step The step under way.
 * @property {number} share How much of it is done.
 * @property {Vector} tip
 * @property {Vector} axis
 * @property {number} turn The radians by which the mandrel has brought the tip to the top.
 * @property {Vector[]} joints An arm, from its base to the tip.
 */

export class Track {
  /** @param {PackedTrack} packed @param {Vector} origin */
  constructor(packed, origin) {
    this.rotary = packed.rotary;
    this.stride = packed.stride;
    this.roles = packed.roles;
    this.bead = packed.bead;
    this.length = packed.time.length;
    this.tips = unpackPoints(packed.tips, origin);
    this.axes = this.rotary ? outwardFromY(this.tips) : unpackPoints(packed.axes);
    this.normals = this.rotary ? this.axes : unpackPoints(packed.normals);
    this.time = unpack(packed.time);
    this.wait = unpack(packed.wait);
    this.speed = unpack(packed.speed);
    this.area = unpack(packed.beadSide).map((side) => side * side);
    this.layer = unpack(packed.layer);
    this.role = unpack(packed.role);
    this.file = unpack(packed.file);
    this.line = unpack(packed.line);
    this.part = unpack(packed.part);
    this.slope = packed.slope && unpack(packed.slope);
    this.gap = packed.gap && unpack(packed.gap);
    this.clearance = packed.clearance && unpack(packed.clearance);
    this.arm = packed.arm && {
      time: unpack(packed.arm.time),
      joints: packed.arm.joints.map((joint) => unpackPoints(joint, origin)),
    };
    this.duration = this.time[this.length - 1] + this.wait[this.length - 1];
  }

  /** @param {number} step */
  prints(step) {
    return step > 0 && this.area[step] > 0;
  }

  /** Whether any step has this role. @param {string} role */
  has(role) {
    return this.role.includes(this.roles.indexOf(role));
  }

  /** The degrees by which each step climbs or falls against the nozzle's face. */
  inclines() {
    return this.time.map((_, step) => {
      const way = subtract(pointAt(this.tips, step), pointAt(this.tips, Math.max(step - 1, 0)));
      const axis = mix(pointAt(this.axes, step), pointAt(this.axes, Math.max(step - 1, 0)), 0.5);
      return (Math.asin(Math.min(Math.abs(dot(unit(way), unit(axis))), 1)) * 180) / Math.PI;
    });
  }

  /** @param {number} time @returns {Moment} */
  at(time) {
    const step = time < this.duration ? firstFrom(this.time, time) : this.length - 1;
    const before = Math.max(step - 1, 0);
    const share = shareOf(time, this.time[before] + this.wait[before], this.time[step]);
    /** @param {Float32Array} points */
    const between = (points) => mix(pointAt(points, before), pointAt(points, step), share);
    const tip = between(this.tips);
    const turn = this.rotary ? -Math.atan2(tip[0], tip[2]) : 0;
    return { step, share, tip, axis: unit(between(this.axes)), turn, joints: this.jointsAt(time) };
  }

  /** @param {number} time */
  jointsAt(time) {
    if (!this.arm) return [];
    const pose = firstFrom(this.arm.time, time);
    const before = Math.max(pose - 1, 0);
    const share = shareOf(time, this.arm.time[before], this.arm.time[pose]);
    return this.arm.joints.map((joint) => mix(pointAt(joint, before), pointAt(joint, pose), share));
  }
}

/** @type {(time: number, start: number, end: number) => number} */
function shareOf(time, start, end) {
  return end > start ? clamp((time - start) / (end - start), 0, 1) : 1;
}

/** @param {Float32Array} points */
function outwardFromY(points) {
  const directions = new Float32Array(points.length);
  for (let k = 0; k < points.length; k += 3) directions.set(unit([points[k], 0, points[k + 2]]), k);
  return directions;
}
