import { bottomAt } from "../collision/bottom";
import { DATA } from "../data/data";
import type { Population } from "../data/life-files";
import { lerp, TAU, type Vec3 } from "../math";
import { quickCos, quickSin } from "../physics/quick-sine";
import { createRandom, nextRandom, randomBetween, type Random } from "../random";
import { locate, randomPointAround, type MapPoint } from "../scenery/layout";
import type { Landscape } from "../scenery/scenery";
import { floorAt } from "../terrain/terrain";
import { SPECIES } from "./species";

const SCHOOL_STREAM = 4;
/** The share by which a circuit swells and shrinks. */
const WANDER = 0.18;
/** Swellings, and rises and falls, in one lap. They are not whole, so no lap is like the last. */
const SWELLS_PER_LAP = 1.618;
const RISES_PER_LAP = 1.303;

export const POPULATIONS: Population[] = DATA.schools;

/** Where a school's leader is depends only on the time, so a school itself has no state. */
export interface School {
  /** An index in SPECIES. */
  species: number;
  population: Population;
  home: Vec3;
  /** rad/s round the circuit; either sign. */
  rate: number;
  phase: number;
}

/** Every population's schools, in the order of POPULATIONS. */
export function createSchools(seed: number, landscape: Landscape): School[] {
  const random = createRandom(seed, SCHOOL_STREAM);
  return POPULATIONS.flatMap((population) => {
    const species = SPECIES.findIndex(({ name }) => name === population.species);
    const rate = (2 * population.pace) / (population.circuit[0] + population.circuit[1]);
    const direction = nextRandom(random) < 0.5 ? -1 : 1;
    const start = randomBetween(random, 0, TAU);
    return findHomes(population, landscape, random).map((home, index, homes) => {
      // Evenly spaced round the circuit, so that one school or another is always in view.
      const phase = start + (TAU * index) / homes.length;
      return { species, population, home, rate: direction * rate, phase };
    });
  });
}

function findHomes(population: Population, landscape: Landscape, random: Random): Vec3[] {
  const spot = locate(population);
  const distanceTo = ({ x, z }: MapPoint) => Math.hypot(x - spot.x, z - spot.z);
  const perches = landscape.props
    .filter(({ model }) => model === population.over)
    .map(({ position: [x, , z] }) => ({ x, z }))
    .filter((perch) => distanceTo(perch) <= population.scatter)
    .sort((a, b) => distanceTo(a) - distanceTo(b));

  return Array.from({ length: population.schools }, (_, index): Vec3 => {
    if (perches.length > 0) {
      const { x, z } = perches[index % perches.length];
      return [x, bottomAt(landscape.bottom, x, z), z];
    }
    const { x, z } = randomPointAround(random, spot, [0, population.scatter]);
    return [x, population.y ?? floorAt(landscape.terrain, x, z), z];
  });
}

/** Writes where the school's leader is at a time, in seconds. */
export function findLeader(
  { population, home, rate, phase }: School,
  time: number,
  out: Vec3,
): void {
  const { circuit, height } = population;
  const angle = phase + rate * time;
  const swell = 1 + WANDER * quickSin(SWELLS_PER_LAP * angle + home[0]);
  const rise = 0.5 + 0.5 * quickSin(RISES_PER_LAP * angle + home[2]);
  out[0] = home[0] + circuit[0] * swell * quickSin(angle);
  out[1] = home[1] + lerp(height[0], height[1], rise);
  out[2] = home[2] + circuit[1] * swell * quickCos(angle);
}
