import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { add, scale } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { ringed } from "../nature/rings";
import { EMBER, JADE, ROSE } from "./colony";
import type { Form } from "./colony";
import { bristles, tubes } from "./heads";
import { cauliflower, knobs } from "./massive";
import { overgrown } from "./overgrown";
import { bracket, lettuce, shelf } from "./plates";
import { settle } from "./settle";
import type { Guild } from "./settle";

const CORNERS = [1, 7, 13, 18, 20, 14];
/** The radius and height of each ring, in metres. The last is a skirt under the ground. */
const CARPET: Vec2[] = [
  [0, 0.22],
  [0.5, 0.2],
  [1, 0.15],
  [1.35, 0.08],
  [1.68, -0.04],
  [1.9, -0.7],
];
const HEAD: Vec2[] = [
  [0, 0.55],
  [0.28, 0.5],
  [0.44, 0.36],
  [0.56, 0.17],
  [0.92, 0.07],
  [1.15, -0.4],
];

function lumpOf(profile: Vec2[], seed: number): Mesh {
  return ringed(CORNERS, (ring, heading) => {
    const outward = horizontal(heading);
    const point = scale(outward, profile[ring][0] * (1 + 0.28 * noise(outward, 1.4, { seed })));
    return add(point, [0, profile[ring][1] + 0.07 * noise(point, 1.9, { seed }), 0]);
  });
}

/** A low patch of limestone, 3.5 m across, wholly crowded with small colonies. */
export function carpet(seed: number, colors: Vec3[], forms: Form[]): Promise<ModelNode[]> {
  const rock = lumpOf(CARPET, seed);
  const corals: Guild = {
    forms,
    colors,
    count: 21,
    radius: [0.52, 0.31],
    facing: [0.5, 1],
    leans: 0.6,
    lowest: 0.09,
  };
  const recruits: Guild = {
    ...corals,
    forms: [bracket],
    count: 12,
    radius: [0.28, 0.16],
    lowest: 0.12,
  };
  const budget = { all: [7000, 700, 60] as Vec3, rock: [140, 60, 60] as Vec3 };
  return overgrown(rock, settle(rock, [corals, recruits], seed), budget, {
    height: 0.1,
    pieces: 44,
  });
}

/** A knot of colonies 2 m across, to stand alone on sand or to crown a rock. */
export function coralHead(): Promise<ModelNode[]> {
  const rock = lumpOf(HEAD, 9);
  const guilds: Guild[] = [
    {
      forms: [shelf],
      colors: JADE,
      count: 3,
      radius: [0.52, 0.4],
      facing: [-0.3, 0.7],
      leans: 0.1,
      lowest: 0.18,
    },
    {
      forms: [bristles, lettuce, cauliflower, knobs],
      colors: ROSE,
      count: 11,
      radius: [0.4, 0.27],
      facing: [-0.2, 1],
      leans: 0.6,
      lowest: 0.22,
    },
    {
      forms: [tubes],
      colors: EMBER,
      count: 1,
      radius: [0.3, 0.3],
      facing: [0.5, 1],
      leans: 0.3,
      lowest: 0.1,
    },
  ];
  return overgrown(
    rock,
    settle(rock, guilds, 9),
    { all: [4800, 400, 50], rock: [140, 40, 30] },
    { height: 0.22, pieces: 34 },
  );
}
