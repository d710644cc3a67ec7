import { horizontal, leaning } from "../kit/directions";
import type { Material, ModelNode } from "../kit/glb";
import { grid, mapVertices, merge, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom, noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { tube } from "../kit/tube";
import {
  add,
  along,
  curve,
  GOLDEN_ANGLE,
  lerp,
  mix,
  normalize,
  scale,
  smoothstep,
  TAU,
} from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "../nature/levels";
import { shell, wearSkin, withLikeness } from "../nature/likeness";
import type { Colony } from "../nature/likeness";
import { ringed } from "../nature/rings";
import { strip } from "../nature/strip";

/** Metres. */
const DISC_RADIUS = 0.17;
const DISC_HEIGHT = 0.11;
const TENTACLE_LENGTH = 0.17;
const TENTACLE_RADIUS = 0.0115;
const CENTRE: Vec3 = [0, 0.12, 0];
const TENTACLES = 106;
/** The rings of the shells that stand in for the mop: corners, and radians from upright. */
const MIDDLE_SHELL: Vec2[] = [
  [1, 0],
  [6, 1],
  [9, 1.65],
];
const FAR_SHELL: Vec2[] = [
  [1, 0],
  [4, 0.95],
  [8, 1.68],
];
/** The way that the current combs the tentacles. */
const CURRENT: Vec3 = [0.5, 0, 0.2];

const FOOT = linear("#6e3058");
const COLUMN = linear("#b8588c");
const STRIPE = linear("#f2c4d4");
const ROOT = linear("#5c6e48");
const SHAFT = linear("#b4c08c");
const TIP = linear("#f0a8e0");
const MATERIAL: Material = {
  name: "anemone",
  roughness: 0.5,
  doubleSided: true,
  emissive: [0.015, 0.018, 0.015],
};

const columnGirth = curve([
  [0, 1.15],
  [0.5, 0.82],
  [1, 1],
]);

const tentacleGirth = curve([
  [0, 1],
  [0.35, 0.9],
  [0.7, 0.7],
  [1, 0.32],
]);

/** A point on the oral disc, `share` of the way to its folded rim. */
function onDisc(heading: number, share: number): Vec3 {
  const fold = 0.03 * share ** 2 * Math.sin(3 * heading);
  const rise = DISC_HEIGHT + fold + 0.045 * (1 - share ** 2);
  return add(scale(horizontal(heading), share * DISC_RADIUS), [0, rise, 0]);
}

function column(sides: number, rings: number): Mesh {
  return grid(sides, rings, (u, v) => {
    const [x, y, z] = onDisc(u * TAU, 1);
    const pleat = Math.cos(u * sides * Math.PI);
    const girth = columnGirth(v) * (1 + 0.07 * pleat);
    const color = mix(mix(FOOT, COLUMN, v), STRIPE, pleat > 0 ? 0.25 + 0.6 * v : 0);
    return { position: [x * girth, lerp(-0.05, y, v), z * girth], color };
  });
}

function disc(sides: number): Mesh {
  return tint(
    grid(sides, 1, (u, v) => onDisc(u * TAU, 1 - v)),
    ROOT,
  );
}

/** `stations` are the shares of a tentacle's length at which it has a ring. */
function tentacles(stations: number[], flesh: (path: Vec3[], index: number) => Mesh): Mesh[] {
  const random = createRandom(3);
  return Array.from({ length: TENTACLES }, (_, index) => {
    const share = Math.sqrt((index + 0.5) / TENTACLES);
    const heading = index * GOLDEN_ANGLE;
    const root = onDisc(heading, 0.97 * share);
    const outward = leaning(
      heading + random.range(-0.3, 0.3),
      1.6 * share ** 2.5 + random.range(-0.15, 0.15),
    );
    const eddy: Vec3 = [
      noise(root, 9),
      random.range(-0.4, 0.1) - 0.5 * share ** 2,
      noise(root, 9, { seed: 1 }),
    ];
    const bend = along(CURRENT, eddy, 1.1);
    const reach = TENTACLE_LENGTH * random.range(0.8, 1.15);
    const path = stations.map((t) =>
      along(root, normalize(along(outward, bend, t)), t * reach - 0.01),
    );
    // Normals that lean along the tentacle hide its three flat sides, as translucent flesh would.
    const soft = mapVertices(flesh(path, index), ({ normal }) => ({
      normal: normalize(add(normal, add(scale(outward, 0.4), [0, 0.5, 0]))),
    }));
    return tint(soft, ({ uv }) => {
      const t = stations[Math.round(uv[1] * (stations.length - 1))];
      return mix(mix(ROOT, SHAFT, smoothstep(0, 0.6, t)), TIP, smoothstep(0.6, 1, t));
    });
  });
}

/** The column from afar. */
function stump(sides: number): Mesh {
  return ringed([sides, sides], (ring, heading) => {
    const [x, y, z] = onDisc(heading, 1);
    const position: Vec3 = ring === 0 ? [0.5 * x, y + 0.03, 0.5 * z] : [1.2 * x, -0.05, 1.2 * z];
    return { position, color: ring === 0 ? COLUMN : mix(FOOT, COLUMN, 0.4) };
  });
}

/** Heteractis crispa: a squat column under a mop of tapering, lilac-tipped tentacles. */
export function anemone(): ModelNode[] {
  const radius = (t: number) => TENTACLE_RADIUS * tentacleGirth(t);
  const mop = merge(tentacles([0, 0.45, 0.78, 1], (path) => tube(path, { radius, sides: 3 })));
  const near = merge([column(20, 2), disc(10), mop]);
  const colony: Colony = {
    near: mop,
    centre: CENTRE,
    skirt: 1.75,
    gaps: ROOT,
    shading: [0.6, 1.4],
  };
  const halfWidths = [0, 1.5, 0.6].map((share) => share * TENTACLE_RADIUS);
  const tips = tentacles([0, 0.6, 1], (path, index) => strip(path, halfWidths, index)).filter(
    (_, index) => index % 4 > 0,
  );
  const middle = merge([wearSkin(merge([stump(7), ...tips])), shell(colony, MIDDLE_SHELL, 0.58)]);
  const far = merge([wearSkin(stump(4)), shell(colony, FAR_SHELL, 0.92)]);
  const material = withLikeness(MATERIAL, colony);
  return levels([wearSkin(near), middle, far], { material, leastSky: 0.55 });
}
