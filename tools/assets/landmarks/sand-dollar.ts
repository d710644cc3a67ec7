import { lodNodes, type ModelNode } from "../kit/glb";
import { mapVertices } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { tilingNoise } from "../kit/noise";
import { paint, srgb } from "../kit/paint";
import { lathe } from "../kit/tube";
import { mix, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2 } from "../kit/vector";

/** Metres. */
const RADIUS = 0.07;
const PROFILE: Vec2[] = [
  [RADIUS, 0],
  [0.93 * RADIUS, 0.007],
  [0, 0.016],
];
const TEST = srgb("#f6e9d8");
const RIM = srgb("#8a6a86");
const PETAL = srgb("#7a5470");

function disc(sides: number): Mesh {
  return mapVertices(lathe(PROFILE, sides), ({ position: [x, , z] }) => ({
    uv: [0.5 + x / (2 * RADIUS), 0.5 + z / (2 * RADIUS)],
  }));
}

/** A flat sea urchin, with its five petals and the five slots beyond them. */
export function sandDollar(): ModelNode[] {
  const texture = paint(64, (u, v) => {
    const reach = 2 * Math.hypot(u - 0.5, v - 0.5);
    const fifth = ((5 * Math.atan2(u - 0.5, v - 0.5)) / TAU + 5.5) % 1;
    const aside = (Math.abs(fifth - 0.5) * reach * TAU) / 5;
    const petal = smoothstep(1.2, 0.8, Math.hypot((reach - 0.33) / 0.27, aside / 0.1));
    const slot = smoothstep(1.3, 0.7, Math.hypot((reach - 0.76) / 0.1, aside / 0.035));
    const plate = mix(TEST, RIM, smoothstep(0.8, 1, reach));
    return scale(
      mix(plate, PETAL, Math.max(0.8 * petal, slot)),
      1 + 0.1 * tilingNoise(u, v, [9, 9]),
    );
  });
  return lodNodes([disc(14), disc(7)], { name: "sand dollar", texture });
}
