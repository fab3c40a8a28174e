// Meshes for what is not a bead: the substrate as it comes, and turned shapes for the rest.

import { add, cross, norm, pointAt, subtract, unit } from "./space.js";

/** @import { Vector } from "./space.js" */

/** A mesh that is built up from turned shapes. */
export class Turnery {
  /** @param {number} sides */
  constructor(sides) {
    this.sides = sides;
    /** @type {number[]} */
    this.vertices = [];
    /** @type {number[]} */
    this.normals = [];
    /** @type {number[]} */
    this.corners = [];
  }

  /**
   * Adds the shape that a profile sweeps round an axis.
   * @param {Vector} start
   * @param {Vector} axis A unit vector.
   * @param {number[][]} profile Pairs of a distance along the axis and a radius.
   */
  turn(start, axis, profile) {
    const across = unit(cross(axis, Math.abs(axis[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
    const aside = cross(axis, across);
    for (let band = 1; band < profile.length; band++) {
      const [low, high] = [profile[band - 1], profile[band]];
      const first = this.vertices.length / 3;
      for (let side = 0; side < this.sides; side++) {
        const angle = (2 * Math.PI * side) / this.sides;
        const outward = add(add([0, 0, 0], across, Math.cos(angle)), aside, Math.sin(angle));
        const normal = unit(add(add([0, 0, 0], outward, high[0] - low[0]), axis, low[1] - high[1]));
        for (const [along, radius] of [low, high]) {
          this.vertices.push(...add(add(start, axis, along), outward, radius));
          this.normals.push(...normal);
        }
        const [here, next] = [side, (side + 1) % this.sides].map((k) => first + 2 * k);
        this.corners.push(here, next, next + 1, here, next + 1, here + 1);
      }
    }
    return this;
  }

  /** Adds a rod with flat ends. @param {Vector} from @param {Vector} to @param {number} radius */
  rod(from, to, radius, endRadius = radius) {
    const way = subtract(to, from);
    return this.turn(from, unit(way), [
      [0, 0],
      [0, radius],
      [norm(way), endRadius],
      [norm(way), 0],
    ]);
  }

  /** @param {Vector} centre @param {number} radius */
  ball(centre, radius) {
    const angles = Array.from({ length: this.sides + 1 }, (_, k) => (Math.PI * k) / this.sides);
    return this.turn(
      centre,
      [0, 0, 1],
      angles.map((angle) => [-radius * Math.cos(angle), radius * Math.sin(angle)]),
    );
  }
}

/** @type {(vertices: Float32Array, corners: Uint32Array) => Float32Array} Weighted by area. */
export function vertexNormals(vertices, corners) {
  const normals = new Float32Array(vertices.length);
  for (let triangle = 0; 3 * triangle < corners.length; triangle++) {
    const indices = pointAt(corners, triangle);
    const [a, b, c] = indices.map((corner) => pointAt(vertices, corner));
    const normal = cross(subtract(b, a), subtract(c, a));
    for (const corner of indices) normals.set(add(pointAt(normals, corner), normal), 3 * corner);
  }
  for (let vertex = 0; 3 * vertex < normals.length; vertex++)
    normals.set(unit(pointAt(normals, vertex)), 3 * vertex);
  return normals;
}
