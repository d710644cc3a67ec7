import { clamp, type Vec3 } from "../../sim/math";
import { surfaceAt, type Ocean } from "../../sim/ocean/ocean";
import { addScaled, dot, normalised, scaled } from "../../sim/physics/vector";
import { floorAt } from "../../sim/terrain/terrain";
import type { Frame } from "../frame";
import { WATER_INDEX } from "../sky/daylight";
import type { Ink, Pen } from "./pen";

/** The rays stand in a row across the view: how many either side, and radians apart. */
const ROW = { half: 24, spacing: 0.022 };
/** Metres ahead: for each metre of water, so that they are seen whole, and the least and the most. */
const AHEAD = { perDepth: 1.35, least: 4, most: 16 };
/** Metres: of a ray in the air, of the longest in the water, and over which a slope is measured. */
const IN_AIR = 2.5;
const LONGEST = 40;
const SLOPE_STEP = 0.02;
const LANDING_STEPS = 4;

const SUNLIGHT: Ink = [1, 0.9, 0.3, 0.9];
const SURFACE: Ink = [1, 1, 1, 0.9];
const LANDING: Ink = [1, 0.25, 0.1, 1];

/** Rays of sun, bent by the simulation's waves and followed to the sand. Where they crowd, it is bright. */
export function sketchSunRays(pen: Pen, ocean: Ocean, { view: { eye }, daylight }: Frame): void {
  const { lightInAir, lightInWater } = daylight;
  const [sine, cosine] = [Math.sin(eye.yaw), Math.cos(eye.yaw)];
  const depth = ocean.level - floorAt(ocean.terrain, eye.x, eye.z);
  const ahead = clamp(AHEAD.perDepth * depth, AHEAD.least, AHEAD.most);
  const spacing = ROW.spacing * ahead;
  // The row is moved toward the sun, so that its rays pass in front of the eye.
  const middle: Vec3 = [eye.x + ahead * sine, eye.y, eye.z + ahead * cosine];
  const [x, , z] = addScaled(
    middle,
    lightInWater,
    Math.max(ocean.level - eye.y, 0) / lightInWater[1],
  );
  pen.showsThrough = 0.8;
  let last: Vec3 | undefined;
  for (let ray = -ROW.half; ray <= ROW.half; ray++) {
    const [east, north] = [x + ray * spacing * cosine, z - ray * spacing * sine];
    const entry: Vec3 = [east, surfaceAt(ocean, east, north), north];
    if (entry[1] < floorAt(ocean.terrain, east, north)) continue;
    const landing = landingOf(ocean, entry, refracted(lightInAir, normalAt(ocean, entry)));
    pen.line(addScaled(entry, lightInAir, IN_AIR), entry, SUNLIGHT, 2);
    pen.line(entry, landing, SUNLIGHT, 2);
    pen.dot(landing, LANDING, 8);
    if (last) pen.line(last, entry, SURFACE, 2.5);
    last = entry;
  }
}

function normalAt(ocean: Ocean, [x, , z]: Vec3): Vec3 {
  const riseAlong = (east: number, north: number) =>
    surfaceAt(ocean, x + east, z + north) - surfaceAt(ocean, x - east, z - north);
  return normalised([-riseAlong(SLOPE_STEP, 0), 2 * SLOPE_STEP, -riseAlong(0, SLOPE_STEP)]);
}

/** Snell's law: the way that light goes on, from a sun in this direction. */
function refracted(toSun: Vec3, normal: Vec3): Vec3 {
  const inAir = dot(toSun, normal);
  const inWater = Math.sqrt(1 - (1 - inAir * inAir) / WATER_INDEX ** 2);
  return addScaled(scaled(toSun, -1 / WATER_INDEX), normal, inAir / WATER_INDEX - inWater);
}

function landingOf({ terrain }: Ocean, entry: Vec3, way: Vec3): Vec3 {
  let landing = entry;
  for (let step = 0; step < LANDING_STEPS; step++) {
    const drop = entry[1] - floorAt(terrain, landing[0], landing[2]);
    landing = addScaled(entry, way, Math.min(drop / -way[1], LONGEST));
  }
  return landing;
}
