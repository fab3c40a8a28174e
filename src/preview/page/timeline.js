// The time slider, and the readout of where the machine then is.

import { add } from "./space.js";
import { byId, clock, measure } from "./words.js";

/** @import { Scene } from "./scene.js" */
/** @import { Moment, Track } from "./track.js" */

/** A job that takes longer is played faster. */
const LONGEST_PLAY_SECONDS = 45;

/** @type {(scene: Scene, track: Track, show: (moment: Moment) => void) => void} */
export function runTimeline(scene, track, show) {
  const [slider, play] = [/** @type {HTMLInputElement} */ (byId("time")), byId("play")];
  let nextFrame = 0;

  /** @param {number} share */
  const goTo = (share) => {
    const moment = track.at(share * track.duration);
    slider.valueAsNumber = share;
    slider.ariaValueText = clock(share * track.duration);
    byId("clock").textContent = `${slider.ariaValueText} / ${clock(track.duration)}`;
    byId("position").textContent = readout(scene, track, moment);
    show(moment);
  };
  const stop = () => {
    cancelAnimationFrame(nextFrame);
    play.ariaPressed = "false";
  };
  const start = () => {
    const [from, since] = [slider.valueAsNumber % 1, performance.now()];
    const milliseconds = 1000 * Math.min(track.duration, LONGEST_PLAY_SECONDS) + 1;
    const advance = () => {
      goTo(Math.min(from + (performance.now() - since) / milliseconds, 1));
      if (slider.valueAsNumber < 1) nextFrame = requestAnimationFrame(advance);
      else stop();
    };
    play.ariaPressed = "true";
    advance();
  };

  play.onclick = () => (play.ariaPressed === "true" ? stop() : start());
  slider.oninput = () => {
    stop();
    goTo(slider.valueAsNumber);
  };
  byId("timeline").hidden = false;
  goTo(1);
}

/** @type {(scene: Scene, track: Track, moment: Moment) => string} */
function readout({ origin, files, parts }, track, { step, tip }) {
  const place = add(tip, origin).map(
    (length, k) => `${"XYZ"[k]} ${(Math.round(100 * length) / 100 + 0).toFixed(2)}`,
  );
  return [
    place.join("  "),
    measure(track.speed[step], "mm/s"),
    `layer ${track.layer[step] + 1}, ${track.roles[track.role[step]]}`,
    ...(track.line[step] > 0
      ? [`${parts[track.part[step]] ?? files[track.file[step]] ?? "program"} line ${track.line[step]}`]
      : []),
  ].join("   ·   ");
}
