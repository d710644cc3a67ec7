import { TICK } from "../constants";
import type { SimSettings } from "../settings";
import { floorAt, type Terrain } from "../terrain/terrain";
import { createWaveTable, type WaveTable } from "./wave-table";

/** Each step cuts the error by the steepness of the sea, which is at most about a half. */
const INVERSION_STEPS = 4;
/** Metres of water that calm the least ripple, and more for each metre of significant height. */
const CALMING = { least: 0.6, perHeight: 2 };
/** Metres of water that the beach is credited with, so that a little swash still runs up it. */
export const SWASH_DEPTH = 0.3;

type OceanSettings = Pick<SimSettings, "waves" | "sea" | "tide">;

/** The one sea. `shaders/common/waves.glsl` evaluates the same table by the same formulas. */
export interface Ocean {
  readonly seed: number;
  readonly terrain: Terrain;
  /** What the table was made from. */
  kind: SimSettings["waves"];
  seaState: number;
  table: WaveTable;
  /** The y of still water. */
  level: number;
  /** Seconds that the waves have run. Frozen water holds it. */
  time: number;
}

export function createOcean(seed: number, terrain: Terrain, settings: OceanSettings): Ocean {
  const { waves: kind, sea: seaState, tide: level } = settings;
  const table = createWaveTable(seed, kind, seaState);
  return { seed, terrain, kind, seaState, table, level, time: 0 };
}

/** Makes the sea what the settings say, at once. */
export function configureOcean(ocean: Ocean, settings: OceanSettings): void {
  ocean.level = settings.tide;
  if (ocean.kind === settings.waves && ocean.seaState === settings.sea) return;
  ocean.kind = settings.waves;
  ocean.seaState = settings.sea;
  ocean.table = createWaveTable(ocean.seed, ocean.kind, ocean.seaState);
}

export function advanceWaves({ ocean }: { ocean: Ocean }): void {
  if (ocean.kind !== "frozen") ocean.time += TICK;
}

/** The depth in metres at which waves keep 71% of their height. */
export function calmingDepth(table: WaveTable): number {
  return CALMING.least + CALMING.perHeight * table.significantHeight;
}

/** The share of their deep-water height that waves have here: near 1 offshore, 0 on land. */
export function exposureAt(ocean: Ocean, x: number, z: number): number {
  const depth = Math.max(0, ocean.level + SWASH_DEPTH - floorAt(ocean.terrain, x, z));
  return depth / Math.sqrt(depth ** 2 + calmingDepth(ocean.table) ** 2);
}

/**
 * The water's y over a point. Trochoids move water sideways as well as up, so this first
 * finds, by fixed-point iteration, the resting place of the water that is now over the point.
 */
export function surfaceAt(ocean: Ocean, x: number, z: number): number {
  const { waves, rings, choppiness } = ocean.table;
  let restX = x;
  let restZ = z;
  for (let step = choppiness > 0 ? INVERSION_STEPS : 0; step > 0; step--) {
    let shiftX = 0;
    let shiftZ = 0;
    for (const wave of waves) {
      const along = wave.x * restX + wave.z * restZ;
      const phase = wave.wavenumber * along - wave.frequency * ocean.time + wave.phase;
      const shift = wave.amplitude * Math.sin(phase);
      shiftX += wave.x * shift;
      shiftZ += wave.z * shift;
    }
    const reach = choppiness * exposureAt(ocean, restX, restZ);
    restX = x + reach * shiftX;
    restZ = z + reach * shiftZ;
  }

  let height = 0;
  for (const wave of waves) {
    const along = rings
      ? Math.hypot(restX - wave.x, restZ - wave.z)
      : wave.x * restX + wave.z * restZ;
    const phase = wave.wavenumber * along - wave.frequency * ocean.time + wave.phase;
    height += wave.amplitude * Math.cos(phase);
  }
  return ocean.level + height * exposureAt(ocean, restX, restZ);
}
