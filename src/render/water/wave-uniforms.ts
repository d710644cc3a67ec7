import { sampleCurve, smoothstep, TAU } from "../../sim/math";
import { calmingDepth, SWASH_DEPTH, type Ocean } from "../../sim/ocean/ocean";
import { WAVE_COUNT, WIND_YAW, type WaveTable } from "../../sim/ocean/wave-table";
import type { Frame } from "../frame";
import type { ShaderInputs } from "../shading/inputs";
import { GROUND_MAPPING } from "../terrain/ground-map";

/** The sea states at which the first crests break and at which all do. */
const WHITECAP_STATES = { first: 2.1, all: 5 };

/** How hard the surge pulls on plants, by significant wave height in metres. */
const SURGE_STRENGTHS = [
  [0, 0],
  [0.4, 0.8],
  [3, 1.6],
];

/** Hands the simulation's wave table, and where the floor that calms them lies, to `waves.glsl`. */
export function writeWaveUniforms({ uniforms }: ShaderInputs, ocean: Ocean, frame: Frame): void {
  const { table } = ocean;
  const { eye, origin } = frame.view;
  const [scale, offset] = GROUND_MAPPING;
  uniforms.groundMapping = [scale, offset + scale * origin.x, offset + scale * origin.z];
  const shapes = new Float32Array(WAVE_COUNT * 4);
  const phases = new Float32Array(WAVE_COUNT);
  table.waves.forEach(({ x, z, wavenumber, frequency, amplitude, phase }, index) => {
    const where = table.rings ? [x - eye.x, z - eye.z] : [x, z];
    const atEye = table.rings ? 0 : wavenumber * (x * eye.x + z * eye.z);
    shapes.set([...where, wavenumber, amplitude], index * 4);
    phases[index] = (atEye - frequency * frame.waveTime + phase) % TAU;
  });
  uniforms.surge = surgeOf(table, frame);
  uniforms.waveShapes = shapes;
  uniforms.wavePhases = phases;
  uniforms.choppiness = table.choppiness;
  uniforms.significantHeight = table.significantHeight;
  uniforms.shoaling = [calmingDepth(table), SWASH_DEPTH];
  uniforms.windHeading = [Math.sin(WIND_YAW), Math.cos(WIND_YAW)];
  uniforms.whitecaps =
    table.choppiness * smoothstep(WHITECAP_STATES.first, WHITECAP_STATES.all, ocean.seaState);
}

/** The highest wave, running downwind, for `deform.glsl` to sway plants by. */
function surgeOf(
  { waves, significantHeight }: WaveTable,
  { view: { eye }, waveTime }: Frame,
): number[] {
  const { wavenumber, frequency, phase } = waves.reduce((a, b) =>
    b.amplitude > a.amplitude ? b : a,
  );
  const x = wavenumber * Math.sin(WIND_YAW);
  const z = wavenumber * Math.cos(WIND_YAW);
  const atEye = (x * eye.x + z * eye.z - frequency * waveTime + phase) % TAU;
  return [x, z, atEye, sampleCurve(SURGE_STRENGTHS, significantHeight)];
}
