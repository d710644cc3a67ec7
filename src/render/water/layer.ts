import { Color4 } from "@babylonjs/core/Maths/math.color";
import { Matrix } from "@babylonjs/core/Maths/math.vector";
import paintLayer from "../../../shaders/blocks/paint-sea-layer.glsl";
import placeBackdrop from "../../../shaders/blocks/place-backdrop.glsl";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { screenTriangle } from "../instancing/shapes";
import { attribute, createMaterial, perPixel, perVertex } from "../materials/graph";
import { inRows } from "../shading/rows";
import { hasFloatTargets, Target } from "../shading/target";
import type { Stage } from "../stage";
import { lookThrough } from "../views/view";

/** The range of a pixel with no sea. Filtering it with any true range leaves it negative. */
const NO_SEA = -60000;
/** Rows beyond those that are laid, which filtering reads too. */
const FRINGE = 2;
/**
 * Draws the near plane in to 0.8 of its distance. Filtering eats a pixel off the layer's edges, so
 * the layer reaches past the lens, and is cut there only as it is laid.
 */
const NEARER_LENS = Matrix.FromArray([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.8, 0, 0, 0, 0.2, 1]);

/**
 * A picture of the surface alone, which is then laid into the scene at its true depth. Most of the
 * sea's triangles are slivers, which multisampling would shade several times over; and a layer may
 * have fewer pixels than the scene.
 */
export function createLayer(stage: Stage) {
  const { engine, inputs } = stage;
  const target = new Target(engine, { precision: "half-float", depth: true });
  inputs.uniforms.seaLayer = target;
  const { clipPlace } = perVertex(stage, placeBackdrop, { corner: attribute("position") });
  const material = createMaterial(stage, "sea layer", clipPlace, perPixel(stage, paintLayer).pixel);
  const sheet = Batch.single(stage, { shape: screenTriangle(0), material });

  /** Its ranges must be fine enough to serve as depths, and are read as a perspective view's. */
  function suits({ view }: Frame): boolean {
    return hasFloatTargets(engine) && !view.optics.parallel;
  }

  function shade(frame: Frame, [bottom, top]: number[], drawSurface: () => void): void {
    const { view, width, height, budget, daylight } = frame;
    target.resize(width * budget.seaScale, height * budget.seaScale);
    const size = target.getSize();
    lookThrough(inputs, view, size.width, size.height);
    inputs.uniforms.worldToClip = view.drawnToClip.multiply(NEARER_LENS).asArray();
    const rows = [
      Math.max(bottom - FRINGE / size.height, 0),
      Math.min(top + FRINGE / size.height, 1),
    ];
    target.drawAfresh(
      () => inRows(engine, size, rows, drawSurface),
      new Color4(...daylight.horizon, NO_SEA),
    );
    lookThrough(inputs, view, width, height);
  }

  const lay = (frame: Frame, rows: number[]) => inRows(engine, frame, rows, () => sheet.draw());

  return { suits, shade, lay };
}
