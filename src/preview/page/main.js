// Opens the scene and wires the controls to the stage.

import { PART, colourBy, colourPlainly, firstQuantity, quantitiesOf } from "./colours.js";
import { runAssembly } from "./erection.js";
import { showReport } from "./report.js";
import { Scene } from "./scene.js";
import { Stage } from "./stage.js";
import { runTimeline } from "./timeline.js";
import { byId, caption, element } from "./words.js";

/** @import { Track } from "./track.js" */

const FINDINGS_OF_THE_PART = ["cover", "void", "heap", "unsupported"];

/** @type {(stage: Stage, track: Track) => void} */
function offerColours(stage, track) {
  const { findings, figures, parts } = stage.scene;
  const isFlawed = findings.some(({ code }) => FINDINGS_OF_THE_PART.includes(code));
  const isChecked = parts.length > 0 || figures.some(({ name }) => name === "cover");
  const first = isFlawed ? PART : firstQuantity(track);
  for (const quantity of [...quantitiesOf(track, parts), ...(isChecked ? [null] : [])]) {
    const name = quantity?.name ?? PART;
    const button = Object.assign(element("button", caption(name)), {
      role: "radio",
      ariaChecked: "false",
    });
    button.onclick = () => {
      for (const other of byId("colour-choices").children) other.ariaChecked = String(other === button);
      stage.beads?.paint(
        quantity ? colourBy(track, quantity) : colourPlainly(track),
        Boolean(quantity?.blends),
      );
      stage.showsFlaws = !quantity;
      stage.redraw();
    };
    byId("colour-choices").append(button);
    if (name === first) button.click();
  }
  byId("colouring").hidden = false;
}

/** A switch for each thing that the scene has. @param {Stage} stage */
function offerSwitches(stage) {
  const { scene, shown } = stage;
  const present = {
    substrate: scene.substrate,
    fill: scene.steps.some(({ depth }) => depth > 0),
    pins: scene.pins.length,
    machine: shown.machine && scene.track,
    travel: stage.beads?.travelSteps.length,
    findings: scene.findings.some(({ level, places }) => level !== "note" && places.length),
    flaws: scene.flaws.some(({ places }) => places.length),
  };
  for (const name of /** @type {(keyof typeof shown)[]} */ (Object.keys(shown)).filter(
    (name) => present[name],
  )) {
    const button = Object.assign(element("button", caption(name)), { ariaPressed: String(shown[name]) });
    button.onclick = () => {
      shown[name] = !shown[name];
      button.ariaPressed = String(shown[name]);
      stage.redraw();
    };
    byId("layers").append(button);
  }
  byId("fit").onclick = () => stage.camera.fly(stage.camera.framing(scene.box));
}

/** @param {Scene} scene */
function openStage(scene) {
  const stage = new Stage(/** @type {HTMLCanvasElement} */ (byId("view")), scene);
  const { track } = scene;
  if (track) {
    const prints = track.area.some((_, step) => track.prints(step));
    stage.shown.travel = !prints;
    if (prints) offerColours(stage, track);
    runTimeline(scene, track, (moment) => {
      stage.moment = moment;
      stage.redraw();
    });
  }
  if (scene.steps.length > 0) {
    runAssembly(scene.steps, (step) => {
      stage.assembled = step;
      byId("colouring").hidden = byId("timeline").hidden = step !== null || !track;
      stage.redraw();
    });
  }
  offerSwitches(stage);
  stage.canvas.addEventListener("webglcontextlost", () =>
    tellTrouble("the browser took the graphics away, so reload the page"),
  );
  return stage;
}

/** @param {string} cause */
function tellTrouble(cause) {
  Object.assign(byId("trouble"), { hidden: false, textContent: `The picture cannot be drawn: ${cause}.` });
}

function main() {
  const scene = new Scene(JSON.parse(byId("scene").textContent ?? ""));
  /** @type {Stage | undefined} */
  let stage;
  showReport(scene, (finding, place) => stage?.flyTo(finding, place));
  try {
    stage = openStage(scene);
  } catch (fault) {
    tellTrouble(fault instanceof Error ? fault.message : String(fault));
  }
}

main();
