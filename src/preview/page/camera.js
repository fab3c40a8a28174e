// An eye that orbits a target with Z up, led by the mouse, fingers or keys.

import { add, clamp, cross, diagonalOf, dot, middleOf, mix, subtract } from "./space.js";

/** @import { Box, Vector } from "./space.js" */
/** @typedef {{ target: Vector, distance: number, yaw: number, pitch: number }} Viewpoint */

/** The slope of the view's top edge. */
export const LENS = 0.24;
/** The shares of the view that a framed box may fill, clear of the controls. */
const FILL = { across: 0.94, up: 0.84 };
const RADIANS_PER_PIXEL = 0.006;
const ZOOM_PER_PIXEL = 0.0015;
const PIXELS_PER_KEY = 30;
const FLIGHT_MILLISECONDS = 600;

export class Camera {
  /** @param {HTMLCanvasElement} canvas @param {Box} box @param {() => void} onMove */
  constructor(canvas, box, onMove) {
    this.canvas = canvas;
    this.size = diagonalOf(box);
    this.onMove = onMove;
    /** @type {Viewpoint} */
    this.now = { target: middleOf(box), distance: this.size, yaw: -1, pitch: 0.5 };
    this.flight = 0;
    this.listenToPointers();
    this.listenToKeys();
  }

  /** The directions right, up and back, in that order. */
  axes({ yaw, pitch } = this.now) {
    const back = [Math.cos(yaw) * Math.cos(pitch), Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch)];
    const right = [-Math.sin(yaw), Math.cos(yaw), 0];
    return [right, cross(back, right), back];
  }

  eye() {
    return add(this.now.target, this.axes()[2], this.now.distance);
  }

  /** The viewpoint from which a box just fits. @param {Box} box @returns {Viewpoint} */
  framing(box, from = this.now) {
    const [right, up, back] = this.axes(from);
    const target = middleOf(box);
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight || 1;
    const distances = Array.from({ length: 8 }, (_, corner) => {
      const offset = subtract(
        [0, 1, 2].map((k) => ((corner >> k) & 1 ? box.max : box.min)[k]),
        target,
      );
      return (
        dot(offset, back) +
        Math.max(Math.abs(dot(offset, right)) / aspect / FILL.across, Math.abs(dot(offset, up)) / FILL.up) /
          LENS
      );
    });
    return { ...from, target, distance: Math.max(...distances) || this.size };
  }

  /** @param {Partial<Viewpoint>} change */
  jump(change) {
    cancelAnimationFrame(this.flight);
    const { target, distance, yaw, pitch } = { ...this.now, ...change };
    const within = clamp(distance, this.size / 2000, this.size * 200);
    this.now = { target, distance: within, yaw, pitch: clamp(pitch, -Math.PI / 2, Math.PI / 2) };
    this.onMove();
  }

  /** @param {Viewpoint} to */
  fly(to) {
    const [from, start] = [this.now, performance.now()];
    const turn = Math.atan2(Math.sin(to.yaw - from.yaw), Math.cos(to.yaw - from.yaw));
    const isInstant = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const advance = () => {
      const time = isInstant ? 1 : Math.min((performance.now() - start) / FLIGHT_MILLISECONDS, 1);
      const share = time * time * (3 - 2 * time);
      this.jump({
        target: mix(from.target, to.target, share),
        distance: from.distance * (to.distance / from.distance) ** share,
        yaw: from.yaw + turn * share,
        pitch: from.pitch + (to.pitch - from.pitch) * share,
      });
      if (time < 1) this.flight = requestAnimationFrame(advance);
    };
    advance();
  }

  /** @param {number} x @param {number} y In pixels, to the right and down. */
  orbit(x, y) {
    this.jump({ yaw: this.now.yaw - x * RADIANS_PER_PIXEL, pitch: this.now.pitch + y * RADIANS_PER_PIXEL });
  }

  /** @param {number} x @param {number} y */
  pan(x, y) {
    const [right, up] = this.axes();
    const perPixel = (2 * LENS * this.now.distance) / this.canvas.clientHeight;
    this.jump({ target: add(add(this.now.target, right, -x * perPixel), up, y * perPixel) });
  }

  /** Keeps still what is `x` and `y` pixels from the middle. @param {number} factor */
  zoom(factor, x = 0, y = 0) {
    const before = this.now.distance;
    this.jump({ distance: before * factor });
    const drift = 1 - before / this.now.distance;
    this.pan(x * drift, y * drift);
  }

  listenToPointers() {
    const { canvas } = this;
    /** @type {Map<number, number[]>} */
    const pressed = new Map();
    canvas.onpointerdown = (event) => {
      canvas.setPointerCapture(event.pointerId);
      pressed.set(event.pointerId, [event.clientX, event.clientY, 0]);
    };
    canvas.onpointerup = canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
    canvas.oncontextmenu = (event) => event.preventDefault();
    canvas.onpointermove = (event) => {
      const [before, here] = [pressed.get(event.pointerId), [event.clientX, event.clientY, 0]];
      if (!before) return;
      const other = [...pressed.values()].find((place) => place !== before);
      const [x, y] = subtract(here, before);
      pressed.set(event.pointerId, here);
      if (other) {
        this.pan(x / 2, y / 2);
        this.zoom((1 + Math.hypot(...subtract(before, other))) / (1 + Math.hypot(...subtract(here, other))));
      } else if (event.shiftKey || event.buttons & 4) this.pan(x, y);
      else this.orbit(x, y);
    };
    canvas.onwheel = (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? PIXELS_PER_KEY : 1);
      const [x, y] = [event.offsetX - canvas.clientWidth / 2, event.offsetY - canvas.clientHeight / 2];
      this.zoom(Math.exp(pixels * ZOOM_PER_PIXEL), x, y);
    };
  }

  listenToKeys() {
    /** @type {Record<string, number[] | undefined>} */
    const arrows = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
    this.canvas.onkeydown = (event) => {
      const way = arrows[event.key];
      if (way) this[event.shiftKey ? "pan" : "orbit"](way[0] * PIXELS_PER_KEY, way[1] * PIXELS_PER_KEY);
      else if (["+", "=", "-"].includes(event.key)) this.zoom(event.key === "-" ? 1.25 : 0.8);
    };
  }
}
