import type { EntityId } from "bitecs";
import type { World } from "../world";
import { HARMLESS, MOST_PER_TILE, tileAt } from "./disturbances";
import { LARGE_RADIUS, SPECIES } from "./species";

/** How hard it leaves what touches it: calmly, in its school's paces; in fright, in top speeds. */
const CALM_EFFORT = 4;
const FRIGHTENED_EFFORT = 2.2;
/** The share of that which goes sideways, so that it passes round a body instead of stalling. */
const SIDESTEP = 0.5;
/** Alarm is full from this share of the way into a fish's margin. */
const PANIC_DEPTH = 0.4;

/** Turns each thinking fish from the diver, the boat and large animals, and lets them alarm it. */
export function giveWay(world: World): void {
  const { thinkers, thinkerCount } = world.roster;
  for (let index = 0; index < thinkerCount; index++) noticeDisturbances(world, thinkers[index]);
}

export function noticeDisturbances(world: World, fish: EntityId): void {
  const { Transform, Collider, Fish } = world.components;
  const { counts, bodies, x, y, z, wariness } = world.disturbances;
  const { shyness } = SPECIES[Fish.species[fish]];
  const tile = tileAt(Transform.x[fish], Transform.z[fish]);
  for (let index = 0; index < counts[tile]; index++) {
    const body = bodies[MOST_PER_TILE * tile + index];
    const dx = Transform.x[fish] - x[body];
    const dy = Transform.y[fish] - y[body];
    const dz = Transform.z[fish] - z[body];
    const range = Collider.radius[body] + Collider.radius[fish] + shyness * wariness[body];
    if (dx * dx + dy * dy + dz * dz < range * range && body !== fish) shyFrom(world, fish, body);
  }
}

/** Large animals fear only the diver and the engine, and merely make room for each other. */
function shyFrom(world: World, fish: EntityId, body: EntityId): void {
  const { Transform, Velocity, Collider, Fish, Schooling, Urge, Nerves } = world.components;
  const { shyness, speed } = SPECIES[Fish.species[fish]];
  const dx = Transform.x[fish] - world.disturbances.x[body];
  const dy = Transform.y[fish] - world.disturbances.y[body];
  const dz = Transform.z[fish] - world.disturbances.z[body];
  const fearless =
    Collider.radius[fish] > LARGE_RADIUS && body !== world.diver && body !== world.boat;
  const margin = shyness * (fearless ? HARMLESS : world.disturbances.wariness[body]);
  const range = Collider.radius[body] + Collider.radius[fish] + margin;
  const squared = dx * dx + dy * dy + dz * dz;
  if (squared >= range * range || squared === 0) return;

  const distance = Math.sqrt(squared);
  const depth = Math.min(1, (range - distance) / margin);
  const fright = fearless ? 0 : world.disturbances.fright[body];
  const calmly = CALM_EFFORT * world.schools[Schooling.school[fish]].pace;
  const flight = (depth * Math.max(calmly, fright * FRIGHTENED_EFFORT * speed[1])) / distance;
  const side = Velocity.x[fish] * dz > Velocity.z[fish] * dx ? SIDESTEP : -SIDESTEP;
  Urge.x[fish] += (dx + side * dz) * flight;
  Urge.y[fish] += dy * flight;
  Urge.z[fish] += (dz - side * dx) * flight;
  Nerves.alarm[fish] = Math.max(Nerves.alarm[fish], fright * Math.min(1, depth / PANIC_DEPTH));
}
