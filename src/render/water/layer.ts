import { Color4 } from "@babylonjs/core/Maths/math.color";
import { Matrix } from "@babylonjs/core/Maths/math.vector";
import paintLayer from "../../../shaders/blocks/paint-sea-layer.glsl";
import type { Ocean } from "../../sim/ocean/ocean";
import type { Environment } from "../environment";
import type { Frame } from "../frame";
import { createDrawable } from "../gpu/drawable";
import type { Gpu } from "../gpu/gpu";
import { drawInRows } from "../gpu/rows";
import { Target } from "../gpu/target";
import { sampler } from "../gpu/uniforms";
import { screenTriangle } from "../instancing/shapes";
import { backdrop, createMaterial, perPixel } from "../materials/graph";
import { seaRowsOf } from "../views/horizon";
import { lookThrough } from "../views/view-inputs";
import { waveReachOf } from "./surface";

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
export function createLayer(gpu: Gpu, ocean: Ocean, viewInputs: Environment["view"]) {
  const { engine } = gpu;
  const target = new Target(gpu, { precision: "half-float", depth: true });
  const material = createMaterial(
    gpu,
    "sea layer",
    [viewInputs, { seaLayer: sampler(target.texture) }],
    () => ({
      clipPlace: backdrop(),
      pixel: perPixel(paintLayer).pixel,
    }),
  );
  const sheet = createDrawable(gpu, screenTriangle(0), { material });
  const empty = new Color4(0, 0, 0, NO_SEA);
  const toNearerClip = new Matrix();
  /** The shares of the picture's height between which there may be sea. */
  let rows = [0, 1];

  /** Its ranges must be fine enough to serve as depths, and are read as a perspective view's. */
  function suits({ view }: Frame): boolean {
    return gpu.hasFloatTargets && !view.optics.parallel;
  }

  function shade(frame: Frame, surface: { draw(): void }): void {
    const { view, width, height, budget, daylight } = frame;
    const reach = waveReachOf(ocean);
    rows = seaRowsOf(frame, ocean.level - reach, ocean.level + reach);
    target.resize(width * budget.seaScale, height * budget.seaScale);
    lookThrough(viewInputs, view, target.width, target.height);
    viewInputs.worldToClip.copy(view.drawnToClip.multiplyToRef(NEARER_LENS, toNearerClip).m);

    const fringe = FRINGE / target.height;
    target.clear(empty.set(daylight.horizon[0], daylight.horizon[1], daylight.horizon[2], NO_SEA));
    drawInRows(
      engine,
      target,
      Math.max(rows[0] - fringe, 0),
      Math.min(rows[1] + fringe, 1),
      surface,
    );
    lookThrough(viewInputs, view, width, height);
  }

  const lay = (frame: Frame) => drawInRows(engine, frame, rows[0], rows[1], sheet);

  return { suits, shade, lay };
}
