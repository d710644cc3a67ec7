import paintBubble from "../../../shaders/blocks/paint-bubble.glsl";
import placeBubble from "../../../shaders/blocks/place-bubble.glsl";
import { lerp } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { GLOWING } from "../gpu/draw-state";
import { Batch } from "../instancing/batch";
import { MOTION } from "../instancing/instances";
import { square } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instance,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { ModelKit } from "../materials/model-kit";
import { rangeTo, seesSphere } from "../views/view";

/** Radians a second. */
const QUIVER_RATE = 14;
/** Metres round its middle that a bursting bubble may cover. */
const REACH = 0.3;
/** The share of the range of sight at which so small a thing is lost. */
const SIGHT_SHARE = 0.7;

/** Each bubble is a square that faces the eye, with a sphere of air painted on it. */
export function createBubbles({ table, inputs }: ModelKit, world: World) {
  const { Bubble, Previous, Transform } = world.components;
  const material = createMaterial(table.gpu, "bubbles", inputs, () => {
    const { worldPlace: place, onDisc } = perVertex(placeBubble, {
      ...instance(),
      corner: attribute("position"),
    });
    return { clipPlace: toClip(place), pixel: perPixel(paintBubble, { place, onDisc }).pixel };
  });
  const batch = Batch.of(table, [{ shape: square(), material, state: GLOWING }]);

  function gather({ blend, time, view, sight }: Frame): void {
    const { origin } = view;
    for (const bubble of world.queries.bubbles) {
      const x = lerp(Previous.x[bubble], Transform.x[bubble], blend);
      const y = lerp(Previous.y[bubble], Transform.y[bubble], blend);
      const z = lerp(Previous.z[bubble], Transform.z[bubble], blend);
      if (rangeTo(view, x, y, z) > SIGHT_SHARE * sight || !seesSphere(view, x, y, z, REACH))
        continue;
      const at = batch.addAt(x - origin.x, y, z - origin.z, Bubble.radius[bubble]);
      batch.data[at + MOTION] = Bubble.burst[bubble];
      batch.data[at + MOTION + 1] = time * QUIVER_RATE + bubble;
    }
  }

  return { batch, gather };
}
