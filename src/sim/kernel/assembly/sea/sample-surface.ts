import { Buoyancy, Buoyant, Now, Transform } from "../shared";
import { lowestTrough, surfaceAt } from "./surface";

/** Metres of water over a body, beyond which no trough can reach it between two glances. */
const SAFE_DEPTH = 0.35;
const TICKS_BETWEEN_GLANCES = 10;

/**
 * Tells each buoyant body where the surface is. The waves are costly to sum, so only bodies at
 * the surface do that every tick. Lower ones glance up now and then, and deep ones never.
 */
export function sampleSurface(): void {
  for (let index = 0; index < Buoyant.count; index++) {
    const body = Buoyant.ids[index];
    const reach = Transform.y[body] + Buoyancy.height[body] + SAFE_DEPTH;
    const glancing = reach > lowestTrough() && (Now.tick + body) % TICKS_BETWEEN_GLANCES === 0;
    const isNear = reach > Buoyancy.surface[body];
    if (!isNear && !glancing) continue;
    const surface = surfaceAt(Transform.x[body], Transform.z[body]);
    // The last glance may be long past, and of a breaker's crest, so it says nothing of a tick's rise.
    Buoyancy.surfaceRise[body] = isNear ? surface - Buoyancy.surface[body] : 0;
    Buoyancy.surface[body] = surface;
  }
}
