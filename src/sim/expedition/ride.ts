import { hasComponent, type EntityId } from "bitecs";
import { aimView } from "../camera/camera";
import { TICK } from "../constants";
import { trimNeutral } from "../diver/diver";
import { announce } from "../events";
import { speciesOf } from "../life/species";
import { lerp, wrapAngle, type Vec3 } from "../math";
import { addComponents, dropComponent, frameOf, setVector, vectorOf } from "../physics/body";
import { easing } from "../physics/easing";
import { toWorld } from "../physics/frame";
import {
  addScaled,
  directionOf,
  distanceBetween,
  lengthOf,
  normalised,
  scaled,
  subtract,
} from "../physics/vector";
import type { World } from "../world";
import { LOW_AIR } from "../diver/air";
import { isWithinReach } from "./discover";

/** Metres from the manta's middle within which it can be held, and at which the grip is lost. */
const REACH = 5.5;
const LOST_GRIP = 8;
/** The rider's eye in the manta's frame, in metres: over its tail, with both wings in view. */
const SADDLE: Vec3 = [0, 1.25, -2];
/** Per second: how quickly the rider closes on the saddle, and takes up the manta's way. */
const PULL_RATE = 1.5;
const GRIP_RATE = 6;
/** How a new rider's view settles: for how many seconds, at what rate, and to what pitch. */
const SETTLING = { time: 2.5, rate: 1.4, pitch: -0.25 };
/** m/s: carrying a rider, coming to meet a diver, and circling one. */
const PACE = { carrying: 2.8, coming: 1.8, circling: 1 };
/** The ring on which it circles a diver, in metres, and the radians ahead on it that it aims. */
const CIRCLE = { radius: 5, below: 1.2, lead: 0.8 };
/** Metres from a point of the tour at which it makes for the next: its turning circle, or more. */
const ROUNDING = 7;

export function isRiding(world: World): boolean {
  return hasComponent(world, world.diver, world.components.Rider);
}

export function mountInReach(world: World): EntityId | undefined {
  if (world.mode !== "swim" || world.components.Air.left[world.diver] <= LOW_AIR) return undefined;
  return findMount(world, isInReach);
}

/** It joins its tour at the point after the nearest. */
export function takeHold(world: World, manta: EntityId): void {
  const { Transform, Rider } = world.components;
  const position = vectorOf(Transform, manta);
  const { tour } = world.expedition;
  const gaps = tour.map((point) => distanceBetween(point, position));
  addComponents(world, world.diver, [Rider]);
  Rider.mount[world.diver] = manta;
  Rider.waypoint[world.diver] = (gaps.indexOf(Math.min(...gaps)) + 1) % tour.length;
  announce(world, "grab", position);
}

export function letGo(world: World, diver: EntityId): void {
  dismount(world, diver);
  announce(world, "release", vectorOf(world.components.Transform, diver));
}

/** Lets go without a sound, as a command does. */
export function dismount(world: World, diver: EntityId): void {
  dropComponent(world, diver, world.components.Rider);
}

/** Overrides the urges of a manta that is ridden, or that has a diver to meet. */
export function guideManta(world: World): void {
  for (const rider of world.queries.riders) followTour(world, rider);
  if (isRiding(world)) return;
  const eye = vectorOf(world.components.Transform, world.diver);
  if (
    world.mode !== "swim" ||
    distanceBetween(eye, world.expedition.tour[0]) > world.content.expedition.ride.reach
  )
    return;
  const manta = findMount(world);
  if (manta !== undefined) circleDiver(world, manta);
}

/** Sets each rider's velocity, so that the diver's own collisions still keep it out of solids. */
export function carryRiders(world: World): void {
  const { riders } = world.queries;
  for (let index = riders.length - 1; index >= 0; index--) carry(world, riders[index]);
}

function carry(world: World, diver: EntityId): void {
  const { Transform, Velocity, Rider, Air } = world.components;
  const manta = Rider.mount[diver];
  const gap = subtract(toWorld(frameOf(world, manta), SADDLE), vectorOf(Transform, diver));
  if (Air.left[diver] <= LOW_AIR || lengthOf(gap) > LOST_GRIP) {
    letGo(world, diver);
    return;
  }
  trimNeutral(world, diver);
  Rider.time[diver] += TICK;
  if (diver === world.diver && world.mode === "swim") turnViewWith(world, manta);
  const wanted = addScaled(vectorOf(Velocity, manta), gap, PULL_RATE);
  const velocity = vectorOf(Velocity, diver);
  setVector(Velocity, diver, addScaled(velocity, subtract(wanted, velocity), easing(GRIP_RATE)));
}

/** At first the view swings round to look over the manta's back. Then it only turns as that does. */
function turnViewWith(world: World, manta: EntityId): void {
  const { Transform, Fish, Rider } = world.components;
  const { yaw, pitch } = Transform;
  const { diver } = world;
  const share = Rider.time[diver] < SETTLING.time ? easing(SETTLING.rate) : 0;
  const turn = Fish.turnRate[manta] * TICK + share * wrapAngle(yaw[manta] - yaw[diver]);
  aimView(world, yaw[diver] + turn, lerp(pitch[diver], SETTLING.pitch, share));
}

/** The first manta, or the first that `suits`. */
function findMount(world: World, suits?: typeof isInReach): EntityId | undefined {
  for (const animal of world.queries.largeAnimals) {
    const isMount = speciesOf(world, animal).name === world.content.expedition.ride.species;
    if (isMount && (!suits || suits(world, animal))) return animal;
  }
  return undefined;
}

function isInReach(world: World, manta: EntityId): boolean {
  return isWithinReach(world, manta, REACH);
}

function followTour(world: World, rider: EntityId): void {
  const { Transform, Rider } = world.components;
  const manta = Rider.mount[rider];
  const { tour } = world.expedition;
  const way = subtract(tour[Rider.waypoint[rider]], vectorOf(Transform, manta));
  if (Math.hypot(way[0], way[2]) < ROUNDING) {
    Rider.waypoint[rider] = (Rider.waypoint[rider] + 1) % tour.length;
  }
  urge(world, manta, way, PACE.carrying);
}

/** It makes for a point on the ring that is ahead of it, which brings it in on a spiral. */
function circleDiver(world: World, manta: EntityId): void {
  const { Transform } = world.components;
  const [eye, position] = [vectorOf(Transform, world.diver), vectorOf(Transform, manta)];
  const away = subtract(position, eye);
  const ahead = directionOf(Math.atan2(away[0], away[2]) + CIRCLE.lead, 0);
  const target = addScaled([eye[0], eye[1] - CIRCLE.below, eye[2]], ahead, CIRCLE.radius);
  const pace = lengthOf(away) > REACH ? PACE.coming : PACE.circling;
  urge(world, manta, subtract(target, position), pace);
}

function urge(world: World, manta: EntityId, way: Vec3, pace: number): void {
  const { Urge, Nerves } = world.components;
  setVector(Urge, manta, scaled(normalised(way), pace));
  Nerves.alarm[manta] = 0;
}
