import { createRandom } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { along, clamp, lerp, normalize, smoothstep, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { billow } from "./turbulence";
import { createVoxels } from "./voxels";
import type { Voxels } from "./voxels";

export interface Species {
  /** Metres across the box that holds it. */
  width: number;
  /** The tallest tower, as a share of the width. */
  rise: number;
  /** 0 for a firm, growing cloud; 1 for an evaporating shred. */
  raggedness: number;
  /** Optical depth per metre. */
  extinction: number;
}

interface Bubble {
  centre: Vec3;
  radius: number;
}

/** Lengths in this file are in voxels. */
const WIDTH = 208;
/** Where vapour condenses: the flat base. */
export const BASE = 10;
const MARGIN = 12;
/** How far from a bubble turbulence can still put cloud. */
const FRINGE = 13;
/** How far the trade wind leans a tower, per unit of height. */
const SHEAR = 0.22;

/** Columns of rising bubbles, tallest near the core and dwindling to scraps at the rim. */
function thermals({ rise }: Species, random: Random): Bubble[] {
  const bubbles: Bubble[] = [];
  const heading = random.range(0, TAU);
  const core = random.range(-0.14, 0.14);
  for (let thermal = 0; thermal < 34; thermal++) {
    const angle = random.range(0, TAU);
    const spread = thermal === 0 ? 0 : random.next() ** 0.6;
    const long = core * (1 - spread) + 0.37 * spread * Math.cos(angle);
    const short = 0.27 * spread * Math.sin(angle);
    let x = WIDTH * (0.5 + long * Math.cos(heading) - short * Math.sin(heading));
    let z = WIDTH * (0.5 + long * Math.sin(heading) + short * Math.cos(heading));
    const vigour = thermal === 0 ? 1 : random.range(0.25, 1.1) * (1 - 0.85 * spread ** 1.4);
    const top = BASE + rise * WIDTH * vigour;
    let radius = WIDTH * lerp(0.1, 0.048, spread) * random.range(0.8, 1.15);
    let y = BASE + Math.min(radius * 0.1, top - BASE - radius * 0.8);
    do {
      bubbles.push({ centre: [x, y, z], radius });
      y += radius * 0.7;
      x += radius * random.range(-0.45, 0.45);
      z += radius * (SHEAR + random.range(-0.45, 0.45));
      radius *= random.range(0.82, 1.04);
    } while (y + radius < top && radius > 6);
  }
  return bubbles;
}

/** Smaller bubbles that boil out of the top and sides of each. */
function turrets(parents: Bubble[], count: number, random: Random): Bubble[] {
  return parents.flatMap(({ centre, radius }) =>
    Array.from({ length: count }, () => {
      const outward = normalize([random.range(-1, 1), random.range(-0.2, 1), random.range(-1, 1)]);
      const size = radius * random.range(0.22, 0.55);
      return { centre: along(centre, outward, radius - 0.35 * size), radius: size };
    }),
  );
}

function distancesTo(bubbles: Bubble[], size: Vec3): Voxels {
  const field = createVoxels(size, FRINGE);
  for (const { centre, radius } of bubbles) {
    const low = centre.map((each) => Math.max(1, Math.floor(each - radius - FRINGE)));
    const high = centre.map((each, axis) => Math.min(size[axis] - 2, each + radius + FRINGE));
    for (let z = low[2]; z <= high[2]; z++) {
      for (let y = low[1]; y <= high[1]; y++) {
        const offAxis = (y - centre[1]) ** 2 + (z - centre[2]) ** 2;
        const row = size[0] * (y + size[1] * z);
        for (let x = low[0]; x <= high[0]; x++) {
          const gap = Math.sqrt((x - centre[0]) * (x - centre[0]) + offAxis) - radius;
          if (gap < field.values[row + x]) field.values[row + x] = gap;
        }
      }
    }
  }
  return field;
}

/** Turns the distance to the bubbles into cloud: crisp where it is rising, frayed where it is not. */
function condense(gap: number, x: number, y: number, z: number, height: number, ragged: number) {
  const broad = billow(x / 34, y / 26, z / 34);
  const calm = smoothstep(0, 0.45, billow(z / 61 + 3, y / 47, x / 61));
  const fray = clamp(ragged + 0.75 * smoothstep(20, 4, height) + 0.7 * calm);
  const swirl = fray * 14 * billow(y / 19, z / 23, x / 23);
  const medium = billow((x + swirl) / 13, y / 11, (z - swirl) / 13);
  const fine = billow((z + swirl) / 5.9, (x - swirl) / 5.9, (y + swirl) / 5.3);
  const finest = billow((y - swirl) / 2.9, z / 2.9, (x + swirl) / 2.9);
  const firm = 7 * broad + 7.5 * medium + 5.2 * fine + 2.8 * finest;
  const torn = 17 * broad - 15 * medium - 10 * fine - 6 * finest + 1 + 2 * ragged;
  const inside = -gap - lerp(firm, torn, smoothstep(0.25, 0.6, fray));
  const floor = height + (0.7 + 3 * ragged) * (4 * broad + 3 * medium + 1.6 * fine);
  const body = clamp(inside / lerp(1, 13, fray * fray)) ** (1 + 0.6 * fray);
  return body * smoothstep(-1.5, 4 + 6 * ragged, floor);
}

/** One cloud's density, 0 to 1. */
export function growCumulus(species: Species, seed: number): Voxels {
  const random = createRandom(seed);
  const towers = thermals(species, random);
  const heads = turrets(towers, 7, random);
  const bubbles = [...towers, ...heads, ...turrets(heads, 3, random)];
  const top = Math.max(...bubbles.map(({ centre, radius }) => centre[1] + radius));
  const size: Vec3 = [WIDTH, Math.ceil(top) + MARGIN, WIDTH];
  const gaps = distancesTo(bubbles, size).values;
  const density = createVoxels(size);
  const shift = random.range(0, 1000);
  for (let z = 0, index = 0; z < WIDTH; z++) {
    for (let y = 0; y < size[1]; y++) {
      for (let x = 0; x < WIDTH; x++, index++) {
        if (gaps[index] >= FRINGE) continue;
        const toWall = Math.min(x, z, WIDTH - 1 - x, WIDTH - 1 - z);
        const gap = Math.max(gaps[index], MARGIN - 1.5 * toWall);
        const cloud = condense(gap, x + shift, y, z - shift, y - BASE, species.raggedness);
        density.values[index] = cloud * smoothstep(1, 6, y);
      }
    }
  }
  return density;
}
