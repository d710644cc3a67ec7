import { TICK } from "../../src/sim/constants";
import type { Goal } from "../../src/sim/expedition/goal";
import { expeditionReadingsOf, type ExpeditionReadings } from "../../src/sim/expedition/readings";
import { sonarOf } from "../../src/sim/expedition/sonar";
import type { GameEvent } from "../../src/sim/events";
import type { Intent } from "../../src/sim/intent";
import { clamp, wrapAngle, type Vec3 } from "../../src/sim/math";
import { readingsOf } from "../../src/sim/report";
import type { World } from "../../src/sim/world";
import { lookToward } from "./passages";
import { press } from "./setup";

/** Ticks between looks at the readings: about a person's reaction time. */
const GLANCE = 12;
/** Metres from a mark: nearer than `dive` it leaves the boat, and beyond `sail` it goes back. */
const RANGE = { dive: 10, sail: 36 };
/** Seconds of air with which it turns for the boat. */
const RESERVE = 45;
/** Ticks of going astern after the boat has stuck, and the m/s below which it has. */
const BACKING_TICKS = 150;
const STUCK_SPEED = 0.4;
/** Metres of depth within which a swimmer who has stuck, as among the jetty's braces, ducks. */
const AWASH = 0.5;
/** Metres of water below which it slows down, and soundings that it looks ahead. */
const SHOAL = { depth: 1, soundings: 5 };

/**
 * Plays through intents alone, knowing only what the HUD shows, until the goal is of the `last`
 * kind or the seconds have run out. Returns what happened, in order.
 */
export function playExpedition(
  world: World,
  last: Goal["kind"],
  mostSeconds: number,
): GameEvent["kind"][] {
  const story: GameEvent["kind"][] = [];
  const hold = (ticks: number, intent: () => Partial<Intent>) => {
    for (let tick = 0; tick < ticks; tick++) {
      press(world, intent());
      story.push(...world.events.map(({ kind }) => kind));
    }
  };
  let stalledTicks = 0;

  function swimTo(point: Vec3): void {
    const from = readingsOf(world).position;
    hold(GLANCE, () => ({ ...lookToward(world, point), forward: 1 }));
    const [x, , z] = readingsOf(world).position;
    const isAtSurface = readingsOf(world).depth < AWASH;
    const speed = Math.hypot(x - from[0], z - from[2]) / (GLANCE * TICK);
    stalledTicks = isAtSurface && speed < STUCK_SPEED ? stalledTicks + GLANCE : 0;
    if (stalledTicks > BACKING_TICKS) hold(BACKING_TICKS, () => ({ up: -1, right: 1 }));
  }

  function sail({ goal }: ExpeditionReadings): void {
    const { heading, boatSpeed } = readingsOf(world);
    stalledTicks = boatSpeed < STUCK_SPEED ? stalledTicks + GLANCE : 0;
    if (stalledTicks > BACKING_TICKS) {
      hold(BACKING_TICKS, () => ({ forward: -1 }));
      hold(BACKING_TICKS, () => ({ forward: 0.6, right: 1 }));
      stalledTicks = 0;
      return;
    }
    const shallowest = Math.min(...sonarOf(world).profile.slice(0, SHOAL.soundings));
    const right = clamp(2 * wrapAngle(goal.bearing - heading), -1, 1);
    hold(GLANCE, () => ({ forward: shallowest < SHOAL.depth ? 0.5 : 1, right }));
  }

  while (world.tick * TICK < mostSeconds) {
    const readings = expeditionReadingsOf(world);
    const { goal, action, air, boat } = readings;
    const isOnSurface = goal.kind === "beacon";
    if (goal.kind === last) break;

    const wantsBoat = isOnSurface || goal.distance > RANGE.sail || air.secondsLeft < RESERVE;
    const wanted = {
      readBeacon: true,
      takePiece: true,
      openChest: true,
      dive: !isOnSurface && goal.distance < RANGE.dive && air.left === 1,
      board: wantsBoat,
    };
    if (action && wanted[action as keyof typeof wanted]) hold(1, () => ({ interact: true }));
    else if (world.mode === "helm") sail(readings);
    else swimTo(wantsBoat ? boat.position : goal.position);
  }
  return story;
}
