// Draws the scene. A job with more beads than one frame can take is drawn as a draft while
// anything moves, and then in full over several frames, so the page always answers.

import { Beads } from "./beads.js";
import { Camera, LENS } from "./camera.js";
import { FLAW_COLOURS } from "./colours.js";
import { Erection } from "./erection.js";
import { Batch, Shader } from "./graphics.js";
import { machineAt, pinsOf } from "./props.js";
import { vertexNormals } from "./solids.js";
import { diagonalOf, middleOf, norm, perspectiveMatrix, subtract, turned, viewMatrix } from "./space.js";

/** @import { Uniforms } from "./graphics.js" */
/** @import { Prop } from "./props.js" */
/** @import { Finding, Scene } from "./scene.js" */
/** @import { Vector } from "./space.js" */

const CLAY = [0.84, 0.78, 0.7, 1];
const GLASS = [0.55, 0.6, 0.68, 0.1];
const CONTOURS = 20;
const LEVEL_COLOURS = { error: [0.86, 0.15, 0.22], warning: [0.95, 0.55, 0.05], note: [0.23, 0.44, 0.8] };
/** The vertices of beads that one frame draws: at first, at least and at most. It follows the frame rate. */
const BUDGET = { first: 1e6, least: 1e5, most: 5e7 };
const QUICK_FRAME_MILLISECONDS = 25;
const SLOW_FRAME_MILLISECONDS = 120;
const SETTLING_MILLISECONDS = 180;

export class Stage {
  /** @param {HTMLCanvasElement} canvas @param {Scene} scene */
  constructor(canvas, scene) {
    const gl = canvas.getContext("webgl2", { preserveDrawingBuffer: true });
    if (!gl) throw new Error("this browser gives no WebGL 2");
    this.gl = gl;
    this.canvas = canvas;
    this.scene = scene;
    this.shaders = {
      solid: new Shader(gl, "solid"),
      dot: new Shader(gl, "dot"),
      spot: new Shader(gl, "spot"),
      floor: new Shader(gl, "floor"),
    };
    this.beads = scene.track && new Beads(gl, scene.track);
    this.moment = scene.track?.at(Infinity);
    const { substrate } = scene;
    this.substrate =
      substrate &&
      new Batch(gl).fill(
        [substrate.vertices, vertexNormals(substrate.vertices, substrate.corners)],
        substrate.corners,
      );
    const { mesh, paint } = pinsOf(scene);
    this.pins = { batch: new Batch(gl).fill([mesh.vertices, mesh.normals], mesh.corners), paint };
    this.scratch = new Batch(gl);
    this.erection = new Erection(gl, scene);
    /** The step of a shell's assembly that is shown in place of the beads. @type {number | null} */
    this.assembled = null;

    this.shown = {
      substrate: true,
      fill: true,
      pins: true,
      machine: scene.parts.length === 0,
      travel: false,
      findings: true,
      flaws: true,
    };
    this.showsFlaws = false;
    /** @type {{ finding: Finding, place: Vector } | null} */
    this.chosen = null;
    this.budget = BUDGET.first;
    this.changedAt = -Infinity;
    /** The highest step that the picture still lacks; null if it must be started again. @type {number | null} */
    this.undrawn = null;
    this.draftedFor = NaN;
    this.isDrawing = false;

    this.camera = new Camera(canvas, scene.box, () => this.redraw());
    this.camera.jump(this.camera.framing(scene.box, { ...this.camera.now, ...firstAngles(scene) }));
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  /** Draws again, now that something has changed. */
  redraw() {
    this.undrawn = null;
    this.changedAt = performance.now();
    if (!this.isDrawing) this.askForFrame();
  }

  /** @param {Finding} finding @param {Vector} place */
  flyTo(finding, place) {
    this.chosen = { finding, place };
    const target = turned(place, this.moment?.turn ?? 0);
    const distance = Math.max(0.6 * this.camera.size, 30 * (this.scene.track?.bead?.width ?? 0));
    // On a mandrel the place may be on the far side.
    const outside = { yaw: target[0] < 0 ? Math.PI : 0, pitch: Math.atan2(target[2], Math.abs(target[0])) };
    this.camera.fly({ ...this.camera.now, target, distance, ...(this.scene.track?.rotary && outside) });
  }

  /** @param {number} [lastWork] When the last frame began, if it used its whole budget. */
  askForFrame(lastWork) {
    this.isDrawing = true;
    this.canvas.setAttribute("aria-busy", "true");
    requestAnimationFrame(() => {
      const now = performance.now();
      if (lastWork !== undefined) this.adaptBudget(now - lastWork);
      const work = this.drawFrame(now);
      this.isDrawing = this.undrawn !== 0;
      if (this.isDrawing) this.askForFrame(work >= this.budget / 2 ? now : undefined);
      else this.canvas.setAttribute("aria-busy", "false");
    });
  }

  /** @param {number} milliseconds That a full frame took. */
  adaptBudget(milliseconds) {
    if (milliseconds < QUICK_FRAME_MILLISECONDS) this.budget = Math.min(2 * this.budget, BUDGET.most);
    if (milliseconds > SLOW_FRAME_MILLISECONDS) this.budget = Math.max(this.budget / 2, BUDGET.least);
  }

  /** Draws as much as the budget allows, and gives the number of bead vertices drawn. @param {number} now */
  drawFrame(now) {
    const { beads, moment } = this;
    const allowed = Math.ceil(this.budget / (beads?.verticesPerStep ?? 1));
    const steps = this.assembled === null ? (moment?.step ?? 0) : 0;
    if (this.undrawn === null && steps > allowed && now - this.changedAt < SETTLING_MILLISECONDS) {
      if (this.draftedFor !== this.changedAt) this.drawDraft();
      this.draftedFor = this.changedAt;
      return 0;
    }
    if (this.undrawn === null) this.drawOpaque();
    const highest = this.undrawn ?? steps;
    this.undrawn = Math.max(highest - allowed, 0);
    if (beads && moment && this.assembled === null)
      beads.draw(this.eye(moment.turn), moment, highest, this.undrawn);
    if (this.undrawn === 0) this.drawOverlays();
    // Reading a pixel waits for the drawing, so the frame's length tells what it cost.
    else this.gl.readPixels(0, 0, 1, 1, this.gl.RGBA, this.gl.UNSIGNED_BYTE, new Uint8Array(4));
    return (highest - this.undrawn) * (beads?.verticesPerStep ?? 0);
  }

  /** The matrices for things that are turned about Y by this angle. @param {number} turn @returns {Uniforms} */
  eye(turn) {
    const { camera, canvas } = this;
    const beyond = (this.moment?.joints ?? []).map((joint) => norm(subtract(joint, camera.now.target)));
    const far = camera.now.distance + 6 * Math.max(camera.size, ...beyond);
    return {
      view: viewMatrix(camera.eye(), camera.axes(), turn),
      projection: perspectiveMatrix(LENS, canvas.width / canvas.height, camera.now.distance / 30, far),
    };
  }

  drawDraft() {
    this.drawOpaque();
    if (this.moment) {
      this.shaders.dot.use({
        ...this.eye(this.moment.turn),
        size: 3 * devicePixelRatio,
        opacity: 1,
        isMarker: 0,
      });
      this.beads?.drawDraft(this.moment);
    }
    this.drawOverlays();
  }

  /** Clears the picture, and draws all that lies behind or among the beads. */
  drawOpaque() {
    const { gl, canvas, scene, shown, moment } = this;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((side) =>
      Math.ceil(side * devicePixelRatio),
    );
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    gl.viewport(0, 0, width, height);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.BLEND);
    this.drawFloor();
    gl.enable(gl.DEPTH_TEST);
    const part = this.eye(moment?.turn ?? 0);
    if (this.assembled !== null) {
      for (const { batch, paint } of this.erection.after(this.assembled)) this.drawSolid(batch, paint, part);
      return;
    }
    // The fill is cast once the beads are laid.
    const isCast = shown.fill && (!scene.track || moment?.step === scene.track.length - 1);
    if (isCast) for (const { batch, paint } of this.erection.fills()) this.drawSolid(batch, paint, part);
    if (shown.substrate && !scene.isFilled)
      this.drawSolid(this.substrate, CLAY, { ...part, contours: contoursOf(scene) });
    if (shown.pins) this.drawSolid(this.pins.batch, this.pins.paint, part);
    if (shown.machine && moment) machineAt(scene, moment).forEach((prop) => this.drawProp(prop));
  }

  drawFloor() {
    const { gl } = this;
    const { box, track } = this.scene;
    const [x, y] = middleOf(box);
    const reach = 1.3 * diagonalOf(box);
    const footprint = [box.max[0] - x, box.max[1] - y];
    const middle = [x, y, track?.rotary ? 1.5 * box.min[2] : box.min[2]];
    this.shaders.floor.use({
      ...this.eye(0),
      middle,
      reach,
      footprint,
      pitch: 10 ** Math.round(Math.log10(reach / 20)),
    });
    gl.bindVertexArray(null);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  }

  /** @param {Batch | null} batch @param {number[]} paint @param {Uniforms} eye */
  drawSolid(batch, paint, eye) {
    this.shaders.solid.use({ contours: [0, 0, 0], ...eye, paint });
    batch?.draw(this.gl.TRIANGLES);
  }

  /** @param {Prop} prop */
  drawProp({ mesh, paint }) {
    this.drawSolid(this.scratch.fill([mesh.vertices, mesh.normals], mesh.corners), paint, this.eye(0));
  }

  /** Draws what is seen through, and the findings, which nothing hides. */
  drawOverlays() {
    const { gl, scene, shown, moment, chosen } = this;
    const part = this.eye(moment?.turn ?? 0);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.depthMask(false);
    if (this.assembled !== null) {
      gl.disable(gl.DEPTH_TEST);
      for (const { batch, paint } of this.erection.ghosts(this.assembled)) this.drawSolid(batch, paint, part);
      return;
    }
    if (shown.substrate && scene.isFilled) this.drawSolid(this.substrate, GLASS, part);
    this.shaders.dot.use({ ...part, opacity: 0.55, isMarker: 0 });
    if (shown.travel && moment) this.beads?.drawTravel(moment);
    gl.disable(gl.DEPTH_TEST);
    if (this.showsFlaws && shown.flaws) this.drawFlaws(part);
    for (const finding of scene.findings) {
      const isWanted = finding === chosen?.finding || (shown.findings && finding.level !== "note");
      if (isWanted) this.drawMarkers(finding, finding.places, finding.places.length > 600 ? 5 : 10);
    }
    if (chosen) this.drawMarkers(chosen.finding, chosen.place, 24);
  }

  /** Each flaw is a spot of its own size, seen through the layers over it. @param {Uniforms} eye */
  drawFlaws(eye) {
    for (const { kind, places, sizes } of this.scene.flaws) {
      const colour = FLAW_COLOURS[kind].map((byte) => byte / 255);
      this.shaders.spot.use({ ...eye, colour, pixels: this.canvas.height });
      this.scratch.fill([places, places.map((_, k) => sizes[Math.floor(k / 3)])]).draw(this.gl.POINTS);
    }
    this.shaders.dot.use(eye);
  }

  /** @param {Finding} finding @param {Float32Array | Vector} places @param {number} size */
  drawMarkers({ level }, places, size) {
    this.shaders.dot.use({ size: size * devicePixelRatio, opacity: 1, isMarker: size > 5 ? 1 : 0 });
    this.scratch.fill([places, places.map((_, k) => LEVEL_COLOURS[level][k % 3])]).draw(this.gl.POINTS);
  }
}

/** Faint lines show the substrate's shape: of height, or round a mandrel. @param {Scene} scene */
function contoursOf({ track, box }) {
  const axis = track?.rotary ? 1 : 2;
  const spacing = Math.max((box.max[axis] - box.min[axis]) / CONTOURS, diagonalOf(box) / 500);
  return [0, 1, 2].map((k) => (k === axis ? 1 / spacing : 0));
}

/** From the side of a mandrel, and from where an arm stands behind its work. @param {Scene} scene */
function firstAngles({ track, box }) {
  if (track?.rotary) return { yaw: -0.6, pitch: 0.35 };
  const [base] = track?.jointsAt(0) ?? [];
  if (!base) return { yaw: -1.05, pitch: 0.45 };
  const [x, y] = subtract(middleOf(box), base);
  return { yaw: Math.atan2(y, x) - 1, pitch: 0.33 };
}
