import { sunflower } from "../kit/directions";
import { blend, ellipsoid, smoothMax, smoothMin } from "../kit/field";
import type { Field } from "../kit/field";
import { createRandom, noise, skewed } from "../kit/noise";
import { add, dot, GOLDEN_ANGLE, normalize, smoothstep } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import type { Rock } from "./rock-model";

/** Metres from the surface beyond which erosion cannot matter, and is not worked out. */
const EROSION_REACH = 0.7;

/** Knobs with creases between them, and solution holes. `depth` is in metres. */
function eroded(shape: Field, depth: number, frequency: number): Field {
  return (point) => {
    const gap = shape(point);
    if (Math.abs(gap) > EROSION_REACH) return gap;
    const skew = skewed(point);
    const knobs = 0.35 - Math.abs(noise(skew, frequency, { seed: 1 }));
    const rough = noise(skew, frequency * 2.1, { seed: 2, octaves: 2 });
    const holes = smoothstep(0.4, 0.8, noise(skew, frequency * 1.6, { seed: 3 }));
    return gap + depth * (knobs + 0.6 * rough + 1.1 * holes);
  };
}

/** A block broken along flat joints, its edges worn round, and split by one deep cleft. */
export function boulder(): Rock {
  const random = createRandom(7);
  const joints = sunflower(17, 2.3).map((direction) => ({
    facing: normalize(add(direction, [random.range(-0.3, 0.3), 0, random.range(-0.3, 0.3)])),
    offset: random.range(0.72, 0.92),
  }));
  const chip = ellipsoid([0.62, 0.05, 0.55], [0.42, 0.36, 0.36]);
  const shape: Field = (point) => {
    const [x, y, z] = point;
    const local: Vec3 = [x * 0.9, (y - 0.42) * 1.05, z * 1.12];
    const block = joints.reduce(
      (gap, { facing, offset }) => smoothMax(gap, dot(local, facing) - offset, 0.09),
      -Infinity,
    );
    const cleft = Math.abs(x + 0.4 * y - 0.3 * z - 0.05 + 0.15 * noise(point, 2));
    return smoothMin(block + 0.11 * smoothstep(0.11, 0, cleft), chip(point), 0.08);
  };
  return { field: eroded(shape, 0.075, 2.8), extent: [1.3, 1.6, 1.2], overgrowth: 0.25 };
}

/** Dipping beds of reef limestone, each worn back by a different amount and undercut. */
export function slab(): Rock {
  const beds = [
    { y: -0.12, half: 0.3, x: 0, z: 0, radius: 1.85 },
    { y: 0.4, half: 0.13, x: 0.08, z: -0.05, radius: 1.9 },
    { y: 0.73, half: 0.12, x: -0.3, z: -0.15, radius: 1.45 },
    { y: 1.06, half: 0.13, x: -0.55, z: -0.1, radius: 1.15 },
  ];
  const core = ellipsoid([-0.35, 0.2, -0.1], [1.6, 0.95, 1.1]);
  const shape: Field = (point) => {
    const [x, y, z] = point;
    const level = y + 0.09 * x - 0.04 * z + 0.06 * noise(point, 0.9, { seed: 5 });
    return beds.reduce((gap, bed, seed) => {
      const layer = Math.abs(level - bed.y) - bed.half;
      if (layer > 0.5) return gap;
      const bays = 0.42 * noise([x, 0, z], 1.25, { seed, octaves: 2 });
      const rim = Math.hypot(x - bed.x, (z - bed.z) * 1.35) - bed.radius + bays;
      return smoothMin(gap, smoothMax(rim, layer, 0.08), 0.1);
    }, core(point));
  };
  return { field: eroded(shape, 0.05, 2.6), extent: [2.4, 1.6, 1.9], overgrowth: 0.35 };
}

/** Old coral heads in a spiral: `place` gives each one's distance from the axis, height and radius. */
function heads(count: number, seed: number, place: (share: number) => Vec3): Field[] {
  const random = createRandom(seed);
  return Array.from({ length: count }, (_, index) => {
    const [reach, y, size] = place(index / (count - 1));
    const heading = seed + index * GOLDEN_ANGLE;
    const radius = size * random.range(0.75, 1.2);
    const centre: Vec3 = [reach * Math.sin(heading), y, reach * Math.cos(heading)];
    return ellipsoid(centre, [radius, radius * random.range(0.5, 0.85), radius]);
  });
}

/** A broad cap of fused coral heads over an undercut waist, with rubble round its foot. */
export function bommie(): Rock {
  const shape = blend(
    [
      ellipsoid([0, 1.2, 0], [1.55, 2, 1.4]),
      ellipsoid([-0.1, 2.75, 0], [1.75, 0.68, 1.55]),
      ...heads(10, 1, (share) => [1.75 - 0.45 * share, 1.9 + 1.05 * share, 0.82]),
      ...heads(6, 2, (share) => [1.5, 0.6 + 0.9 * share, 0.62]),
      ...heads(8, 3, (share) => [1.85 - 0.4 * share, 0.3 * share, 0.75]),
    ],
    0.16,
  );
  return { field: eroded(shape, 0.19, 1.5), extent: [3, 4, 3], overgrowth: 1 };
}

/** A leaning tower of ledges. */
export function pinnacle(): Rock {
  const tower = blend(
    [
      ellipsoid([0, 0.3, 0], [1.35, 2.8, 1.25]),
      ellipsoid([0, 3.6, 0], [0.82, 2.3, 0.78]),
      ellipsoid([0.05, 5.55, 0], [0.72, 0.42, 0.66]),
      ...heads(20, 4, (share) => [1.05 - 0.6 * share, 5.2 * share, 0.72 - 0.14 * share]),
    ],
    0.15,
  );
  const shape: Field = ([x, y, z]) => tower([x - 0.22 * Math.sin(y * 0.9), y, z - 0.04 * y]);
  return { field: eroded(shape, 0.16, 1.7), extent: [2, 6.4, 2], overgrowth: 1 };
}
