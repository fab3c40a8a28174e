// The pins, the nozzle, the mandrel's shaft and the arm. Their places are true; their girths are
// only for the eye.

import { Turnery } from "./solids.js";
import { add, diagonalOf, norm, pointAt, subtract, turned } from "./space.js";

/** @import { Scene } from "./scene.js" */
/** @import { Moment } from "./track.js" */
/** @typedef {{ mesh: Turnery, paint: number[] }} Prop */

const STEEL = [0.72, 0.75, 0.8, 1];
const GRAPHITE = [0.42, 0.45, 0.5, 1];
const BRASS = [1, 0.74, 0.36, 1];
const ENAMEL = [0.93, 0.5, 0.22, 1];
const MOST_PINS = 20000;
const ROUND = 24;

/** @type {(scene: Scene) => Prop} */
export function pinsOf({ pins, origin, box }) {
  const count = pins.length / 3;
  const pitch = count > 1 ? norm(subtract(pointAt(pins, 1), pointAt(pins, 0))) : Infinity;
  const radius = Math.min(0.09 * pitch, 0.005 * diagonalOf(box));
  const mesh = new Turnery(count > 2000 ? 5 : 10);
  for (let pin = 0; pin < count; pin += Math.ceil(count / MOST_PINS)) {
    const [x, y, z] = pointAt(pins, pin);
    const height = Math.max(z + origin[2], radius);
    const head = [
      [height - radius, radius],
      [height - radius / 3, 0.75 * radius],
      [height, 0],
    ];
    // A hair low, or it would flicker through the sheet that rests on it.
    mesh.turn([x, y, z - height - radius / 3], [0, 0, 1], [[0, 2 * radius], [radius / 2, radius], ...head]);
  }
  return { mesh, paint: STEEL };
}

/** @type {(scene: Scene, moment: Moment) => Prop[]} The machine at one moment, in the workshop's frame. */
export function machineAt(scene, moment) {
  const size = diagonalOf(scene.box);
  const bore = (scene.track?.bead?.width ?? size / 200) / 2;
  const girth = Math.max(1.15 * bore, size / 90);
  const [tip, axis] = [moment.tip, moment.axis].map((vector) => turned(vector, moment.turn));
  const nozzle = new Turnery(ROUND).turn(tip, axis, [
    [0, 0],
    [0, bore],
    [1.5 * girth, girth],
    [2.2 * girth, girth],
  ]);
  const barrel = new Turnery(ROUND).rod(add(tip, axis, 2.2 * girth), add(tip, axis, 7 * girth), 1.2 * girth);
  const props = [
    { mesh: nozzle, paint: BRASS },
    { mesh: barrel, paint: GRAPHITE },
  ];
  if (scene.track?.rotary) props.push(...chuckOf(scene, moment.turn));
  if (moment.joints.length > 0) props.push(...armOf(moment.joints, add(tip, axis, 6.5 * girth), girth));
  return props;
}

/** @type {(scene: Scene, turn: number) => Prop[]} A shaft, and a chuck whose jaws show it turning. */
function chuckOf({ box, bore }, turn) {
  const radius = Math.max(Math.min(box.max[0], box.max[1] - box.min[1]), bore);
  /** @type {(y: number, out?: number, angle?: number) => number[]} */
  const at = (y, out = 0, angle = 0) => turned([0, y, out * radius], turn + angle);
  const face = box.max[1] + 0.55 * radius;
  const steel = new Turnery(2 * ROUND).rod(at(box.min[1] - 0.4 * radius), at(face), bore || 0.1 * radius);
  const jaws = bore / radius + (bore ? 0.1 : 0.3);
  for (const angle of [0, 1, 2].map((jaw) => (2 * Math.PI * jaw) / 3)) {
    steel.rod(at(face - 0.18 * radius, jaws, angle), at(face, jaws, angle), 0.14 * radius);
  }
  const chuck = new Turnery(2 * ROUND).rod(at(face), at(face + 0.3 * radius), (jaws + 0.3) * radius);
  return [
    { mesh: steel, paint: STEEL },
    { mesh: chuck, paint: GRAPHITE },
  ];
}

/** @type {(joints: number[][], holder: number[], girth: number) => Prop[]} */
function armOf(joints, holder, girth) {
  const chain = joints.slice(0, -1).filter((joint, k) => k === 0 || norm(subtract(joint, joints[k - 1])) > 1);
  const reach = chain.slice(1).reduce((sum, joint, k) => sum + norm(subtract(joint, chain[k])), 0);
  /** @param {number} k */
  const radius = (k) => reach * (0.045 - (0.031 * k) / (chain.length - 1));
  const [links, knuckles] = [new Turnery(ROUND), new Turnery(ROUND)];
  knuckles.rod(chain[0], add(chain[0], [0, 0, radius(0)]), 2 * radius(0), 1.6 * radius(0));
  for (let k = 1; k < chain.length; k++) {
    links.rod(
      k > 1 ? chain[k - 1] : add(chain[0], [0, 0, radius(0) / 2]),
      chain[k],
      radius(k - 1),
      radius(k),
    );
    knuckles.ball(chain[k], 1.22 * radius(k));
  }
  knuckles.rod(chain[chain.length - 1], holder, Math.max(girth, radius(chain.length - 1) / 2), girth);
  return [
    { mesh: links, paint: ENAMEL },
    { mesh: knuckles, paint: GRAPHITE },
  ];
}
