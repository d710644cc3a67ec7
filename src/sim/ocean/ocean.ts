import { TICK } from "../constants";
import { describeTerrain } from "../kernel/describe";
import type { Kernel, KernelFunctions } from "../kernel/kernel";
import { lerp } from "../math";
import type { SimSettings } from "../settings";
import type { Terrain } from "../terrain/terrain";
import { blendWaves } from "./blend-waves";
import { breakerHeightOf, shoreHeightOf, type SurfLine } from "./breakers";
import { createWaveTable, type WaveTable } from "./wave-table";

/** In significant wave heights: 4.4 standard deviations, which 32 waves hardly ever add up to. */
const DEEPEST_TROUGH = 1.1;
/** Metres of water that calm the least ripple, and more for each metre of significant height. */
const CALMING = { least: 0.6, perHeight: 2 };
/** Metres of water that the beach is credited with, so that a little swash still runs up it. */
export const SWASH_DEPTH = 0.3;

const STORM_STATE = 3.7;

type OceanSettings = Pick<SimSettings, "waves" | "sea" | "tide" | "wave">;

/** The one sea. The kernel and `shaders/common/waves.glsl` both evaluate its table. */
export interface Ocean {
  readonly seed: number;
  readonly terrain: Terrain;
  readonly kernel: Kernel;
  readonly surf: SurfLine[];
  /** What the settings ask for, and the waves of that in fair weather and in a storm. */
  kind: SimSettings["waves"];
  solo: number;
  fairState: number;
  fair: WaveTable;
  stormy: WaveTable;
  /** How far it is from the one to the other, and the state and the waves that this comes to. */
  gale: number;
  seaState: number;
  table: WaveTable;
  /** The y of still water. */
  level: number;
  /** Seconds that the waves have run. Frozen water holds it. */
  time: number;
}

export function createOcean(
  seed: number,
  terrain: Terrain,
  settings: OceanSettings,
  kernel: Kernel,
  surf: SurfLine[] = [],
): Ocean {
  describeTerrain(kernel, terrain);
  describeCoast(kernel, terrain, surf);
  return { seed, terrain, kernel, surf, ...fairSea(seed, settings), level: settings.tide, time: 0 };
}

/** Makes the sea what the settings say, at once. */
export function configureOcean(ocean: Ocean, settings: OceanSettings): void {
  ocean.level = settings.tide;
  const { waves, sea, wave } = settings;
  if (ocean.kind === waves && ocean.fairState === sea && ocean.solo === wave) return;
  Object.assign(ocean, fairSea(ocean.seed, settings));
}

/** Raises it so far, from 0 to 1, toward a storm's state. One that is already as high is left alone. */
export function roughen(ocean: Ocean, gale: number): void {
  if (gale === ocean.gale || ocean.fairState >= STORM_STATE) return;
  ocean.gale = gale;
  ocean.seaState = lerp(ocean.fairState, STORM_STATE, gale);
  ocean.table = gale === 0 ? ocean.fair : blendWaves(ocean.fair, ocean.stormy, gale);
}

function fairSea(seed: number, { waves: kind, sea, wave: solo }: OceanSettings) {
  const [fair, stormy] = [sea, STORM_STATE].map((state) => createWaveTable(seed, kind, state));
  if (solo > 0) for (const table of [fair, stormy]) stillAllBut(table, solo);
  return { kind, solo, fairState: sea, fair, stormy, gale: 0, seaState: sea, table: fair };
}

function stillAllBut({ waves }: WaveTable, solo: number): void {
  const kept = waves[Math.min(solo, waves.length) - 1];
  for (const wave of waves) if (wave !== kept) wave.amplitude = 0;
}

export function advanceWaves({ ocean }: { ocean: Ocean }): void {
  if (ocean.kind !== "frozen") ocean.time += TICK;
}

/** The depth in metres at which waves keep 71% of their height. */
export function calmingDepth(table: WaveTable): number {
  return CALMING.least + CALMING.perHeight * table.significantHeight;
}

/** The water's y over a point. */
export function surfaceAt(ocean: Ocean, x: number, z: number): number {
  return kernelFor(ocean).surfaceAt(x, z);
}

/** A y that is under water everywhere that there is sea, whatever the waves do. */
export function lowestTrough(ocean: Ocean): number {
  return ocean.level - DEEPEST_TROUGH * ocean.table.significantHeight;
}

/** A y that is in the air whatever the waves do, but for those that break. */
export function highestCrest(ocean: Ocean): number {
  return ocean.level + DEEPEST_TROUGH * ocean.table.significantHeight;
}

/** `lowestTrough` for one point, where shallows may calm the waves. Far cheaper than `surfaceAt`. */
export function troughAt(ocean: Ocean, x: number, z: number): number {
  return kernelFor(ocean).troughAt(x, z);
}

/** The kernel's functions, once it has been told the state of this sea. */
export function kernelFor(ocean: Ocean): KernelFunctions {
  const { kernel, table } = ocean;
  const { Sea } = kernel.tables;
  Sea.level[0] = ocean.level;
  Sea.time[0] = ocean.time;
  if (kernel.waves !== table.waves) describeWaves(kernel, table);
  return kernel.functions;
}

function describeCoast(
  { tables: { Sea, Surf } }: Kernel,
  { island }: Terrain,
  surf: SurfLine[],
): void {
  Sea.islandX[0] = island.x;
  Sea.islandZ[0] = island.z;
  Surf.count[0] = surf.length;
  surf.forEach((line, index) => {
    for (const field of Object.keys(line) as (keyof SurfLine)[]) Surf[field][index] = line[field];
  });
}

function describeWaves(kernel: Kernel, table: WaveTable): void {
  const { Sea, Waves } = kernel.tables;
  kernel.waves = table.waves;
  Sea.rings[0] = Number(table.rings);
  Sea.choppiness[0] = table.choppiness;
  Sea.calmingDepth[0] = calmingDepth(table);
  Sea.troughDepth[0] = DEEPEST_TROUGH * table.significantHeight;
  Sea.shoreHeight[0] = shoreHeightOf(table);
  Sea.breakerHeight[0] = breakerHeightOf(table);
  Waves.count[0] = table.waves.length;
  // The last set of lanes may run past the count.
  for (const column of [Waves.amplitude, Waves.swayX, Waves.swayZ]) column.fill(0);
  table.waves.forEach((wave, index) => {
    for (const field of ["x", "z", "wavenumber", "frequency", "phase", "amplitude"] as const) {
      Waves[field][index] = wave[field];
    }
    Waves.phaseRateX[index] = wave.x * wave.wavenumber;
    Waves.phaseRateZ[index] = wave.z * wave.wavenumber;
    Waves.swayX[index] = wave.x * wave.amplitude;
    Waves.swayZ[index] = wave.z * wave.amplitude;
  });
}
