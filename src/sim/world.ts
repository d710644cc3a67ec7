import { addEntity, createWorld as createEcsWorld, type EntityId } from "bitecs";
import { createComponents, type Components } from "./components";
import { createOcean, type Ocean } from "./ocean/ocean";
import { createRandom, type Random } from "./random";
import type { Prop } from "./scenery/scenery";
import type { SimSettings } from "./settings";
import { createTerrain, type Terrain } from "./terrain/terrain";

export const DEFAULT_SEED = 1;
export const MAX_FISH = 100_000;

/** A model's `collider` node, in game axes. */
export interface Solid {
  positions: Float32Array;
  indices: Uint32Array;
}

export interface WorldOptions {
  seed: number;
  settings: SimSettings;
  /** By model name. */
  solids: Record<string, Solid>;
}

export type Mode = "swim" | "helm" | "free";

export interface World {
  components: Components;
  seed: number;
  tick: number;
  random: Random;
  settings: SimSettings;
  hour: number;
  terrain: Terrain;
  ocean: Ocean;
  scenery: Prop[];
  mode: Mode;
  chase: boolean;
  lampOn: boolean;
  diver: EntityId;
  boat: EntityId;
  camera: EntityId;
}

export async function createWorld({ seed, settings }: WorldOptions): Promise<World> {
  const terrain = createTerrain(seed);
  const ecs = createEcsWorld({ components: createComponents(MAX_FISH + 2000) });
  return Object.assign(ecs, {
    seed,
    tick: 0,
    random: createRandom(seed, 3),
    settings: { ...settings },
    hour: settings.hour,
    terrain,
    ocean: createOcean(seed, terrain, settings),
    scenery: [],
    mode: "swim" as Mode,
    chase: false,
    lampOn: false,
    diver: addEntity(ecs),
    boat: addEntity(ecs),
    camera: addEntity(ecs),
  });
}
