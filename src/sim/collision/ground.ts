import type { Vec3 } from "../math";
import { normalised } from "../physics/vector";
import { floorAt, ISLAND, type Terrain } from "../terrain/terrain";
import type { Contact } from "./obstacles";

/** Metres either side over which a slope is measured, which rounds off the terrain's creases. */
const SLOPE_SPAN = 0.3;

export function groundNormalAt(terrain: Terrain, x: number, z: number): Vec3 {
  const fallX = floorAt(terrain, x - SLOPE_SPAN, z) - floorAt(terrain, x + SLOPE_SPAN, z);
  const fallZ = floorAt(terrain, x, z - SLOPE_SPAN) - floorAt(terrain, x, z + SLOPE_SPAN);
  return normalised([fallX, 2 * SLOPE_SPAN, fallZ]);
}

export function contactWithGround(terrain: Terrain, [x, y, z]: Vec3): Contact {
  const normal = groundNormalAt(terrain, x, z);
  return { distance: (y - floorAt(terrain, x, z)) * normal[1], normal };
}

/** Straight away from the island. Unlike downhill, this never ends in a pool. */
export function seawardAt(x: number, z: number): Vec3 {
  const yaw = Math.atan2(x - ISLAND.x, z - ISLAND.z);
  return [Math.sin(yaw), 0, Math.cos(yaw)];
}
