// Vectors, boxes, and the matrices of WebGL, which run column after column.

/** @typedef {number[]} Vector Three coordinates. */
/** @typedef {{ min: Vector, max: Vector }} Box */

/** @type {(a: Vector, b: Vector, times?: number) => Vector} `a + b * times` */
export const add = (a, b, times = 1) => [a[0] + b[0] * times, a[1] + b[1] * times, a[2] + b[2] * times];

/** @type {(a: Vector, b: Vector) => Vector} */
export const subtract = (a, b) => add(a, b, -1);

/** @type {(a: Vector, b: Vector, share: number) => Vector} */
export const mix = (a, b, share) => add(a, subtract(b, a), share);

/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @type {(a: Vector, b: Vector) => Vector} */
export const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** @type {(a: Vector) => number} */
export const norm = (a) => Math.sqrt(dot(a, a));

/** @type {(a: Vector) => Vector} Up, if there is no direction. */
export const unit = (a) => (norm(a) > 0 ? add([0, 0, 0], a, 1 / norm(a)) : [0, 0, 1]);

/** @type {(number: number, least: number, most: number) => number} */
export const clamp = (number, least, most) => Math.min(Math.max(number, least), most);

/** @type {(points: ArrayLike<number>, index: number) => Vector} One point of a flat array. */
export const pointAt = (points, index) => [points[3 * index], points[3 * index + 1], points[3 * index + 2]];

/** @type {(point: Vector, angle: number) => Vector} Turned about Y, from +Z towards +X. */
export function turned([x, y, z], angle) {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [x * cos + z * sin, y, z * cos - x * sin];
}

/** @type {(clouds: ArrayLike<number>[]) => Box} The box round flat arrays of points. */
export function boxOf(clouds) {
  const [min, max] = [Infinity, -Infinity].map((far) => [far, far, far]);
  for (const points of clouds) {
    for (let k = 0; k < points.length; k++) {
      min[k % 3] = Math.min(min[k % 3], points[k]);
      max[k % 3] = Math.max(max[k % 3], points[k]);
    }
  }
  return min[0] <= max[0] ? { min, max } : { min: [0, 0, 0], max: [0, 0, 0] };
}

/** @type {(box: Box) => Vector} */
export const middleOf = (box) => mix(box.min, box.max, 0.5);

/** @type {(box: Box) => number} Never 0, so that a single point can be looked at. */
export const diagonalOf = (box) => norm(subtract(box.max, box.min)) || 100;

/**
 * The matrix into the frame of an eye with these axes, for things that are first turned about Y.
 * @type {(eye: Vector, axes: Vector[], turn: number) => number[]}
 */
export function viewMatrix(eye, axes, turn) {
  const rows = axes.map((axis) => turned(axis, -turn));
  const columns = [0, 1, 2].flatMap((k) => [...rows.map((row) => row[k]), 0]);
  return [...columns, ...axes.map((axis) => -dot(axis, eye)), 1];
}

/** @type {(slope: number, aspect: number, near: number, far: number) => number[]} `slope` is that of the top edge. */
export function perspectiveMatrix(slope, aspect, near, far) {
  const depth = near - far;
  return [
    [1 / (slope * aspect), 0, 0, 0],
    [0, 1 / slope, 0, 0],
    [0, 0, (far + near) / depth, -1],
    [0, 0, (2 * far * near) / depth, 0],
  ].flat();
}
