// Unpacks the runs of numbers that `column.rs` packs.

/** @import { Vector } from "./space.js" */
/** @typedef {{ stepsPerUnit: number, length: number, packed: string }} Column */

/** @type {(column: Column) => Float64Array} */
export function unpack({ stepsPerUnit, length, packed }) {
  const bytes = atob(packed);
  let at = 0;
  // Plain arithmetic, since bit operations stop at 32 bits.
  const next = () => {
    let [number, weight, byte] = [0, 1, 128];
    for (; byte >= 128; weight *= 128) {
      byte = bytes.charCodeAt(at++);
      number += (byte % 128) * weight;
    }
    return number;
  };
  const numbers = new Float64Array(length);
  for (let filled = 0, count = 0; filled < length;) {
    const code = next();
    const difference = Math.floor(code / 4) * (code % 4 >= 2 ? -1 : 1);
    for (let times = code % 2 ? next() : 1; times > 0; times--) {
      count += difference;
      numbers[filled++] = count / stepsPerUnit;
    }
  }
  return numbers;
}

/** @type {(columns: Column[], origin?: Vector) => Float32Array} A flat array of points, measured from `origin`. */
export function unpackPoints(columns, origin = [0, 0, 0]) {
  const points = new Float32Array(3 * columns[0].length);
  columns.forEach((column, axis) => {
    const numbers = unpack(column);
    for (let k = 0; k < numbers.length; k++) points[3 * k + axis] = numbers[k] - origin[axis];
  });
  return points;
}

/** @type {(rising: ArrayLike<number>, number: number) => number} The first index at or past a number, or else the last. */
export function firstFrom(rising, number) {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
