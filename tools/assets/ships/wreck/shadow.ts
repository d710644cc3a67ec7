import { merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { rod } from "../../kit/shapes";
import { lerp, mix, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { mirroredSolid } from "../solid";
import {
  CABIN_FRONT_Z,
  CABIN_TOP_STRAKE,
  deckStrake,
  PORT,
  sideAt,
  STEM_Z,
  STERN_Z,
  STRAKES,
} from "./lines";
import { SPARS } from "./spars";

/** Metres by which the shadow's shape lies inside the planking. */
const SHADOW_INSET = 0.12;

function solidBetween(zs: number[], strakesAt: (z: number) => number[]): Mesh {
  const section = (z: number) =>
    strakesAt(z).map((strake): Vec3 => {
      const [x, y, raked] = sideAt(PORT, z, strake);
      return [Math.max(x - SHADOW_INSET, 0.02), y, raked];
    });
  return mirroredSolid(zs.map(section));
}

/** Closed solids for the hull up to its deck, the cabin and the spars. */
export function shadow(): Mesh {
  const aft = STERN_Z + SHADOW_INSET;
  const zs = [aft, -9, -6, -3, 0, 3, 6, 8, 9.7, 11, STEM_Z - SHADOW_INSET];
  const body = solidBetween(zs, (z) => steps(6).map((t) => lerp(3, deckStrake(z) - 0.2, t)));
  const cabin = solidBetween([aft + 0.02, -9, CABIN_FRONT_Z - SHADOW_INSET], () => [
    19,
    STRAKES,
    CABIN_TOP_STRAKE - 0.2,
  ]);
  const poles = SPARS.map(({ foot, head, radii }) =>
    rod(mix(foot, head, 0.01), mix(foot, head, 0.97), 0.9 * Math.min(...radii), 6),
  );
  return merge([body, cabin, ...poles]);
}
