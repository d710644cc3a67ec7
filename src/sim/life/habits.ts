import type { EntityId } from "bitecs";
import { bottomAt } from "../collision/bottom";
import { TICK } from "../constants";
import { TAU } from "../math";
import type { World } from "../world";
import { SPECIES } from "./species";

/** The hours between which the reef is awake. */
const DAY = { from: 5.5, to: 18.75 };
/** The alarm at which a reef fish ducks into cover. */
const DUCKING_ALARM = 0.15;
/** In cover, a cloud of fish keeps this share of its height. */
const HUDDLE = 0.2;

/** Something done for a share of every period, in seconds. */
interface Routine {
  period: number;
  share: number;
  /** The share of the period over which different animals are out of step. */
  spread: number;
}
const GRAZING: Routine = { period: 16, share: 0.5, spread: 1 };
const BREATHING: Routine = { period: 130, share: 0.27, spread: 0.5 };
const PEERING: Routine = { period: 40, share: 0.4, spread: 1 };

/** m/s below which a diver is still, and metres from which and to which the curious then come. */
const STILL = 0.2;
const CURIOSITY = { from: 6, to: 1.6 };

export function isAsleep(world: World, fish: EntityId): boolean {
  if (world.hour > DAY.from && world.hour < DAY.to) return false;
  const { habit } = SPECIES[world.components.Fish.species[fish]];
  return habit === "reef" || habit === "graze";
}

export function isGrazing(world: World, fish: EntityId): boolean {
  const { habit } = SPECIES[world.components.Fish.species[fish]];
  return habit === "graze" && isDue(world, fish, GRAZING) && !isAsleep(world, fish);
}

export function isSurfacing(world: World, fish: EntityId): boolean {
  const { habit } = SPECIES[world.components.Fish.species[fish]];
  return habit === "breathe" && isDue(world, fish, BREATHING);
}

/** Moves a fish's target to suit what it is doing: hiding, feeding, breathing or being nosy. */
export function applyHabit(world: World, fish: EntityId): void {
  const { Fish, Nerves, Target } = world.components;
  const { habit, curious } = SPECIES[Fish.species[fish]];
  const ducking = habit === "reef" && Nerves.alarm[fish] > DUCKING_ALARM;
  if (ducking || isAsleep(world, fish) || isGrazing(world, fish)) lowerToBottom(world, fish);
  else if (isSurfacing(world, fish)) Target.y[fish] = world.ocean.level + 1;
  else if (curious && isDue(world, fish, PEERING)) drawToDiver(world, fish);
}

function isDue(world: World, fish: EntityId, { period, share, spread }: Routine): boolean {
  const periods =
    (world.tick * TICK) / period + (spread * world.components.Schooling.phase[fish]) / TAU;
  return periods - Math.floor(periods) > 1 - share;
}

function lowerToBottom(world: World, fish: EntityId): void {
  const { Collider, Schooling, Target } = world.components;
  const over = Collider.radius[fish] + HUDDLE * Math.abs(Schooling.y[fish]);
  Target.y[fish] = Math.min(
    Target.y[fish],
    bottomAt(world.bottom, Target.x[fish], Target.z[fish]) + over,
  );
}

function drawToDiver(world: World, fish: EntityId): void {
  const { Transform, Velocity, Collider, Diver, Target } = world.components;
  const { diver } = world;
  const squaredSpeed = Velocity.x[diver] ** 2 + Velocity.y[diver] ** 2 + Velocity.z[diver] ** 2;
  if (Diver.aboard[diver] || squaredSpeed > STILL * STILL) return;
  const dx = Target.x[fish] - Transform.x[diver];
  const dy = Target.y[fish] - Transform.y[diver];
  const dz = Target.z[fish] - Transform.z[diver];
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
  const closest = CURIOSITY.to + 2 * Collider.radius[fish];
  if (distance > CURIOSITY.from || distance < closest) return;
  const share = 1 - closest / distance;
  Target.x[fish] -= dx * share;
  Target.y[fish] -= dy * share;
  Target.z[fish] -= dz * share;
}
