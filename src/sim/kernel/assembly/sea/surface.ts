// `shaders/common/waves.glsl` evaluates the same table of waves by the same formulas.

import { LANES, lanes, Lanes, sum } from "../lanes/index";
import { cos, greater, sin, wrapAngle, ZERO } from "../math";
import { Sea, SWASH_DEPTH, Waves } from "../shared";
import { floorAt } from "./bottom";
import { breakersAt } from "./breakers";

/** Each step cuts the error by the steepness of the sea, which is at most about a half. */
const INVERSION_STEPS = 4;

/** The share of their deep-water height that waves have here: near 1 offshore, 0 on land. */
function exposureAt(x: f64, z: f64): f64 {
  const depth = greater(0, Sea.level + SWASH_DEPTH - floorAt(x, z));
  return depth / Math.sqrt(depth * depth + Sea.calmingDepth * Sea.calmingDepth);
}

/** A y that is under water everywhere that there is sea, whatever the waves do. */
export function lowestTrough(): f64 {
  return Sea.level - Sea.troughDepth;
}

/** The same for one point, where shallows may calm the waves. Far cheaper than `surfaceAt`. */
export function troughAt(x: f64, z: f64): f64 {
  return Sea.level - Sea.troughDepth * exposureAt(x, z);
}

/**
 * The water's y over a point. Trochoids move water sideways as well as up, so this first
 * finds, by fixed-point iteration, the resting place of the water that is now over the point.
 */
export function surfaceAt(x: f64, z: f64): f64 {
  findPhases(x, z);
  // From the point to that resting place.
  let east = 0.0;
  let north = 0.0;
  for (let step = Sea.choppiness > 0 ? INVERSION_STEPS : 0; step > 0; step--) {
    let shiftX = ZERO;
    let shiftZ = ZERO;
    let wave = 0;
    do {
      const shift = sin(phaseBeside(wave, east, north));
      shiftX += Waves.swayX.lanes(wave) * shift;
      shiftZ += Waves.swayZ.lanes(wave) * shift;
      wave += LANES;
    } while (wave < Waves.count);
    const reach = Sea.choppiness * exposureAt(x + east, z + north);
    east = reach * sum(shiftX);
    north = reach * sum(shiftZ);
  }

  let height = ZERO;
  for (let wave = 0; wave < Waves.count; wave += LANES) {
    height += Waves.amplitude.lanes(wave) * cos(phaseBeside(wave, east, north));
  }
  return Sea.level + sum(height) * exposureAt(x + east, z + north) + breakersAt(x, z);
}

/** In double precision, since the point may be far out and the time long. */
function findPhases(x: f64, z: f64): void {
  const time = Sea.time;
  const rings = Sea.rings;
  let wave = 0;
  do {
    const along = rings ? distanceFromSource(wave, x, z) : Waves.x[wave] * x + Waves.z[wave] * z;
    const phase = Waves.wavenumber[wave] * along - Waves.frequency[wave] * time + Waves.phase[wave];
    Waves.phaseHere[wave] = wrapAngle(phase);
  } while (++wave < Waves.count);
}

function distanceFromSource(wave: i32, x: f64, z: f64): f64 {
  const dx = x - Waves.x[wave];
  const dz = z - Waves.z[wave];
  return Math.sqrt(dx * dx + dz * dz);
}

/** A little way from the point. Rings are not choppy, so for them the way is 0. */
function phaseBeside(wave: i32, east: f64, north: f64): Lanes {
  const eastward = Waves.phaseRateX.lanes(wave) * lanes(east);
  return Waves.phaseHere.lanes(wave) + eastward + Waves.phaseRateZ.lanes(wave) * lanes(north);
}
