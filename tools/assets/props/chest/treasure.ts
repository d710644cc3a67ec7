import { aim, grid, mapVertices, merge, polygon, rotateY, tint } from "../../kit/mesh";
import { translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { grey, linear } from "../../kit/paint";
import { cutStone, turned } from "../../kit/shapes";
import { sphere, spline } from "../../kit/tube";
import { add, lerp, scale, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { HALF_DEPTH, HALF_WIDTH, RIM_Y, WALL } from "./coffer";
import { coinUv, heapUv, POLISHED_UV } from "./materials";

const [INNER_X, INNER_Z] = [HALF_WIDTH - WALL, HALF_DEPTH - WALL];
/** Metres. The heap and all that lies on it must fit under the closed lid. */
const HEAP_RISE = 0.18;
const COIN_RADIUS = 0.031;
const HEAPED_COINS = 60;
const SPILLED_COINS = 300;
/** Metres up the chest at which the sand lies. */
const SAND_Y = 0.034;
const PEARL_RADIUS = 0.018;
const PEARLS = 23;

/** Mounds of coins on the ground, in metres. */
const SPILLS = [
  { x: 0.36, z: 0.5, radius: 0.36, height: 0.12 },
  { x: -0.62, z: 0.4, radius: 0.22, height: 0.07 },
];
const GEMS = [
  { x: -0.08, z: 0.17, size: 0.055, color: "#ff2848" },
  { x: 0.4, z: 0.12, size: 0.045, color: "#20e088" },
  { x: -0.42, z: 0.18, size: 0.04, color: "#4080ff" },
  { x: 0.12, z: 0.02, size: 0.04, color: "#c060ff" },
  { x: 0.44, z: 0.6, size: 0.045, color: "#ff2848" },
];

/** The top of the gold, in the chest or round it, or else the ground. */
function levelAt(x: number, z: number): number {
  if (Math.abs(x) <= INNER_X + 0.001 && Math.abs(z) <= INNER_Z + 0.001) {
    const dome = (1 - (x / INNER_X) ** 4) * (1 - (z / INNER_Z) ** 2);
    return RIM_Y - 0.03 + HEAP_RISE * dome * (0.88 + 0.2 * noise([x, 0, z], 5));
  }
  const mounds = SPILLS.map((spill) => {
    const share = Math.min(1, Math.hypot(x - spill.x, z - spill.z) / spill.radius);
    return spill.height * smoothstep(1, -0.1, share);
  });
  return SAND_Y + Math.max(...mounds);
}

const resting = (x: number, z: number, lift: number): Vec3 => [x, levelAt(x, z) + lift, z];

function slopeAt(x: number, z: number): Vec3 {
  const step = 0.005;
  const here = levelAt(x, z);
  return [here - levelAt(x + step, z), step, here - levelAt(x, z + step)];
}

export function mounds(): Mesh[] {
  const heap = grid(10, 6, (u, v) => {
    const [x, z] = [lerp(-INNER_X, INNER_X, u), lerp(INNER_Z, -INNER_Z, v)];
    return { position: resting(x, z, 0), uv: heapUv(x, z) };
  });
  const spills = SPILLS.map((spill) =>
    grid(12, 4, (u, v) => {
      const reach = spill.radius * (1 - v);
      const [x, z] = [reach * Math.sin(TAU * u), reach * Math.cos(TAU * u)];
      const outside = Math.max(spill.z + z, INNER_Z + 0.01);
      return {
        position: resting(spill.x + x, outside, v === 0 ? -SAND_Y : -0.002),
        uv: heapUv(x, outside - spill.z),
      };
    }),
  );
  return [heap, ...spills];
}

function coin([x, z]: Vec2, tilt: number, random: Random): Mesh {
  const rim = steps(7, 0, (7 / 8) * TAU).map((angle) => {
    const [across, down] = [Math.sin(angle), Math.cos(angle)];
    return { position: scale([across, 0, down], COIN_RADIUS), uv: coinUv(across, down) };
  });
  const face = tint(polygon(rim), grey(random.range(0.75, 1)));
  const tipped = aim(face, [random.range(0, tilt), 1, 0]);
  const laid = aim(rotateY(tipped, random.range(0, TAU)), slopeAt(x, z));
  return translate(laid, resting(x, z, COIN_RADIUS * tilt * random.range(0.3, 0.8)));
}

function coins(): Mesh[] {
  const random = createRandom(3);
  const within = (half: number) => random.range(-1, 1) * (half - COIN_RADIUS);
  const heaped = Array.from({ length: HEAPED_COINS }, () =>
    coin([within(INNER_X), within(INNER_Z)], 0.8, random),
  );
  const spilled = Array.from({ length: SPILLED_COINS }, () => {
    const spill = random.pick(SPILLS);
    const reach = spill.radius * (0.1 + 0.9 * random.next() + 1.1 * random.next() ** 5);
    const angle = random.range(-2.2, 2.2);
    const z = Math.max(spill.z + reach * Math.cos(angle), HALF_DEPTH + COIN_RADIUS);
    return coin(
      [spill.x + 1.2 * reach * Math.sin(angle), z],
      reach < spill.radius ? 0.8 : 0.3,
      random,
    );
  });
  return [...heaped, ...spilled];
}

function goblet(): Mesh {
  const radii = [0, 0.058, 0.014, 0.024, 0.012, 0.055, 0.068, 0.075, 0.066, 0.05, 0];
  const heights = [0, 0, 0.03, 0.06, 0.095, 0.125, 0.18, 0.225, 0.222, 0.15, 0.125];
  const cup = tint(turned(radii, heights, 10), ({ uv }) => grey(uv[1] > 0.85 ? 0.4 : 1));
  return translate(aim(cup, [-0.85, 0.08, 0.3]), resting(-0.16, -0.02, 0.006));
}

export function polished(mesh: Mesh): Mesh {
  return mapVertices(mesh, () => ({ uv: POLISHED_UV }));
}

export function gold(): Mesh {
  return merge([...mounds(), ...coins(), polished(goblet())]);
}

/** A string of pearls that hangs in a loop over the front of the chest. */
function pearls(): Mesh[] {
  const outside = HALF_DEPTH + 0.04;
  const overRim = (x: number): Vec3 => [x, RIM_Y + 0.018, HALF_DEPTH - 0.01];
  const knots: Vec3[] = [
    resting(0.14, 0.15, 0.035),
    resting(0.19, 0.25, 0.035),
    overRim(0.2),
    [0.215, RIM_Y - 0.06, outside],
    [0.28, RIM_Y - 0.135, outside],
    [0.365, RIM_Y - 0.07, outside],
    overRim(0.385),
    resting(0.35, 0.25, 0.035),
    resting(0.28, 0.17, 0.035),
  ];
  const pearl = tint(weld(sphere(PEARL_RADIUS, 8, 4)), linear("#fff6ee"));
  return spline(knots, PEARLS - 1).map((centre) => translate(pearl, centre));
}

export function jewels(): Mesh {
  const stones = GEMS.map(({ x, z, size, color }) => {
    const stone = cutStone([0, size, 0.6 * size, 0], [-size, 0, 0.45 * size, 0.45 * size]);
    const tipped = aim(stone, add(slopeAt(x, z), [0, 0, 0.002]));
    return tint(translate(tipped, resting(x, z, 0.03)), linear(color));
  });
  return merge([...pearls(), ...stones]);
}
