import { lodNodes } from "../../kit/glb";
import type { ModelNode } from "../../kit/glb";
import { merge, tint, triangleCount } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import type { Vec3 } from "../../kit/vector";
import { encrustedStone } from "../../textures/crusts";
import { withoutCrevices } from "../crevices";
import { colliderOf, drawnSurface, shadowOf, surfaceOf } from "../landform";
import type { Landform } from "../landform";
import { outcrop } from "./outcrop";
import { SKYLIGHT } from "./passage";
import { nearPillars, plainPillars } from "./pillars";
import { nearStalactites, placeStalactites, plainStalactites } from "./stalactites";
import { daylit, growth } from "./surface";

const BUDGET = { near: 22500, far: 3600, collider: 3500, shadow: 900 };
/** Metres. */
const EXTENT: Vec3 = [10, 9.2, 16.2];
const NARROWEST_GAP = 1.5;
const CRUST_COVER = 0.1;

/** A limestone outcrop with a swim-through, and a chamber lit through a hole in its roof. */
export async function cave(): Promise<ModelNode[]> {
  const landform: Landform = {
    field: withoutCrevices(outcrop(), EXTENT, NARROWEST_GAP / 2),
    extent: EXTENT,
    footing: 1,
    spacing: 0.28,
    shadowInset: 0.14,
  };
  const surface = await surfaceOf(landform);
  const stalactites = placeStalactites(landform.field);
  const dripstone = merge([plainStalactites(stalactites), plainPillars()]);
  const material = encrustedStone(CRUST_COVER);

  async function rockWith(hanging: Mesh, budget: number): Promise<Mesh> {
    const rock = await drawnSurface(surface, landform.footing, budget - triangleCount(hanging));
    return daylit(merge([tint(rock, growth), hanging]));
  }

  const near = await rockWith(
    merge([await nearStalactites(stalactites), await nearPillars()]),
    BUDGET.near,
  );
  const far = await rockWith(dripstone, BUDGET.far);
  const walls = await colliderOf(landform, surface, BUDGET.collider - triangleCount(dripstone));
  return [
    ...lodNodes([near, far], material),
    { name: "collider", shape: merge([walls, dripstone]) },
    { name: "shadow", shape: await shadowOf(landform, BUDGET.shadow) },
    { name: "skylight", translation: SKYLIGHT },
  ];
}
