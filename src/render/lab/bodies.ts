import { query, type EntityId } from "bitecs";
import { PERCEPTION } from "../../sim/life/constants";
import type { Vec3 } from "../../sim/math";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { placementOf } from "../interpolation";
import type { Ink, Pen } from "./pen";

/** Alarm under this does not show. */
const CALM = 0.03;
const WHITE: Ink = [1, 1, 1, 0.95];
const FAINT: Ink = [1, 1, 1, 0.45];

/** A body that has been picked, with what acts on it. Each arrow is drawn as long in metres as it is. */
export interface Picked {
  entity: EntityId;
  neighbours: EntityId[];
  arrows: { way: Vec3; ink: Ink }[];
}

function placeOf(world: World, body: EntityId, { blend }: Frame): Vec3 {
  const { x, y, z } = placementOf(world, body, blend);
  return [x, y, z];
}

export function sketchPicked(pen: Pen, world: World, picked: Picked, frame: Frame): void {
  const { entity, neighbours, arrows } = picked;
  if (entity === world.camera) return;
  const place = placeOf(world, entity, frame);
  pen.showsThrough = 0.85;
  pen.ring(place, Math.max(world.components.Collider.radius[entity], 0.06), WHITE, 2.5);
  if (neighbours.length > 0) pen.ring(place, PERCEPTION, FAINT);
  for (const other of neighbours) {
    pen.line(place, placeOf(world, other, frame), FAINT, 1);
    pen.dot(placeOf(world, other, frame), WHITE, 5);
  }
  for (const { way, ink } of arrows) pen.arrow(place, way, ink);
}

/** A dot on each frightened fish, from yellow for unease to red for full flight. */
export function sketchAlarm(pen: Pen, world: World, frame: Frame): void {
  const { Nerves } = world.components;
  for (const fish of query(world, [Nerves])) {
    const alarm = Nerves.alarm[fish];
    if (alarm > CALM) pen.dot(placeOf(world, fish, frame), [1, 1 - alarm, 0.1, 1], 4 + 6 * alarm);
  }
}
