import { liftSky, skyBaker } from "../kit/bake";
import type { Mesh } from "../kit/mesh";

/** The game hides the sun below about 0.25, and no joint of an open-air prop should do that. */
const LEAST_SKY = 0.3;

/** A `skyBaker` for things that stand in the open, on ground at the given height. */
export function daylightBaker(occluder: Mesh, ground: number): (mesh: Mesh) => Mesh {
  const bake = skyBaker(occluder, { ground, rays: 32, bias: 0.03 });
  return (mesh) => liftSky(bake(mesh), LEAST_SKY);
}
