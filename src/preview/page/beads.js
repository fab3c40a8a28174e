// The beads at their true size, the travel between them, and a draft in dots for while a large
// job is being turned.

import { firstFrom } from "./columns.js";
import { Batch, Shader, loadTable } from "./graphics.js";
import { add, mix, norm, pointAt, subtract } from "./space.js";

/** @import { Uniforms } from "./graphics.js" */
/** @import { Moment, Track } from "./track.js" */

/** The more steps there are, the plainer each one's tube is. */
const DETAIL = [
  { steps: 15000, sides: 12, rings: 8 },
  { steps: 150000, sides: 8, rings: 4 },
  { steps: Infinity, sides: 4, rings: 2 },
];
const STEPS_PER_BATCH = 4096;
const DRAFT_DOTS = 50000;
const TRAVEL_COLOUR = [0.35, 0.38, 0.45];
const TABLES = { centres: 0, uprights: 1, colours: 2 };

export class Beads {
  /** @param {WebGL2RenderingContext} gl @param {Track} track */
  constructor(gl, track) {
    this.gl = gl;
    this.track = track;
    const { sides, rings } = DETAIL.filter(({ steps }) => track.length <= steps)[0];
    this.verticesPerStep = sides * rings;
    this.tubes = new Batch(gl).fill([], tubeCorners(sides, rings));
    this.shader = new Shader(gl, "bead");
    this.shader.use({ sides, rings, ...TABLES });

    const { centres, uprights } = sectionsOf(track);
    loadTable(gl, TABLES.centres, centres);
    loadTable(gl, TABLES.uprights, uprights);
    this.draft = draftOf(track, centres);
    this.dots = new Batch(gl);

    this.travelSteps = Uint32Array.from(track.time.keys()).filter((step) => step > 0 && !track.prints(step));
    const ends = Array.from(this.travelSteps).flatMap((step) => [
      ...track.tips.subarray(3 * step - 3, 3 * step + 3),
    ]);
    this.travel = new Batch(gl).fill([ends, ends.map((_, k) => TRAVEL_COLOUR[k % 3])]);
  }

  /** @param {Uint8Array} colours Four bytes for each step. @param {boolean} blends Whether they run into each other. */
  paint(colours, blends) {
    this.shader.use({ blendsColours: Number(blends) });
    loadTable(this.gl, TABLES.colours, colours);
    const { places, steps } = this.draft;
    this.dots.fill([
      places,
      places.map((_, k) => (0.85 * colours[4 * steps[Math.floor(k / 3)] + (k % 3)]) / 255),
    ]);
  }

  /**
   * Draws the steps from `highest` down to just above `floor`. The last laid come first, since they hide the rest.
   * @param {Uniforms} eye @param {Moment} moment @param {number} highest @param {number} floor
   */
  draw(eye, moment, highest, floor) {
    this.shader.use({ ...eye, currentStep: moment.step, currentShare: moment.share });
    for (let highestStep = highest; highestStep > floor; highestStep -= STEPS_PER_BATCH) {
      this.shader.use({ highestStep });
      const steps = Math.min(STEPS_PER_BATCH, highestStep - floor);
      this.tubes.draw(this.gl.TRIANGLES, (this.tubes.count / STEPS_PER_BATCH) * steps);
    }
  }

  /** With the dot shader in use. @param {Moment} moment */
  drawDraft(moment) {
    this.dots.draw(this.gl.POINTS, countUpTo(this.draft.steps, moment.step));
  }

  /** With the dot shader in use. @param {Moment} moment */
  drawTravel(moment) {
    this.travel.draw(
      this.gl.LINES,
      2 * countUpTo(this.travelSteps, moment.step - (moment.share < 1 ? 1 : 0)),
    );
  }
}

/** @type {(steps: ArrayLike<number>, last: number) => number} */
function countUpTo(steps, last) {
  return steps[steps.length - 1] <= last ? steps.length : firstFrom(steps, last + 1);
}

/**
 * Where each bead lies and how large it is. Its section is a stadium as high as the process says
 * and with the area that the step lays, or a circle if the bead is round or too thin for that.
 * @param {Track} track
 */
function sectionsOf(track) {
  const [centres, uprights] = [0, 1].map(() => new Float32Array(4 * track.length));
  const { width, height, standoff } = track.bead ?? { width: 0, height: 0, standoff: 0 };
  for (let step = 0; step < track.length; step++) {
    const area = track.prints(step) ? track.area[step] : 0;
    const round = Math.sqrt((4 * area) / Math.PI);
    const gap = track.gap?.[step] || height;
    const high = width === height ? round : Math.min(gap, round);
    const wide = high && area / high + (1 - Math.PI / 4) * high;
    const normal = pointAt(track.normals, step);
    const underside = add(pointAt(track.tips, step), pointAt(track.axes, step), -standoff);
    centres.set(add(underside, normal, height - gap / 2), 4 * step);
    uprights.set(normal, 4 * step);
    centres[4 * step + 3] = wide / 2;
    uprights[4 * step + 3] = high / 2;
  }
  return { centres, uprights };
}

/** Dots at even distances along the beads, and the step of each. @param {Track} track @param {Float32Array} centres */
function draftOf(track, centres) {
  /** @param {number} step */
  const centre = (step) => [centres[4 * step], centres[4 * step + 1], centres[4 * step + 2]];
  const lengths = track.time.map((_, step) =>
    track.prints(step) ? norm(subtract(centre(step), centre(step - 1))) : 0,
  );
  const spacing = lengths.reduce((sum, length) => sum + length) / DRAFT_DOTS;
  /** @type {number[][]} */
  const [places, steps] = [[], []];
  let ahead = 0;
  lengths.forEach((length, step) => {
    for (; ahead < length; ahead += spacing) {
      places.push(...mix(centre(step - 1), centre(step), ahead / length));
      steps.push(step);
    }
    ahead -= length;
  });
  return { places, steps };
}

/** @type {(sides: number, rings: number) => Uint32Array} The triangles of one batch of tubes. */
function tubeCorners(sides, rings) {
  const tube = Array.from({ length: sides * (rings - 1) }, (_, here) => {
    const next = here - (here % sides) + ((here + 1) % sides);
    return [here, here + sides, next, next, here + sides, next + sides];
  }).flat();
  const corners = new Uint32Array(STEPS_PER_BATCH * tube.length);
  return corners.map((_, k) => Math.floor(k / tube.length) * sides * rings + tube[k % tube.length]);
}
