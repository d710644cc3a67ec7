import { Matrix } from "@babylonjs/core/Maths/math.vector";
import { lerp, smoothstep } from "../../sim/math";
import { surfaceAt } from "../../sim/ocean/ocean";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { placementOf } from "../interpolation";
import { Target } from "../shading/target";
import type { Stage } from "../stage";
import { createView, lookThrough, subjectOf, type View } from "./view";

/** Within these metres of the boat, the mirror lies at its waterline and not at still water. */
const BOAT_REACH = { near: 20, far: 45 };
/** Metres. The mirrored eye must stay under the plane. */
const LEAST_EYE_HEIGHT = 0.05;

/** Metres. A lower eye sees little but the near sides of waves, and they mirror the sky. */
const FULL_EYE_HEIGHT = 0.7;

/** See `clipBelow`. */
const DEPTH_SHARES = { spreading: 0.15, parallel: 0.01 };

/** Draws what stands above the water as an eye mirrored under it would see it. */
export function createMirror(stage: Stage, world: World) {
  const { uniforms } = stage.inputs;
  const target = new Target(stage.engine, { precision: "half-float", depth: true });
  uniforms.mirrorMap = target;
  uniforms.worldToMirror = Matrix.Identity().asArray();
  uniforms.drawingMirror = 0;

  function planeHeight({ view, blend }: Frame): number {
    const eye = subjectOf(view);
    const boat = placementOf(world, world.boat, blend);
    const farness = smoothstep(
      BOAT_REACH.near,
      BOAT_REACH.far,
      Math.hypot(boat.x - eye.x, boat.z - eye.z),
    );
    const level = lerp(surfaceAt(world.ocean, boat.x, boat.z), world.ocean.level, farness);
    return Math.min(level, view.eye.y - LEAST_EYE_HEIGHT);
  }

  return function drawMirror(frame: Frame, draw: (mirrored: View, strength: number) => void): void {
    const { view, settings, budget } = frame;
    uniforms.mirrorPlane = [0, 0];
    if (!settings.reflections || !settings.water || view.medium === "water" || view.cutaway) return;

    // This eye is upside down rather than left-handed, so front faces stay front faces.
    const level = planeHeight(frame);
    const { eye, optics } = view;
    const mirrored = createView(
      {
        ...view,
        eye: { ...eye, y: 2 * level - eye.y, pitch: -eye.pitch, roll: -eye.roll },
        optics: { ...optics, shift: [optics.shift[0], -optics.shift[1]] },
      },
      "air",
      view.origin,
    );
    clipBelow(
      mirrored.drawnToClip,
      level,
      optics.parallel ? DEPTH_SHARES.parallel : DEPTH_SHARES.spreading,
    );

    const strength = lerp(0.25, 1, smoothstep(0, FULL_EYE_HEIGHT, eye.y - level));
    const width = frame.width * budget.mirrorScale;
    const height = frame.height * budget.mirrorScale;
    target.resize(width, height);
    lookThrough(stage.inputs, mirrored, width, height);
    uniforms.drawingMirror = 1;
    target.drawAfresh(() => draw(mirrored, strength));
    uniforms.drawingMirror = 0;
    uniforms.worldToMirror = mirrored.drawnToClip.asArray();
    uniforms.mirrorPlane = [level, strength];
    lookThrough(stage.inputs, view, frame.width, frame.height);
  };
}

/**
 * Lays the near plane on the water, which cuts half-submerged things at their waterline.
 * Clip z becomes a multiple of the height over the water, less w; the multiple is small enough
 * that z stays under w even in the corners of the widest lens.
 */
function clipBelow(worldToClip: Matrix, level: number, share: number): void {
  const values = [...worldToClip.asArray()];
  const height = [0, 1, 0, -level];
  for (let row = 0; row < 4; row++) values[row * 4 + 2] = share * height[row] - values[row * 4 + 3];
  Matrix.FromArrayToRef(values, 0, worldToClip);
}
