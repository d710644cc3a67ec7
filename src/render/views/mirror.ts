import { Matrix } from "@babylonjs/core/Maths/math.vector";
import { lerp, smoothstep } from "../../sim/math";
import { surfaceAt } from "../../sim/ocean/ocean";
import type { World } from "../../sim/world";
import type { SceneObjects } from "../scene-objects";
import type { Groups } from "../environment";
import type { Frame } from "../frame";
import type { Gpu } from "../gpu/gpu";
import { Target } from "../gpu/target";
import { mat4, sampler, vec2 } from "../gpu/uniforms";
import { createPlacement, placementOf } from "../interpolation";
import { createPass, type Pass } from "../pass";
import { hasSurface } from "../water/sea";
import { View } from "./view";
import { lookThrough } from "./view-inputs";

/** Within these metres of the boat, the mirror lies at its waterline and not at still water. */
const BOAT_REACH = { near: 20, far: 45 };
/** Metres. The mirrored eye must stay under the plane. */
const LEAST_EYE_HEIGHT = 0.05;

/** Metres. A lower eye sees little but the near sides of waves, and they mirror the sky. */
const FULL_EYE_HEIGHT = 0.7;

/** See `clipBelow`. */
const DEPTH_SHARES = { spreading: 0.15, parallel: 0.01 };

export function createMirrorInputs() {
  return { mirrorMap: sampler(), worldToMirror: mat4(), mirrorPlane: vec2() };
}

/** Draws what stands above the water as an eye mirrored under it would see it. */
export function createMirrorPass(
  gpu: Gpu,
  world: World,
  objects: Pick<SceneObjects, "gatherMirrored" | "drawMirrored">,
  { mirror, view: viewInputs }: Groups<"mirror" | "view">,
): Pass {
  return createPass(gpu, "mirror", () => {
    const target = new Target(gpu, { precision: "half-float", depth: true });
    const mirrored = new View();
    const boat = createPlacement();
    mirror.mirrorMap.texture = target.texture;

    function planeHeight({ view: { eye, subject }, blend }: Frame): number {
      const { x, z } = placementOf(world, world.boat, blend, boat);
      const range = Math.sqrt((x - subject.x) ** 2 + (z - subject.z) ** 2);
      const farness = smoothstep(BOAT_REACH.near, BOAT_REACH.far, range);
      const level = lerp(surfaceAt(world.ocean, x, z), world.ocean.level, farness);
      return Math.min(level, eye.y - LEAST_EYE_HEIGHT);
    }

    function gather(frame: Frame): void {
      if (!hasMirror(frame)) return mirror.mirrorPlane.set(0, 0);
      const { view } = frame;
      const level = planeHeight(frame);
      const strength = lerp(0.25, 1, smoothstep(0, FULL_EYE_HEIGHT, view.eye.y - level));
      mirrored.aim(view, "air", view.origin);
      mirrored.reflect(level);
      clipBelow(
        mirrored.drawnToClip,
        level,
        view.optics.parallel ? DEPTH_SHARES.parallel : DEPTH_SHARES.spreading,
      );
      mirror.worldToMirror.copy(mirrored.drawnToClip.m);
      mirror.mirrorPlane.set(level, strength);
      objects.gatherMirrored(frame, mirrored, strength);
    }

    function draw(frame: Frame): void {
      if (!hasMirror(frame)) return;
      const { view, width, height, budget } = frame;
      target.resize(width * budget.mirrorScale, height * budget.mirrorScale);
      lookThrough(viewInputs, mirrored, target.width, target.height);
      viewInputs.drawingMirror.set(1);
      target.clear();
      objects.drawMirrored();
      viewInputs.drawingMirror.set(0);
      lookThrough(viewInputs, view, width, height);
    }

    return { gather, draw };
  });
}

function hasMirror(frame: Frame): boolean {
  return frame.settings.reflections && hasSurface(frame) && frame.view.medium !== "water";
}

const values = new Float32Array(16);

/**
 * Lays the near plane on the water, which cuts half-submerged things at their waterline.
 * Clip z becomes a multiple of the height over the water, less w; the multiple is small enough
 * that z stays under w even in the corners of the widest lens.
 */
function clipBelow(worldToClip: Matrix, level: number, share: number): void {
  values.set(worldToClip.m);
  for (let row = 0; row < 4; row++) values[4 * row + 2] = -values[4 * row + 3];
  values[6] += share;
  values[14] -= share * level;
  Matrix.FromArrayToRef(values, 0, worldToClip);
}
