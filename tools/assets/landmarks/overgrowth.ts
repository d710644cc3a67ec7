import type { Vertex } from "../kit/mesh";
import { noise, skewed } from "../kit/noise";
import { linear } from "../kit/paint";
import { mix, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

const OCHRE = linear("#ffe0a4");
const CORALLINE = linear("#f2bcd0");
const TURF = linear("#b2cc92");
const SPONGE = linear("#ffc49a");
const UNDERSIDE = linear("#cfa8e0");

/** The tint of sunlit reef rock: turf on the ledges, coralline algae and sponge beneath them. */
export function overgrowth({ position, normal }: Vertex): Vec3 {
  const patch = (seed: number, frequency: number, bias: number) =>
    smoothstep(0.05, 0.3, noise(skewed(position), frequency, { seed, octaves: 3 }) + bias);
  let color = mix([1, 1, 1], OCHRE, patch(1, 0.5, 0.1));
  color = mix(color, CORALLINE, patch(2, 0.7, 0.02 - 0.15 * normal[1]));
  color = mix(color, TURF, patch(3, 0.6, 0.24 * normal[1] - 0.09));
  color = mix(color, UNDERSIDE, 0.7 * smoothstep(-0.1, -0.7, normal[1]));
  return mix(color, SPONGE, patch(4, 1.1, -0.3 - 0.15 * normal[1]));
}
