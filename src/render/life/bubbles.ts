import { query } from "bitecs";
import paintBubble from "../../../shaders/blocks/paint-bubble.glsl";
import placeBubble from "../../../shaders/blocks/place-bubble.glsl";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { square } from "../instancing/shapes";
import { createPlacement, placementOf } from "../interpolation";
import {
  attribute,
  createMaterial,
  instanceMatrix,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { Stage } from "../stage";
import { rangeTo, seesSphere } from "../views/view";

/** Radians a second. */
const QUIVER_RATE = 14;
/** Metres round its middle that a bursting bubble may cover. */
const REACH = 0.3;
/** The share of the range of sight at which so small a thing is lost. */
const SIGHT_SHARE = 0.7;

/** Each bubble is a square that faces the eye, with a sphere of air painted on it. */
export function createBubbles(stage: Stage, world: World) {
  const { Transform, Bubble } = world.components;
  const { worldPlace: place, onDisc } = perVertex(stage, placeBubble, {
    ...instanceMatrix(),
    corner: attribute("position"),
    motion: attribute("motion"),
  });
  const { pixel } = perPixel(stage, paintBubble, { place, onDisc });
  const material = createMaterial(stage, "bubbles", toClip(stage, place), pixel);
  const batch = new Batch(stage, [{ shape: square(), material }]);
  const placement = createPlacement();

  function update({ blend, time, view, sight }: Frame): void {
    const { origin } = view;
    batch.clear();
    for (const bubble of query(world, [Transform, Bubble])) {
      const { x, y, z } = placementOf(world, bubble, blend, placement);
      if (rangeTo(view, x, y, z) > SIGHT_SHARE * sight) continue;
      if (!seesSphere(view, x, y, z, REACH)) continue;
      const at = batch.addAt(x - origin.x, y, z - origin.z, Bubble.radius[bubble]) * 4;
      batch.motion[at] = Bubble.burst[bubble];
      batch.motion[at + 1] = time * QUIVER_RATE + bubble;
    }
    batch.upload();
  }

  return { batch, update };
}
