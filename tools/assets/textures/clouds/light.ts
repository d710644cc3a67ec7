import { radians } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { bilinear, createVoxels } from "./voxels";
import type { Voxels } from "./voxels";

const LOW = radians(12);
const HIGH = radians(70);

/** Toward the suns that light the red, green and blue channels. */
const SUNS: Vec3[] = [
  [Math.cos(LOW), Math.sin(LOW), 0],
  [0, Math.sin(HIGH), Math.cos(HIGH)],
  [-Math.cos(LOW), Math.sin(LOW), 0],
];

/** Directions from which skylight and much-scattered sunlight arrive: +X, +Z, -X and -Z, raised. */
const QUARTERS: Vec3[] = [
  [0.77, 0.64, 0],
  [0, 0.64, 0.77],
  [-0.77, 0.64, 0],
  [0, 0.64, -0.77],
];
/** How much of that light each sun sends from each quarter. */
const QUARTER_SHARES = [
  [0.17, 0.09, 0.05, 0.09],
  [0.15, 0.16, 0.15, 0.16],
  [0.05, 0.09, 0.17, 0.09],
];

/** Droplets scatter mostly forward, so a beam fades far more slowly than its optical depth says. */
const BEAM_LOSS = 0.29;
const BEAM_SHARE = [0.5, 0.47, 0.5];
/** Light that has lost its direction seeps through a slab as 1 / (1 + loss x optical depth). */
const SEEP_LOSS = 0.1;
const SEEP_SHARE = [0.26, 0.12, 0.26];
const QUARTER_LOSS = 0.14;
/** Brightness above this rises more slowly, so that sunlit billows keep their form below 1. */
const SHOULDER = 0.85;
const SHOULDER_SLOPE = 0.42;
/** Sent up by the sea. */
const UPWELLING = 0.04;

/** The density summed from each voxel toward a light, built slice by slice away from it. */
function depthToward({ size, values }: Voxels, light: Vec3): Float32Array {
  const strides = [1, size[0], size[0] * size[1]];
  const lengths = light.map(Math.abs);
  const main = lengths.indexOf(Math.max(...lengths));
  const [inner, outer] = [0, 1, 2].filter((axis) => axis !== main);
  const sign = Math.sign(light[main]);
  const step = 1 / lengths[main];
  const [s, t] = [lengths[inner] * step, lengths[outer] * step];
  const across = Math.sign(light[inner]) * strides[inner];
  const up = Math.sign(light[outer]) * strides[outer];
  const depths = new Float32Array(values.length);
  for (let count = 1; count < size[main]; count++) {
    const slice = (sign > 0 ? size[main] - 1 - count : count) * strides[main];
    for (let row = 1; row < size[outer] - 1; row++) {
      for (let column = 1; column < size[inner] - 1; column++) {
        const index = slice + row * strides[outer] + column * strides[inner];
        const before = bilinear(depths, index + sign * strides[main], across, up, s, t);
        depths[index] = before + values[index] * step;
      }
    }
  }
  return depths.map((depth, index) => depth - 0.5 * step * values[index]);
}

/** Each voxel's brightness under each sun. `extinction` is a full voxel's optical depth. */
export function lightCloud(density: Voxels, extinction: number): Voxels[] {
  const quarters = QUARTERS.map((direction) => depthToward(density, direction));
  return SUNS.map((sun, channel) => {
    const depths = depthToward(density, sun);
    const brightness = createVoxels(density.size);
    const shares = QUARTER_SHARES[channel];
    for (let index = 0; index < depths.length; index++) {
      const depth = depths[index] * extinction;
      let light = UPWELLING + SEEP_SHARE[channel] / (1 + SEEP_LOSS * depth);
      light += BEAM_SHARE[channel] * Math.exp(-BEAM_LOSS * depth);
      for (let quarter = 0; quarter < quarters.length; quarter++) {
        light += shares[quarter] / (1 + QUARTER_LOSS * extinction * quarters[quarter][index]);
      }
      brightness.values[index] = Math.min(light, SHOULDER + (light - SHOULDER) * SHOULDER_SLOPE);
    }
    return brightness;
  });
}
