import { sampleCurve, smoothstep, TAU } from "../../sim/math";
import { calmingDepth, SWASH_DEPTH, type Ocean } from "../../sim/ocean/ocean";
import { WAVE_COUNT, WIND_YAW } from "../../sim/ocean/wave-table";
import type { Environment } from "../environment";
import type { Frame } from "../frame";
import { float, vec2, vec4, vec4Array } from "../gpu/uniforms";

/** The sea states at which the first crests break and at which all do. */
const WHITECAP_STATES = { first: 2.1, all: 5 };

/** How hard the surge pulls on plants, by significant wave height in metres. */
const SURGE_STRENGTHS = [
  [0, 0],
  [0.4, 0.8],
  [3, 1.6],
];

export function createWaveInputs() {
  return {
    waveShapes: vec4Array(WAVE_COUNT),
    wavePhases: vec4Array(WAVE_COUNT),
    ringWaves: float(),
    choppiness: float(),
    significantHeight: float(),
    shoaling: vec2(),
    surge: vec4(),
    windHeading: vec2([Math.sin(WIND_YAW), Math.cos(WIND_YAW)]),
    whitecaps: float(),
  };
}

const shapes = new Float32Array(4 * WAVE_COUNT);

/** Hands the simulation's wave table to `waves.glsl`. */
export function writeWaveInputs(inputs: Environment["waves"], ocean: Ocean, frame: Frame): void {
  const { table } = ocean;
  const { eye } = frame.view;
  const phases = inputs.wavePhases.edit();
  let highest = table.waves[0];
  shapes.fill(0);
  for (let index = 0; index < table.waves.length; index++) {
    const wave = table.waves[index];
    const { x, z, wavenumber } = wave;
    const atEye = table.rings ? 0 : wavenumber * (x * eye.x + z * eye.z);
    shapes[4 * index] = table.rings ? x - eye.x : x;
    shapes[4 * index + 1] = table.rings ? z - eye.z : z;
    shapes[4 * index + 2] = wavenumber;
    shapes[4 * index + 3] = wave.amplitude;
    phases[4 * index] = (atEye - wave.frequency * frame.waveTime + wave.phase) % TAU;
    if (wave.amplitude > highest.amplitude) highest = wave;
  }
  inputs.waveShapes.copy(shapes);
  inputs.ringWaves.set(Number(table.rings));
  inputs.choppiness.set(table.choppiness);
  inputs.significantHeight.set(table.significantHeight);
  inputs.shoaling.set(calmingDepth(table), SWASH_DEPTH);
  const breaking = smoothstep(WHITECAP_STATES.first, WHITECAP_STATES.all, ocean.seaState);
  inputs.whitecaps.set(table.choppiness * breaking);

  // Plants sway to the highest wave, running downwind: see `deform.glsl`.
  const x = highest.wavenumber * Math.sin(WIND_YAW);
  const z = highest.wavenumber * Math.cos(WIND_YAW);
  const phase = (x * eye.x + z * eye.z - highest.frequency * frame.waveTime + highest.phase) % TAU;
  inputs.surge.set(x, z, phase, sampleCurve(SURGE_STRENGTHS, table.significantHeight));
}
