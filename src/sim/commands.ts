import type { Pose } from "./math";
import { configureOcean } from "./ocean/ocean";
import { placeNamed } from "./places";
import type { ResumePoint } from "./report";
import type { SimSettings } from "./settings";
import type { World } from "./world";

export function applySettings(world: World, settings: SimSettings): void {
  world.settings = { ...settings };
  world.hour = settings.hour;
  configureOcean(world.ocean, settings);
}

export function goTo(world: World, where: string | Pose): void {
  const eye = typeof where === "string" ? placeNamed(where).eye : where;
  if (!eye) return;
  for (const at of [world.components.Transform, world.components.Previous]) {
    [at.x[world.camera], at.y[world.camera], at.z[world.camera]] = eye.position;
    at.yaw[world.camera] = eye.yaw;
    at.pitch[world.camera] = eye.pitch;
  }
}

export function resume(world: World, point: ResumePoint): void {
  goTo(world, point.diver);
}
