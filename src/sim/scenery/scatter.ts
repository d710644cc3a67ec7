import { obstaclesNear, type Obstacle } from "../collision/obstacles";
import { clamp, lerp, TAU, type Vec3 } from "../math";
import { nextRandom, randomBetween, type Random } from "../random";
import { floorAt, SITES } from "../terrain/terrain";
import { isCrowded } from "./crowd";
import { LAYOUT, locate, randomPointAround, type MapPoint, type ScatterRule } from "./layout";
import type { Landscape, Prop } from "./scenery";
import { rockTopAt, seatOnGround, seatOnRock, type Seat } from "./seat";

/** A rule gives up after this many colonies for each prop asked of it: the seed left no room. */
const PATIENCE = 12;
/** Places tried for each member of a colony. */
const TRIES = 3;
/** Multiples of a rock's radius between which colonies start: on it, and round its foot. */
const ON_ROCK = [0, 0.95];
const ROUND_ROCK = [0.95, 1.35];
/** How much brighter or darker than its colony one prop may be. */
const SHADE = 0.1;

const CLEARINGS = LAYOUT.clearings.map(({ site, at, to = at, radius }) => {
  return { from: locate({ site, at }), to: locate({ site, at: to }), radius };
});

interface Colony {
  centre: MapPoint;
  model: string;
  /** 0 to 1: chooses among a model's tints. */
  hue: number;
  /** The solids within its reach. */
  rocks: Obstacle[];
}

/** Yields a rule's props one by one. Each must be added to the landscape before the next is drawn. */
export function* scatter(landscape: Landscape, rule: ScatterRule, random: Random): Generator<Prop> {
  const hosts = hostsOf(landscape, rule);
  if (rule.on !== "ground" && hosts.length === 0) return;

  let placed = 0;
  for (let round = 0; round < PATIENCE * rule.count && placed < rule.count; round++) {
    const colony = foundColony(landscape, rule, hosts, random);
    if (!colony) continue;
    const size = Math.round(randomBetween(random, rule.colony.size[0], rule.colony.size[1]));
    const goal = Math.min(rule.count, placed + size);
    for (let tries = TRIES * size; tries > 0 && placed < goal; tries--) {
      const prop = growProp(landscape, rule, colony, random);
      if (!prop) continue;
      placed++;
      yield prop;
    }
  }
}

/** The solids in a rule's area, listed once for each square metre or so that they cover. */
function hostsOf({ obstacles }: Landscape, rule: ScatterRule): Obstacle[] {
  const { x, z } = locate(rule);
  return obstacles.flatMap((rock) => {
    const distance = Math.hypot(rock.frame.origin[0] - x, rock.frame.origin[2] - z);
    if (distance < rule.distance[0] || distance > rule.distance[1]) return [];
    return Array<Obstacle>(Math.ceil(radiusOf(rock) ** 2)).fill(rock);
  });
}

function radiusOf({ model, scale }: Obstacle): number {
  return LAYOUT.models[model].radius * scale;
}

function foundColony(
  landscape: Landscape,
  rule: ScatterRule,
  hosts: Obstacle[],
  random: Random,
): Colony | undefined {
  let centre = randomPointAround(random, locate(rule), rule.distance);
  if (rule.on !== "ground") {
    const host = hosts[Math.floor(nextRandom(random) * hosts.length)];
    const [x, , z] = host.frame.origin;
    const ring = (rule.on === "rock" ? ON_ROCK : ROUND_ROCK).map((radii) => radii * radiusOf(host));
    centre = randomPointAround(random, { x, z }, ring);
  }
  if (!suitsRule(landscape, rule, centre)) return undefined;
  const rocks = obstaclesNear(landscape.obstacles, centre.x, centre.z, rule.colony.radius);
  return { centre, rocks, model: chooseModel(rule, random), hue: nextRandom(random) };
}

function growProp(
  landscape: Landscape,
  rule: ScatterRule,
  colony: Colony,
  random: Random,
): Prop | undefined {
  const model = rule.colony.mixed ? chooseModel(rule, random) : colony.model;
  const traits = LAYOUT.models[model];
  const point = randomPointAround(random, colony.centre, [0, rule.colony.radius]);
  const scale = lerp(rule.scale[0], rule.scale[1], nextRandom(random) ** 1.5);
  const radius = traits.radius * scale;
  const crowd = landscape.shapes[model] ? landscape.solidCrowd : landscape.plantCrowd;
  if (!suitsRule(landscape, rule, point) || inClearing(point, radius)) return undefined;
  if (isCrowded(crowd, point.x, point.z, radius, rule.spacing)) return undefined;

  const seat = findSeat(landscape, rule, colony, point, model, scale);
  if (!seat || seat.position[1] + traits.height * scale > (rule.ceiling ?? Infinity))
    return undefined;

  const yaw = randomBetween(random, 0, TAU);
  const [x, y, z] = seat.normal;
  const lean = (fall: number) =>
    traits.followsSlope * Math.atan2(fall, y) + randomBetween(random, -traits.tilt, traits.tilt);
  const tints = traits.tints ?? [[1, 1, 1]];
  const shade = 1 + randomBetween(random, -SHADE, SHADE);
  return {
    model,
    position: seat.position,
    yaw,
    pitch: -lean(x * Math.sin(yaw) + z * Math.cos(yaw)),
    roll: lean(x * Math.cos(yaw) - z * Math.sin(yaw)),
    scale,
    tint: tints[Math.floor(colony.hue * tints.length)].map((value) => value * shade) as Vec3,
  };
}

function findSeat(
  { terrain, shapes }: Landscape,
  rule: ScatterRule,
  { rocks }: Colony,
  point: MapPoint,
  model: string,
  scale: number,
): Seat | undefined {
  const traits = LAYOUT.models[model];
  if (rule.on === "rock") return seatOnRock(terrain, rocks, point, traits, scale);
  const smothered = !shapes[model] && rockTopAt(terrain, rocks, point.x, point.z) !== undefined;
  return smothered ? undefined : seatOnGround(terrain, point, traits, scale);
}

function chooseModel({ models }: ScatterRule, random: Random): string {
  const chances = Object.entries(models);
  let left = nextRandom(random) * chances.reduce((sum, [, chance = 0]) => sum + chance, 0);
  for (const [model, chance = 0] of chances) {
    left -= chance;
    if (left < 0) return model;
  }
  return chances[0][0];
}

function suitsRule({ terrain }: Landscape, rule: ScatterRule, { x, z }: MapPoint): boolean {
  const { floor, offSites } = rule;
  const y = floorAt(terrain, x, z);
  if (floor && (y < floor[0] || y > floor[1])) return false;
  if (offSites === undefined) return true;
  return SITES.every((site) => Math.hypot(site.x - x, site.z - z) > site.radius + offSites);
}

function inClearing({ x, z }: MapPoint, radius: number): boolean {
  return CLEARINGS.some(({ from, to, radius: width }) => {
    const dx = to.x - from.x;
    const dz = to.z - from.z;
    const along = clamp(((x - from.x) * dx + (z - from.z) * dz) / (dx * dx + dz * dz || 1), 0, 1);
    return (from.x + along * dx - x) ** 2 + (from.z + along * dz - z) ** 2 < (width + radius) ** 2;
  });
}
