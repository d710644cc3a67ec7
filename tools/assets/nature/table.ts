import { horizontal, leaning } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { loft, mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { tube } from "../kit/tube";
import {
  add,
  along,
  GOLDEN_ANGLE,
  mix,
  normalize,
  scale,
  smoothstep,
  steps,
  TAU,
} from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "./levels";
import { polypSkin } from "./polyps";
import { ringed } from "./rings";

interface Tier {
  centre: Vec3;
  radius: number;
  /** Metres from the top down to the foot of its stalk. */
  stalk: number;
  branchlets: number;
}

const MAIN: Tier = { centre: [0, 0.5, 0], radius: 0.78, stalk: 0.62, branchlets: 250 };
const UPPER: Tier = { centre: [-0.22, 0.7, -0.14], radius: 0.4, stalk: 0.24, branchlets: 95 };
const HEART = linear("#6c8c68");
const BODY = linear("#9cc49c");
const RIM = linear("#f0f6d8");
const UNDERSIDE = linear("#b8c4a4");
const SKIN_METRES = 0.56;

/** From the foot, out under the plate and in over its top: shares of the radius and of the stalk. */
const NEAR_PROFILE: Vec2[] = [
  [0.3, 1],
  [0.2, 0.58],
  [0.5, 0.22],
  [0.97, 0.05],
  [1, 0],
  [0.88, -0.015],
  [0.5, 0],
  [0, 0],
];
const MIDDLE_PROFILE: Vec2[] = [
  [0.2, 1],
  [0.2, 0.3],
  [1.03, 0],
  [0.87, -0.02],
  [0, 0],
];
/** The other way: out from the middle of the top, and in to the foot. */
const FAR_PROFILE: Vec2[] = [
  [0, 0.08],
  [1.06, 0],
  [0.36, 0.3],
  [0, 1.4],
];

/** A point on the plate's top: lobed in outline, dished and a little warped. */
function onPlate({ centre, radius }: Tier, heading: number, share: number): Vec3 {
  const outward = horizontal(heading);
  const lobes = 0.2 * noise(add(outward, centre), 2.1) + 0.08 * noise(add(outward, centre), 5.5);
  const point = along(centre, outward, radius * share * (1 + lobes * share));
  return add(point, [0, radius * 0.09 * share ** 2 + 0.035 * noise(point, 2.4) * share, 0]);
}

const skinUv = ([x, , z]: Vec3): Vec2 => [x / SKIN_METRES, z / SKIN_METRES];

function topColor(share: number): Vec3 {
  return mix(mix(HEART, BODY, smoothstep(0, 0.8, share)), RIM, smoothstep(0.86, 1, share));
}

function plate(tier: Tier, sides: number, profile: Vec2[]): Mesh {
  const rings = profile.map(([share, drop]) =>
    steps(sides).map((u) => {
      const position = add(onPlate(tier, (u % 1) * TAU, share), [0, -drop * tier.stalk, 0]);
      return { position, uv: skinUv(position), color: drop > 0 ? UNDERSIDE : topColor(share) };
    }),
  );
  // The rim takes the light of the top, or a coarse plate would be ringed with shade.
  return mapVertices(loft(rings), ({ normal }, index) => {
    const [, drop] = profile[Math.floor(index / (sides + 1))];
    return drop > 0 ? {} : { normal: normalize(add(normal, [0, 2, 0])) };
  });
}

/** A plate from afar. `counts` are the corners of as many of the far profile's rings as it has. */
function farPlate(tier: Tier, counts: number[]): Mesh {
  const colors = [HEART, mix(BODY, RIM, 0.3), UNDERSIDE, UNDERSIDE];
  const mesh = ringed(counts, (ring, heading) => {
    const [share, drop] = FAR_PROFILE[ring];
    const position = add(onPlate(tier, heading, share), [0, -drop * tier.stalk, 0]);
    return { position, uv: skinUv(position), color: colors[ring] };
  });
  return mapVertices(mesh, ({ normal }, index) =>
    index > counts[1] ? {} : { normal: normalize(add(normal, [0, 2, 0])) },
  );
}

/** Upright over the plate, and splayed into a fringe at its growing edge. */
function branchlets(tier: Tier): Mesh[] {
  const random = createRandom(tier.branchlets);
  return Array.from({ length: tier.branchlets }, (_, index) => {
    const share = Math.min(0.96, 1.1 * Math.sqrt((index + 0.5) / tier.branchlets));
    const heading = index * GOLDEN_ANGLE + random.range(-0.05, 0.05);
    const root = add(onPlate(tier, heading, share), [0, -0.005, 0]);
    const direction = leaning(heading, 0.3 * share + 0.95 * smoothstep(0.8, 0.97, share));
    const tip = along(root, direction, random.range(0.035, 0.06));
    const spike = tube([root, tip], { radius: (t) => 0.019 * (1 - t), sides: 3 });
    return mapVertices(spike, ({ position, normal, uv }) => ({
      color: mix(scale(topColor(share), 0.85), RIM, 0.6 * uv[1]),
      normal: normalize(add(normal, [0, 2, 0])),
      uv: skinUv(position),
    }));
  });
}

/** Acropora hyacinthus: a wide plate of fused branchlets on a short stalk, with a second above. */
export function table(): ModelNode[] {
  const near = merge([
    plate(MAIN, 48, NEAR_PROFILE),
    plate(UPPER, 26, NEAR_PROFILE),
    ...[MAIN, UPPER].flatMap(branchlets),
  ]);
  const middle = merge([plate(MAIN, 28, MIDDLE_PROFILE), plate(UPPER, 14, MIDDLE_PROFILE)]);
  const far = merge([farPlate(MAIN, [1, 8, 3, 1]), farPlate(UPPER, [1, 5])]);
  const material = polypSkin("table coral", { size: 256, cells: 30, relief: 0.024, shade: 0.6 });
  return levels([near, middle, far], { material, leastSky: 0.35 });
}
