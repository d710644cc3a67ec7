import type { Vec3 } from "./math";
import type { World } from "./world";

export const EVENT_KINDS = [
  "splash",
  "board",
  "surface",
  "bump",
  "beacon",
  "piece",
  "coin",
  "locked",
  "chest",
  "lowAir",
  "rescued",
  "grab",
  "release",
] as const;

/** Something that happened in the last tick, for quests, sound, captions and notices to answer. */
export interface GameEvent {
  kind: (typeof EVENT_KINDS)[number];
  position: Vec3;
}

export function announce(world: World, kind: GameEvent["kind"], position: Vec3): void {
  world.events.push({ kind, position });
}

export function clearEvents(world: World): void {
  world.events.length = 0;
  world.quests.effects.length = 0;
}
