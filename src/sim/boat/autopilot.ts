import { addComponents } from "../physics/body";
import { locate } from "../terrain/map-point";
import type { World } from "../world";
import { moorBoat, spawnBoat } from "./boat";

/** Metres from a point of its route at which a boat turns for the next. */
const ROUNDING = 6;

/** Launches the `boats` of `assets/scenery.json`. One with no route lies at anchor. */
export function launchBoats(world: World): void {
  const { Hull, Autopilot } = world.components;
  world.content.scenery.boats.forEach((entry, index) => {
    const boat = spawnBoat(world, world.hull);
    moorBoat(world, boat, { ...locate(world.terrain, entry), yaw: entry.yaw });
    Hull.anchored[boat] = Number(entry.route.length === 0);
    if (Hull.anchored[boat]) return;
    addComponents(world, boat, [Autopilot]);
    Autopilot.route[boat] = index;
  });
}

/** Steers each body for the next point of its route, and round again after the last. */
export function followRoutes(world: World): void {
  const { Transform, Steering, Autopilot } = world.components;
  for (const body of world.queries.autopilots) {
    const { site, route, speed } = world.content.scenery.boats[Autopilot.route[body]];
    const { x, z } = locate(world.terrain, { site, at: route[Autopilot.point[body]] });
    const east = x - Transform.x[body];
    const north = z - Transform.z[body];
    Steering.heading[body] = Math.atan2(east, north);
    Steering.speed[body] = speed;
    if (Math.hypot(east, north) > ROUNDING) continue;
    Autopilot.point[body] = (Autopilot.point[body] + 1) % route.length;
  }
}
