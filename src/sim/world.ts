import { addComponent, createWorld as createEntityWorld, type EntityId } from "bitecs";
import { createRepertoire, type Repertoire } from "./acts/repertoire";
import { launchBoats } from "./boat/autopilot";
import { spawnBoat } from "./boat/boat";
import { MAX_BUBBLES } from "./bubbles/bubble";
import { spawnVents } from "./bubbles/vent-gas";
import { spawnCamera } from "./camera/camera";
import { createWatch, type Watch } from "./camera/watch/watch";
import type { Bottom } from "./collision/bottom";
import { createObstacleCells, type ObstacleCells } from "./collision/obstacle-cells";
import type { ObstacleIndex } from "./collision/obstacle-index";
import type { Obstacle } from "./collision/obstacles";
import type { Shape } from "./collision/shapes";
import { goTo } from "./commands";
import type { Components } from "./components";
import type { Content } from "./data/check";
import { findNamesOf } from "./data/expedition-file";
import { spawnDiver } from "./diver/diver";
import type { GameEvent } from "./events";
import { createExpedition, layOutExpedition } from "./expedition/expedition";
import type { Expedition } from "./expedition/expedition";
import { newRecord, restoreRecord } from "./expedition/record";
import { describeSchools, describeSpecies, requireRoom } from "./kernel/describe";
import { createKernel, type Kernel } from "./kernel/kernel";
import { MAX_ENTITIES } from "./kernel/layout";
import type { Land } from "./land";
import { createAnimals, type Animals } from "./life/animals";
import type { PassagePoint } from "./life/passages";
import { createStock, stockFish, type Stock } from "./life/stock";
import { createSchools, type School } from "./life/schools";
import { surfLineOf } from "./ocean/breakers";
import { createOcean, type Ocean } from "./ocean/ocean";
import { createQueries, informKernel, type Queries } from "./queries";
import { createQuests, type Quests } from "./quests/quests";
import { spawnTasks } from "./quests/tasks";
import { createRandom, STREAM, type Random } from "./random";
import type { Kind } from "./scenery/kinds";
import type { Prop } from "./scenery/scenery";
import type { SeabedMap } from "./seabeds/seabed-map";
import { MAX_FISH, type SimSettings } from "./settings";
import type { Terrain } from "./terrain/terrain";
import { spawnExhibits } from "./voyage/exhibits";
import { layOutGardens } from "./voyage/gardens";
import { createVoyage, type Voyage } from "./voyage/voyage";
import { locateStreams, type Stream } from "./water/currents";
import { createWeather, type Weather } from "./weather";

export const DEFAULT_SEED = 1;

/** Ids start at 1, and the diver, the boat and the camera take one each. */
const MOST_BODIES = 4 + MAX_FISH + MAX_BUBBLES;
const FIRST_PLACE = "wreck";

/** A model's `collider` node, in game axes. */
export interface Solid {
  positions: Float32Array;
  indices: Uint32Array;
}

export interface WorldOptions {
  content: Content;
  settings: SimSettings;
  land: Land;
}

export type Mode = "swim" | "walk" | "helm" | "free";

/** A bitECS world. Only systems and commands write to it. */
export interface World {
  readonly components: Components;
  /** The three that have `Player`, for commands and for whatever shows the player's view. */
  readonly diver: EntityId;
  readonly boat: EntityId;
  /** Its Transform is the eye. */
  readonly camera: EntityId;

  tick: number;
  settings: SimSettings;
  /** The running hour, 0 to 24. */
  hour: number;
  mode: Mode;
  /** Whether the helm is seen in the third person. */
  chase: boolean;
  /** Whether a swimmer is, and whether the viewfinder has the view at the diver's eye for now. */
  showsDiver: boolean;
  isFraming: boolean;
  readonly watch: Watch;
  lampOn: boolean;
  /** Whether a place switched it on, and not the player. */
  isLampLent: boolean;
  isLampBlue: boolean;
  readonly random: Random;
  readonly ocean: Ocean;
  readonly weather: Weather;
  readonly expedition: Expedition;
  readonly quests: Quests;
  readonly voyage: Voyage;
  readonly stock: Stock;
  /** What happened in the last tick. It is emptied as the next begins. */
  readonly events: GameEvent[];
  /** The player's own models, while they are solid. */
  readonly ownObstacles: Obstacle[];

  /** The WebAssembly module that runs the busiest systems. The components lie in its memory. */
  readonly kernel: Kernel;
  /** Which entities there are of each kind. */
  readonly animals: Animals;
  readonly queries: Queries;

  // The rest follows from the seed and the content, and never changes.
  readonly content: Content;
  readonly seed: number;
  readonly terrain: Terrain;
  readonly seabedMap: SeabedMap;
  readonly scenery: Prop[];
  readonly kinds: Record<string, Kind>;
  /** The solid props, exactly, and the same with the terrain as a coarse chart of heights. */
  readonly obstacleIndex: ObstacleIndex;
  readonly obstacleCells: ObstacleCells;
  readonly bottom: Bottom;
  readonly hull: Shape;
  readonly schools: School[];
  /** By school. See `passageOf`. */
  readonly passages: Map<number, PassagePoint[]>;
  readonly streams: Stream[];
  readonly acts: Repertoire;
}

/** A new game at tick 0, once its kernel has been compiled. */
export async function createWorld(options: WorldOptions): Promise<World> {
  const { content, settings, land } = options;
  const { seed, terrain, seabedMap, scenery, kinds, hull } = land;
  const placed = [
    findNamesOf(content.expedition),
    content.secrets,
    content.scenery.boats,
    content.scenery.vents,
    content.voyage.exhibits,
    content.quests.flatMap(({ steps }) =>
      steps.flatMap(({ use }) => (use ? (use.points ?? [[]]) : [])),
    ),
  ].flat().length;
  requireRoom("entities", MOST_BODIES + placed, MAX_ENTITIES);
  const kernel = await createKernel();
  const bottom = { terrain, tops: kernel.tables.Seabed.tops };
  bottom.tops.set(land.tops);

  const entities = createEntityWorld({ components: kernel.components, kernel });
  informKernel(entities);
  const world: World = Object.assign(entities, {
    animals: createAnimals(entities),
    queries: createQueries(entities),
    diver: spawnDiver(entities),
    boat: spawnBoat(entities, hull),
    camera: spawnCamera(entities),
    tick: 0,
    settings: { ...settings },
    hour: settings.hour,
    mode: "swim" as const,
    chase: false,
    showsDiver: false,
    isFraming: false,
    watch: createWatch(content.species.length),
    lampOn: false,
    isLampLent: false,
    isLampBlue: false,
    random: createRandom(seed, STREAM.play),
    ocean: createOcean(
      seed,
      terrain,
      settings,
      kernel,
      content.water.surf.map((line) => surfLineOf(terrain, line)),
    ),
    weather: createWeather(),
    expedition: createExpedition(),
    quests: createQuests(content),
    voyage: createVoyage(),
    stock: createStock(),
    events: [],
    ownObstacles: [],
    content,
    seed,
    terrain,
    seabedMap,
    scenery,
    kinds,
    obstacleIndex: land.obstacleIndex,
    obstacleCells: createObstacleCells(),
    bottom,
    hull,
    passages: new Map(),
    acts: createRepertoire(content),
    streams: locateStreams(content),
    schools: createSchools(seed, content, { terrain, props: scenery, kinds, bottom, seabedMap }),
  });

  for (const body of [world.diver, world.boat, world.camera])
    addComponent(world, body, world.components.Player);
  kernel.functions.chartPeaks();
  describeSpecies(kernel, content);
  describeSchools(kernel, world.schools);
  layOutExpedition(world);
  launchBoats(world);
  spawnVents(world);
  spawnTasks(world);
  spawnExhibits(world);
  layOutGardens(world);
  restoreRecord(world, newRecord(false));
  goTo(world, FIRST_PLACE);
  stockFish(world, settings.fish);
  return world;
}
