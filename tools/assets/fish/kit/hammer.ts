import { loft, merge, type Mesh } from "../../kit/mesh";
import { lerp, steps, TAU, type Vec2 } from "../../kit/vector";
import type { Body } from "./body";
import { between, curveOf, knotsOf } from "./outline";
import { upright } from "./shapes";
import { uvOf, type Panel } from "./skin";
import type { Hammer } from "./species";

/** It wears the skin of the neck, from this x back, where neither eye nor mouth is painted. */
const SKIN_FROM = 14;
const SKIN_REACH = 0.9;

export function spanOf({ leading }: Hammer): number {
  return Math.max(...knotsOf(leading).map(({ y }) => y));
}

/** A closed hydrofoil from tip to tip; nothing for a species without one. */
export function hammerMesh(
  hammer: Hammer | undefined,
  body: Body,
  panel: Panel,
  [ribs, faces]: Vec2,
): Mesh {
  if (!hammer) return merge([]);
  const [leading, trailing] = [curveOf(hammer.leading), curveOf(hammer.trailing)];
  const ring = (across: number, fullness: number) => {
    const share = Math.abs(across);
    const thickness = lerp(...hammer.thickness, Math.sqrt(share));
    return steps(faces, 0, TAU).map((angle) => {
      const height = Math.sin(angle) * fullness;
      const aft = (1 + Math.cos(angle) * fullness) / 2;
      const { x, y: out } = between(leading(share), trailing(share), aft);
      return {
        position: upright({ x, y: height * thickness }, out * Math.sign(across)),
        uv: uvOf(panel, body.pointAt(SKIN_FROM + aft, height * SKIN_REACH)),
      };
    });
  };
  const rings = steps(2 * ribs, -1, 1).map((across) => ring(across, 1));
  return loft([ring(-1, 0), ...rings, ring(1, 0)]);
}
