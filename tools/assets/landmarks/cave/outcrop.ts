import { smoothMax, smoothMin } from "../../kit/field";
import type { Field } from "../../kit/field";
import { noise } from "../../kit/noise";
import { normalize, rotateAbout, smoothstep, subtract } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { bedded, EROSION_REACH, knobs, weathered } from "../erosion";
import type { Bedding } from "../erosion";
import { chamber, passage, shaft, tunnel } from "./passage";

/** A flat-topped mass, in metres. `batter` is the radius lost for each metre of height. */
interface Bluff {
  x: number;
  z: number;
  radius: number;
  height: number;
  batter: number;
}

const BLUFFS: Bluff[] = [
  { x: 0, z: 0, radius: 8.7, height: 7, batter: 0.3 },
  { x: -3, z: -7.6, radius: 5.9, height: 6, batter: 0.3 },
  { x: 0.2, z: -10.2, radius: 4.9, height: 5.3, batter: 0.1 },
  { x: 1.4, z: 7, radius: 6.2, height: 6.2, batter: 0.3 },
  { x: -0.2, z: 10.2, radius: 4.9, height: 5.2, batter: 0.1 },
  { x: 3.4, z: -5, radius: 4.2, height: 7.6, batter: 0.27 },
  { x: -3.5, z: 4.3, radius: 4, height: 7.6, batter: 0.25 },
  { x: 4.1, z: -12.2, radius: 2.6, height: 6.4, batter: 0.15 },
  { x: -4, z: -12.6, radius: 2.6, height: 3.6, batter: 0.2 },
  { x: -4.1, z: 12.2, radius: 2.7, height: 6.2, batter: 0.16 },
  { x: 4.5, z: 12.3, radius: 2.7, height: 3.3, batter: 0.2 },
  { x: 6.3, z: -7.8, radius: 2.6, height: 2.4, batter: 0.25 },
  { x: -6.2, z: 7.6, radius: 2.7, height: 2.6, batter: 0.25 },
];

/** Metres of rock round the passage. */
const THINNEST_COVER = 1.15;
/** Metres of a pillar's radius that are left to the flowstone round it. */
const FLOWSTONE = 0.12;
const HUMMOCK_HEIGHT = 0.6;

const OUTER_BEDS: Bedding = {
  thickness: 1.9,
  undercut: 0.55,
  blockSize: 3.2,
  blockRelief: 0.95,
  deepest: 1.1,
};
const INNER_BEDS: Bedding = {
  thickness: 1.05,
  undercut: 0.25,
  blockSize: 2.2,
  blockRelief: 0.35,
  deepest: 0.42,
};

function massif(point: Vec3): number {
  const [x, y, z] = point;
  let gap = Infinity;
  for (const bluff of BLUFFS) {
    const reach = Math.sqrt((x - bluff.x) ** 2 + (z - bluff.z) ** 2);
    const side = reach - bluff.radius + bluff.batter * Math.max(y, 0);
    if (side < gap + 0.5) gap = smoothMin(gap, smoothMax(side, y - bluff.height, 0.7), 0.5);
  }
  const hummocks = HUMMOCK_HEIGHT * smoothstep(3, 6, y) * knobs([x, 0, z], 0.33);
  return gap + hummocks;
}

/** `waist` is the radius, in metres, where the two halves of a pillar have met. */
export const PILLARS = [
  { x: -2.3, z: 2, waist: 0.36 },
  { x: 2.6, z: -1.3, waist: 0.32 },
];

export const pillarRadius = (waist: number, y: number): number => waist + 0.075 * (y - 2.1) ** 2;

/** A stalactite and a stalagmite that have met, thinnest at the join. */
function pillar({ x, z, waist }: (typeof PILLARS)[number]): Field {
  return (point) => {
    const y = Math.max(point[1], 0);
    const gap = Math.hypot(point[0] - x, point[2] - z) - pillarRadius(waist, y) + FLOWSTONE;
    if (y > 5.2 || gap > 1) return Math.max(gap, 1);
    return gap + 0.05 * noise([point[0], 0.15 * y, point[2]], 3);
  };
}

/** A tilted box with worn edges. */
function block(centre: Vec3, half: Vec3, turn: number): Field {
  const axis = normalize([0.35, 1, 0.2]);
  return (point) => {
    const offset = subtract(point, centre);
    if (Math.hypot(...offset) > 3.5) return EROSION_REACH;
    const [x, y, z] = rotateAbout(offset, axis, turn).map(
      (value, side) => Math.abs(value) - half[side],
    );
    return smoothMax(smoothMax(x, y, 0.45), z, 0.45);
  };
}

/** Each touches a wall, a pillar or another block, so that no slot is left behind it. */
const FURNISHINGS: Field[] = [
  ...PILLARS.map(pillar),
  block([3.9, 0.2, 2.2], [1.1, 0.85, 0.9], 0.9),
  block([2.9, 0, 1.4], [0.6, 0.5, 0.55], 2.2),
  block([-4.3, 0.2, -0.9], [1, 0.9, 1.1], -0.8),
  block([-3.1, 0, -0.5], [0.65, 0.5, 0.5], 1.5),
  block([-1.5, 0, 1.7], [0.6, 0.45, 0.55], -1.2),
  block([-2.5, 0.3, 5], [1.1, 1, 0.9], 1.1),
];

/** A shelf round the chamber's wall, which stops short of the tunnels. */
function shelf(point: Vec3): number {
  const [x, y, z] = point;
  const width = 0.65 + 0.45 * noise(point, 0.5, { seed: 14 });
  const bench = smoothMax(-chamber(point) - width, y - 1.9 - 0.1 * x + 0.04 * z, 0.2);
  return smoothMax(bench, 0.2 - tunnel(point), 0.4);
}

/** The whole rock, less its stalactites. */
export function outcrop(): Field {
  const outside = bedded(massif, OUTER_BEDS);
  const walls = bedded((point) => -passage(point), INNER_BEDS);

  function inside(point: Vec3): number {
    const gap = walls(point);
    if (gap < -0.6 || chamber(point) > 1) return gap;
    const shelved = smoothMin(gap, shelf(point), 0.3);
    return FURNISHINGS.reduce((nearest, each) => smoothMin(nearest, each(point), 0.3), shelved);
  }

  const hollowed: Field = ([x, y, z]) => {
    const point: Vec3 = [x, Math.max(y, -0.2), z];
    const cover = passage(point) - THINNEST_COVER + 1.5 * Math.max(Math.abs(z) - 12.8, 0);
    const gap = smoothMin(outside(point), cover, 0.3);
    if (gap > EROSION_REACH) return gap;
    const rock = smoothMax(gap, inside(point), 0.5);
    return y > 3 && Math.hypot(x, z) < 4.5 ? smoothMax(rock, -shaft(point), 0.4) : rock;
  };
  return weathered(hollowed, 0.14, 0.95);
}
