// A shell on site: its panels at their true thickness, and the props at each step of the assembly.

import { Batch } from "./graphics.js";
import { Turnery, vertexNormals } from "./solids.js";
import { add, dot, pointAt } from "./space.js";
import { byId, measure } from "./words.js";

/** @import { Scene, Step } from "./scene.js" */

const CONCRETE = [0.74, 0.74, 0.72, 1];
const NEWEST = [0.36, 0.6, 0.86, 1];
const TIMBER = [0.9, 0.56, 0.2, 1];
const GHOST = [0.9, 0.56, 0.2, 0.3];
/** A fill that is level with the beads is drawn this much of their height, or it would hide them. */
const UNDER_THE_BEADS = 0.8;

/** The panels' solids on the graphics card. */
export class Erection {
  /** @param {WebGL2RenderingContext} gl @param {Scene} scene */
  constructor(gl, { steps, box }) {
    /** @type {(mesh: { vertices: number[], normals: ArrayLike<number>, corners: number[] }) => Batch} */
    const batch = (mesh) => new Batch(gl).fill([mesh.vertices, Array.from(mesh.normals)], mesh.corners);
    const girth = Math.sqrt(((box.max[0] - box.min[0]) * (box.max[1] - box.min[1])) / steps.length) / 40;
    this.steps = steps.map((step) => ({
      struckAfter: step.struckAfter ?? Infinity,
      whole: batch(slab(step, step.height)),
      fill: step.depth > 0 ? batch(slab(step, Math.min(step.depth, UNDER_THE_BEADS * step.height))) : null,
      prop: batch(propUnder(step, box.min[2], girth)),
    }));
  }

  /** The cast fills, which with the beads are the whole shell. */
  fills() {
    return this.steps.map(({ fill }) => ({ batch: fill, paint: CONCRETE }));
  }

  /** The props again, faintly, to be seen through the panels. @param {number} now */
  ghosts(now) {
    const props = this.after(now).filter(({ paint }) => paint === TIMBER);
    return props.map(({ batch }) => ({ batch, paint: GHOST }));
  }

  /** What stands on site once this step is done. @param {number} now */
  after(now) {
    return this.steps.slice(0, now + 1).flatMap(({ whole, prop, struckAfter }, step) => [
      { batch: whole, paint: step === now ? NEWEST : CONCRETE },
      { batch: struckAfter > now ? prop : null, paint: TIMBER },
    ]);
  }
}

/** A panel as a closed solid, `height` thick as its layers are measured. @param {Step} step @param {number} height */
function slab({ mesh, up, isUpright }, height) {
  const normals = vertexNormals(mesh.vertices, mesh.corners);
  const count = mesh.vertices.length / 3;
  const [vertices, corners] = [Array.from(mesh.vertices), Array.from(mesh.corners)];
  for (let vertex = 0; vertex < count; vertex++) {
    const normal = pointAt(normals, vertex);
    const share = isUpright ? dot(normal, up) : Math.sign(dot(normal, up));
    vertices.push(...add(pointAt(mesh.vertices, vertex), normal, height * share));
  }
  const edges = Array.from(mesh.corners, (from, k) => [from, mesh.corners[k % 3 === 2 ? k - 2 : k + 1]]);
  const known = new Set(edges.map(([from, to]) => from * count + to));
  for (const corner of mesh.corners) corners.push(corner + count);
  for (const [from, to] of edges.filter(([from, to]) => !known.has(to * count + from))) {
    const first = vertices.length / 3;
    for (const vertex of [from, to, to + count, from + count]) vertices.push(...pointAt(vertices, vertex));
    corners.push(first, first + 1, first + 2, first, first + 2, first + 3);
  }
  return { vertices, corners, normals: vertexNormals(new Float32Array(vertices), new Uint32Array(corners)) };
}

/** A post from the floor to the panel's underside. @param {Step} step @param {number} floor @param {number} girth */
function propUnder({ mesh, centre }, floor, girth) {
  /** @param {number} vertex */
  const away = (vertex) => Math.hypot(...[0, 1].map((k) => mesh.vertices[3 * vertex + k] - centre[k]));
  let nearest = 0;
  for (let vertex = 0; 3 * vertex < mesh.vertices.length; vertex++)
    if (away(vertex) < away(nearest)) nearest = vertex;
  const top = away(nearest) < 4 * girth ? pointAt(mesh.vertices, nearest) : centre;
  const height = Math.max(top[2] - floor, girth);
  return new Turnery(16).turn(
    [top[0], top[1], floor],
    [0, 0, 1],
    [
      [0, 3 * girth],
      [girth / 2, 3 * girth],
      [girth / 2, girth],
      [height, girth],
      [height, 0],
    ],
  );
}

/** The slider of steps. `show` is given the step, or null past the last. @type {(steps: Step[], show: (step: number | null) => void) => void} */
export function runAssembly(steps, show) {
  const slider = /** @type {HTMLInputElement} */ (byId("step"));
  slider.max = slider.value = String(steps.length);
  slider.oninput = () => {
    const now = slider.valueAsNumber < steps.length ? slider.valueAsNumber : null;
    slider.ariaValueText = byId("step-words").textContent = wordsFor(steps, now);
    show(now);
  };
  slider.ariaValueText = byId("step-words").textContent = wordsFor(steps, null);
  byId("assembly-section").hidden = false;
}

/** @type {(steps: Step[], now: number | null) => string} */
function wordsFor(steps, now) {
  if (now === null) return `The whole shell. Slide back for its ${steps.length} steps.`;
  const { panel, mass, way } = steps[now];
  const set = steps.slice(0, now + 1);
  /** @type {(lead: string, some: Step[]) => string} */
  const listed = (lead, some) =>
    some.length
      ? ` ${lead}: ${some
          .map((step) => step.panel)
          .sort((a, b) => a - b)
          .join(", ")}.`
      : "";
  const propped = set.filter(({ struckAfter }) => (struckAfter ?? Infinity) > now);
  const struck = set.slice(0, -1).filter(({ struckAfter }) => struckAfter === now);
  return (
    `Step ${now + 1}: panel ${panel}, ${measure(mass, "kg")}, ${way}.` +
    listed("Strike the props of", struck) +
    (listed("On props", propped) || " Nothing is on a prop.")
  );
}
