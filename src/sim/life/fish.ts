import { query, removeEntity, type EntityId } from "bitecs";
import { TICK } from "../constants";
import { clamp, TAU, type Vec3 } from "../math";
import { setVector, spawn } from "../physics/body";
import { directionOf, lengthOf, scaled, subtract } from "../physics/vector";
import { createRandom, nextRandom, randomBetween, type Random } from "../random";
import type { World } from "../world";
import { putInOpenWater } from "./open-water";
import { POPULATIONS } from "./schools";
import { SPECIES } from "./species";
import { findTarget } from "./target";

export const MAX_FISH = 100_000;

/** The first of the seed's random streams that fish use, one each. */
const FISH_STREAM = 1000;
const GOLDEN_RATIO = 0.6180339887498949;
/** A fish's collider, as a share of its length. */
const GIRTH = 0.35;
/** A school's height as a share of its width. */
const FLATNESS = 0.6;

const TOTAL_SHARE = POPULATIONS.reduce((sum, { share }) => sum + share, 0);

/** Adds or removes fish until there are as many as `wanted`. Those that remain are not disturbed. */
export function stockFish(world: World, wanted: number): void {
  const count = clamp(Math.round(wanted), 0, MAX_FISH);
  const living = Array.from(query(world, [world.components.Fish]));
  if (count === living.length) return;
  for (const fish of living.slice(count)) removeEntity(world, fish);

  const firstSchools = POPULATIONS.map((population) =>
    world.schools.findIndex((school) => school.population === population),
  );
  const members = POPULATIONS.map(() => 0);
  for (let index = 0; index < count; index++) {
    const chosen = choosePopulation(index, members);
    const member = members[chosen]++;
    if (index < living.length) continue;
    const { schools } = POPULATIONS[chosen];
    const random = createRandom(world.seed, FISH_STREAM + index);
    spawnFish(
      world,
      firstSchools[chosen] + (member % schools),
      Math.floor(member / schools),
      random,
    );
  }
}

/** Golden-ratio steps deal the fish out evenly, so that the shares hold for any number of them. */
function choosePopulation(index: number, members: number[]): number {
  let left = ((index * GOLDEN_RATIO) % 1) * TOTAL_SHARE;
  let chosen = 0;
  while (left >= POPULATIONS[chosen].share) left -= POPULATIONS[chosen++].share;
  const { schools, most = Infinity } = POPULATIONS[chosen];
  return members[chosen] < schools * most ? chosen : 0;
}

/** `rank` counts the fish that joined this school before it. */
function spawnFish(world: World, school: number, rank: number, random: Random): void {
  const { Transform, Previous, Velocity, Steering, Collider, Fish, Schooling } = world.components;
  const fish = spawn(world, [Transform, Previous, Velocity, Steering, Collider, Fish, Schooling]);
  const { species } = world.schools[school];
  const [shortest, longest] = SPECIES[species].length;
  Fish.species[fish] = species;
  Fish.length[fish] = randomBetween(random, shortest, longest);
  Fish.tailPhase[fish] = randomBetween(random, 0, TAU);
  Collider.radius[fish] = GIRTH * Fish.length[fish];
  joinSchool(world, fish, school, rank, random);
  fallIn(world, fish);
}

/** Each newcomer takes a place on the outside, so a school is as dense whatever its size. */
function joinSchool(
  world: World,
  fish: EntityId,
  school: number,
  rank: number,
  random: Random,
): void {
  const { Schooling } = world.components;
  const { spacing, stretch, pace } = world.schools[school].population;
  const volume = (rank + 1) * spacing ** 3;
  const radius = Math.cbrt(volume / ((4 / 3) * Math.PI * FLATNESS * stretch));
  const pitch = Math.asin(randomBetween(random, -1, 1));
  const [x, y, z] = scaled(directionOf(randomBetween(random, 0, TAU), pitch), radius);
  // The difference of two draws is usually small, which tapers the school at both ends.
  const behind = (nextRandom(random) - nextRandom(random)) * 2 * (stretch - 1) * radius;

  Schooling.school[fish] = school;
  Schooling.lag[fish] = behind / pace;
  Schooling.phase[fish] = randomBetween(random, 0, TAU);
  setVector(Schooling, fish, [x, y * FLATNESS, z]);
}

/** Puts a fish in its place, already swimming with the rest. */
function fallIn(world: World, fish: EntityId): void {
  const { Transform, Velocity, Steering, Fish } = world.components;
  const now: Vec3 = [0, 0, 0];
  const inASecond: Vec3 = [0, 0, 0];
  findTarget(world, fish, world.tick * TICK, now);
  findTarget(world, fish, world.tick * TICK + 1, inASecond);
  const way = subtract(inASecond, now);
  const [slowest, fastest] = SPECIES[Fish.species[fish]].speed;

  Transform.yaw[fish] = Steering.heading[fish] = Math.atan2(way[0], way[2]);
  Fish.speed[fish] = Steering.speed[fish] = clamp(lengthOf(way), slowest, fastest);
  setVector(Velocity, fish, scaled(directionOf(Transform.yaw[fish], 0), Fish.speed[fish]));
  setVector(Transform, fish, now);
  putInOpenWater(world, fish);
}
