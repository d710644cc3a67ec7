/** Calcite that has run over an edge and set: ribbed bells, whose ribs end in drips. */
import { horizontal } from "../../kit/directions";
import { loft, merge, translate } from "../../kit/mesh";
import type { Mesh, Point } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { lathe } from "../../kit/tube";
import { add, along, lerp, mix, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { PILLARS, pillarRadius } from "./outcrop";

/** Metres. It swells from `neck` at its top to `radius`, and closes under its hem on `core`. */
export interface Bell {
  top: Vec3;
  height: number;
  neck: number;
  radius: number;
  core: number;
  ribs: number;
}

const RIB_COLOR: Vec3 = [1, 1, 1];
const GROOVE_COLOR = linear("#b88858");
/** A groove's distance from the axis, as a share of a rib's. */
const GROOVE = 0.86;
/** Two columns of vertices round off each rib, and a third lies in the groove beside it. */
const RIB_COLUMNS = 3;
/** The heights between which a pillar's bells hang, and how far they stand out, in metres. */
const PILLAR_TIERS = [4.7, 3.4, 2.15, 1.1, 0];
const PILLAR_RELIEF = 0.18;
const PILLAR_RIBS = 14;

export function bell({ top, height, neck, radius, core, ribs }: Bell): Mesh {
  const seed = Math.round(100 * (top[0] + top[1] + top[2]));
  const profiles = steps(RIB_COLUMNS * ribs).map((u, column): Point[] => {
    const flute = Math.floor(column / RIB_COLUMNS) % ribs;
    const isRib = column % RIB_COLUMNS > 0;
    const heading = seed + TAU * ((u % 1) + (0.3 * hash(flute, seed)) / ribs);
    const spoke = horizontal(heading);
    const slump = 0.16 * Math.sin(heading + seed);
    const at = (reach: number, fall: number, color: Vec3): Point => ({
      position: add(along(top, spoke, reach), [0, -(fall + slump) * height, 0]),
      color,
    });
    const swell = radius * (isRib ? lerp(0.95, 1.05, hash(flute, seed, 1)) : GROOVE);
    const hem = isRib ? lerp(0.95, 1.3, hash(flute, seed, 2) ** 2) : 0.9;
    const color = isRib ? RIB_COLOR : GROOVE_COLOR;
    return [
      at(core, 0.6, GROOVE_COLOR),
      at(0.72 * swell, hem, color),
      at(0.96 * swell, hem - 0.14, color),
      at(swell, 0.55, color),
      at(lerp(neck, swell, 0.7), 0.22, mix(color, RIB_COLOR, 0.4)),
      at(neck, -0.05, GROOVE_COLOR),
      at(0.6 * neck, -0.35, GROOVE_COLOR),
    ];
  });
  return loft(profiles[0].map((_, row) => profiles.map((profile) => profile[row])));
}

/** Smooth sleeves in place of the bells, for the collider and the distance. */
export function plainPillars(): Mesh {
  const sleeves = PILLARS.map(({ x, z, waist }) => {
    const girthAt = (y: number): Vec2 => [pillarRadius(waist, y) + PILLAR_RELIEF / 2, y];
    return translate(lathe(PILLAR_TIERS.toReversed().map(girthAt), 8), [x, 0, z]);
  });
  return merge(sleeves);
}

/** Tier upon tier of bells round each pillar. */
export function pillarFlowstone(): Mesh {
  const bells = PILLARS.flatMap(({ x, z, waist }) =>
    PILLAR_TIERS.slice(1).map((bottom, tier) => {
      const y = PILLAR_TIERS[tier];
      const radius = pillarRadius(waist, lerp(y, bottom, 0.6)) + PILLAR_RELIEF;
      const neck = pillarRadius(waist, y);
      const height = y - bottom;
      return bell({ top: [x, y, z], height, neck, radius, core: 0.8 * waist, ribs: PILLAR_RIBS });
    }),
  );
  return merge(bells);
}
