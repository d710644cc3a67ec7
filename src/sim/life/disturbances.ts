import { query, type EntityId } from "bitecs";
import { lerp, smoothstep } from "../math";
import type { World } from "../world";
import { Stage } from "./hunt";
import { SPECIES } from "./species";

/** The map is cut into tiles, and wraps round, so that a fish need only check what is in its own. */
const TILE_SIZE = 8;
const TILES = 64;
export const MOST_PER_TILE = 32;

/** The `wariness` of a body that fish merely go round. */
export const HARMLESS = 0.5;
/** The wariness of a diver at full speed, an engine at full throttle and a charging hunter. */
const WARIEST = { diver: 2, engine: 2.6, hunter: 1.1 };
/** m/s between which a diver becomes frightening. */
const DIVER_SPEED = [0.6, 3.5];

/** Seconds: a fish shies from where a body will be by then. */
const ANTICIPATION = 0.35;
/** Metres by which the boat's sphere is raised, since so little of the hull is under water. */
const HULL_RISE = 1.5;

const SHYEST = Math.max(0, ...SPECIES.map(({ shyness }) => shyness));
const WIDEST = Math.max(0, ...SPECIES.map(({ girth, length }) => girth * length[1]));

/** What fish give way to in this tick. It is listed afresh each time, so it is not state. */
export interface Disturbances {
  counts: Uint8Array;
  /** MOST_PER_TILE entities for each tile. */
  bodies: Int32Array;
  /** By entity: where it will shortly be. */
  x: Float32Array;
  y: Float32Array;
  z: Float32Array;
  /** By entity: a multiple of each species' `shyness`, and the alarm that it raises, 0 to 1. */
  wariness: Float32Array;
  fright: Float32Array;
}

export function createDisturbances(capacity: number): Disturbances {
  return {
    counts: new Uint8Array(TILES * TILES),
    bodies: new Int32Array(TILES * TILES * MOST_PER_TILE),
    x: new Float32Array(capacity),
    y: new Float32Array(capacity),
    z: new Float32Array(capacity),
    wariness: new Float32Array(capacity),
    fright: new Float32Array(capacity),
  };
}

export function tileAt(x: number, z: number): number {
  return (
    (Math.floor(x / TILE_SIZE) & (TILES - 1)) + TILES * (Math.floor(z / TILE_SIZE) & (TILES - 1))
  );
}

/** Lists the diver, the boat and every large animal in the tiles from which they can be noticed. */
export function listDisturbances(world: World): void {
  const { Velocity, Diver, Outboard, Large, Hunter } = world.components;
  const { diver, boat, disturbances } = world;
  const { wariness, fright } = disturbances;
  const rate = (body: EntityId, alarm: number, wariest: number) => {
    fright[body] = alarm;
    wariness[body] = lerp(HARMLESS, wariest, alarm);
  };

  const speed = Math.hypot(Velocity.x[diver], Velocity.y[diver], Velocity.z[diver]);
  const animals = query(world, [Large]);
  rate(diver, smoothstep(DIVER_SPEED[0], DIVER_SPEED[1], speed), WARIEST.diver);
  rate(boat, Math.abs(Outboard.throttle[boat]), WARIEST.engine);
  for (const animal of animals) rate(animal, 0, HARMLESS);
  for (const hunter of query(world, [Hunter])) {
    if (Hunter.stage[hunter] === Stage.charge) rate(hunter, 1, WARIEST.hunter);
  }

  disturbances.counts.fill(0);
  if (!Diver.aboard[diver]) list(world, diver);
  list(world, boat);
  for (const animal of animals) list(world, animal);
}

function list(world: World, body: EntityId): void {
  const { Transform, Velocity, Collider } = world.components;
  const { counts, bodies, x, y, z, wariness } = world.disturbances;
  const rise = body === world.boat ? HULL_RISE : 0;
  x[body] = Transform.x[body] + Velocity.x[body] * ANTICIPATION;
  y[body] = Transform.y[body] + Velocity.y[body] * ANTICIPATION + rise;
  z[body] = Transform.z[body] + Velocity.z[body] * ANTICIPATION;

  const reach = Collider.radius[body] + WIDEST + SHYEST * wariness[body];
  const firstX = TILE_SIZE * Math.floor((x[body] - reach) / TILE_SIZE);
  const firstZ = TILE_SIZE * Math.floor((z[body] - reach) / TILE_SIZE);
  for (let north = 0; firstZ + north < z[body] + reach; north += TILE_SIZE) {
    for (let east = 0; firstX + east < x[body] + reach; east += TILE_SIZE) {
      const tile = tileAt(firstX + east, firstZ + north);
      if (counts[tile] < MOST_PER_TILE) bodies[MOST_PER_TILE * tile + counts[tile]++] = body;
    }
  }
}
