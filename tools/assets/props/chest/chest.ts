import type { ModelNode } from "../../kit/glb";
import { merge, rotateX, translate } from "../../kit/mesh";
import { box } from "../../kit/shapes";
import { radians, scale } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { daylightBaker } from "../daylight";
import { aged, bodyGrowth, lidGrowth } from "./age";
import { body, HALF_DEPTH, HALF_WIDTH, lid, LID_RISE, lock, plainBody, RIM_Y } from "./coffer";
import { createMaterials } from "./materials";
import { gold, jewels, mounds, polished } from "./treasure";

const HINGE: Vec3 = [0, RIM_Y, -HALF_DEPTH];
/** The light is baked with the lid turned this far about X, so that the gold is lit when shown. */
const OPEN_ANGLE = radians(-105);

export function createChest(): ModelNode[] {
  const materials = createMaterials();
  const [coffer, coins] = [aged(body(), bodyGrowth()), gold()];
  const fromHinge = scale(HINGE, -1);
  const openLid = translate(
    rotateX(translate(aged(lid(), lidGrowth()), fromHinge), OPEN_ANGLE),
    HINGE,
  );
  const bake = daylightBaker(merge([coffer, coins, openLid]), 0);
  const closedLid = rotateX(translate(bake(openLid), fromHinge), -OPEN_ANGLE);
  const block = (inset: number, top: number) =>
    box([inset - HALF_WIDTH, 0, inset - HALF_DEPTH], [HALF_WIDTH - inset, top, HALF_DEPTH - inset]);

  return [
    {
      name: "lod0",
      parts: [
        { mesh: bake(coffer), material: materials.oak },
        { mesh: bake(merge([coins, polished(lock())])), material: materials.gold },
        { mesh: bake(jewels()), material: materials.jewel },
      ],
      children: [
        {
          name: "chest-lid",
          translation: HINGE,
          parts: [{ mesh: closedLid, material: materials.oak }],
        },
      ],
    },
    {
      name: "lod1",
      parts: [
        { mesh: bake(plainBody()), material: materials.oak },
        { mesh: bake(merge(mounds())), material: materials.gold },
      ],
    },
    { name: "collider", shape: block(-0.015, RIM_Y + LID_RISE) },
    // Without the lid, which would leave its shadow on the gold after it had swung away.
    { name: "shadow", shape: block(0.01, RIM_Y - 0.04) },
  ];
}
