import { query, type EntityId } from "bitecs";
import { TICK } from "../constants";
import { announce } from "../events";
import { vectorOf } from "../physics/body";
import { distanceBetween } from "../physics/vector";
import type { World } from "../world";
import { isFound } from "./expedition";
import { isInSight } from "../collision/sight";

/** Seconds after which nothing answers a discovery any more. */
export const LONG_AGO = 600;
/** Metres from the eye within which a pickup is touched. */
const TOUCH = 1.6;
/** Metres over the map within which a beacon wakes by itself. */
const BEACON_WAKING = 7;

export function discover(
  world: World,
  entity: EntityId,
  kind: "beacon" | "piece" | "coin" | "chest",
): void {
  const { Transform, Find } = world.components;
  Find.found[entity] = 1;
  announce(world, kind, vectorOf(Transform, entity));
}

/** Whether the diver is this near something, with no wall between. */
export function isWithinReach(world: World, entity: EntityId, reach: number): boolean {
  const { Transform } = world.components;
  const [eye, place] = [vectorOf(Transform, world.diver), vectorOf(Transform, entity)];
  return distanceBetween(place, eye) < reach && isInSight(world, eye, place);
}

/** Metres over the map from the diver, whatever the heights. */
export function rangeTo({ components: { Transform }, diver }: World, entity: EntityId): number {
  const { x, z } = Transform;
  return Math.hypot(x[entity] - x[diver], z[entity] - z[diver]);
}

export function touchPickups(world: World): void {
  if (world.mode !== "swim") return;
  const { Coin, Piece } = world.components;
  const isTouched = (entity: EntityId) =>
    !isFound(world, entity) && isWithinReach(world, entity, TOUCH);
  for (const coin of query(world, [Coin])) {
    if (isTouched(coin)) discover(world, coin, "coin");
  }
  for (const piece of query(world, [Piece])) {
    if (isTouched(piece)) discover(world, piece, "piece");
  }
}

export function wakeBeacons(world: World): void {
  if (world.mode === "free") return;
  for (const beacon of query(world, [world.components.Beacon])) {
    const wakes = !isFound(world, beacon) && rangeTo(world, beacon) < BEACON_WAKING;
    if (wakes) discover(world, beacon, "beacon");
  }
}

/** Counts the time played, and the time since each discovery. */
export function ageDiscoveries(world: World): void {
  const { Find } = world.components;
  world.expedition.ticksPlayed++;
  for (const entity of query(world, [Find])) {
    if (Find.found[entity]) Find.age[entity] = Math.min(LONG_AGO, Find.age[entity] + TICK);
  }
}
