import { goTo } from "../../src/sim/commands";
import type { Vec3 } from "../../src/sim/math";
import type { World } from "../../src/sim/world";
import { distance, minus, place, positionOf, propNamed } from "./geometry";
import { press } from "./setup";

/** Metres from the eye to a corner of a 16:9 near plane 0.25 m ahead, at 122 degrees. */
const HALF_WIDTH = 0.25 * Math.tan((61 * Math.PI) / 180);
export const LENS_REACH = Math.hypot(0.25, HALF_WIDTH, (HALF_WIDTH * 9) / 16);

/** Ways through the landmarks, as points in each model's own space. */
export const PASSAGES: Record<string, { model: string; points: Vec3[] }> = {
  breach: {
    model: "wreck",
    points: [
      [7, 1.6, 1.7],
      [3, 1.6, 1.7],
      [0, 1.4, 1.5],
      [1.5, 1.25, -1.6],
    ],
  },
  hatch: {
    model: "wreck",
    points: [
      [-1.5, 6, 1.55],
      [-0.85, 3.5, 1.55],
      [0, 1.4, 1.5],
    ],
  },
  arch: {
    model: "rock-arch",
    points: [
      [0, 2, -4],
      [0, 2, 4],
    ],
  },
  tunnel: {
    model: "cave",
    points: [
      [0, 1.6, -20],
      [0, 1.6, -14],
      [4.3, 1.6, -9.5],
      [4, 1.6, -6.8],
      [0, 1.9, 0],
      [-1.7, 1.6, 8.6],
      [0, 1.6, 14],
      [0, 1.6, 19],
    ],
  },
  skylight: {
    model: "cave",
    points: [
      [0, 10.5, 0],
      [0, 2, 0],
    ],
  },
  "gap between the jetty's piles": {
    model: "jetty",
    points: [
      [-3, -1, 27.4],
      [0, -1.8, 27.4],
      [0, -1.8, 31.4],
      [-3, -1, 31.4],
    ],
  },
};

export function pointsOf(world: World, passage: string): Vec3[] {
  const { model, points } = PASSAGES[passage];
  return points.map((point) => place(point, propNamed(world, model)));
}

/** The turn of the head that would face a point. */
export function lookToward(world: World, target: Vec3): { turn: number; tilt: number } {
  const { yaw, pitch } = world.components.Transform;
  const [dx, dy, dz] = minus(target, positionOf(world, world.camera));
  return {
    turn: Math.atan2(dx, dz) - yaw[world.camera],
    tilt: Math.atan2(dy, Math.hypot(dx, dz)) - pitch[world.camera],
  };
}

/** Swims from point to point as a player would, and returns the first that it cannot reach. */
export function swimAlong(world: World, [start, ...points]: Vec3[]): Vec3 | undefined {
  goTo(world, { position: start, yaw: 0, pitch: 0 });
  return points.find((point) => {
    const gap = () => distance(positionOf(world, world.diver), point);
    // Ticks enough for half of an easy swimmer's 2 m/s.
    for (let ticks = 60 * (gap() + 1); ticks > 0 && gap() > 0.4; ticks--) {
      press(world, { ...lookToward(world, point), forward: 1 });
    }
    return gap() > 0.4;
  });
}
