import { Color3 } from "@babylonjs/core/Maths/math.color";
import { smoothstep } from "../../sim/math";
import type { Frame } from "../frame";
import type { FogMode, RenderSettings } from "../settings";
import type { ShaderInputs } from "../shading/inputs";

/** In the order that `water-optics.glsl` numbers them. */
export const FOG_MODES: FogMode[] = ["physical", "exp2", "exp", "linear", "off"];
/** What each metre of the eye's depth takes from the water's glow, once the eye has adapted. */
const GLOW_LOSS = [0.06, 0.034, 0.016];
/** Metres, as in that file. */
const SIGHT_LIMIT = 62;
/** The share of that at which less than a hundredth of any contrast is left. */
const WORTH_DRAWING = 0.86;
/** Metres within which things under the water are drawn when there is no fog to hide them. */
const CLEAR_SIGHT = 200;
/** Metres over the surface from which the eye starts to balance its white for the water. */
const WET_HEIGHT = 0.22;
/** With the water switched off, the sea's level is put this far down, under everything. */
const DRAINED_LEVEL = -1000;

export function writeOpticsUniforms(
  { uniforms }: ShaderInputs,
  level: number,
  { settings, view, daylight, eyeHeight }: Frame,
) {
  uniforms.seaLevel = settings.water ? level : DRAINED_LEVEL;
  const depth = Math.max(level - view.eye.y, 0);
  uniforms.glowLight = daylight.sea.map(
    (light, channel) => light * Math.exp(-GLOW_LOSS[channel] * depth),
  );
  uniforms.eyeWetness = view.cutaway && settings.water ? 1 : smoothstep(WET_HEIGHT, 0, eyeHeight);
  uniforms.fogDensity = settings.fogDensity;
  uniforms.classicFogColour = Color3.FromHexString(settings.fogColor).toLinearSpace(true).asArray();
}

/** Metres beyond which nothing under the water can be seen. */
export function sightInWater(settings: RenderSettings): number {
  return Math.min(WORTH_DRAWING * endOfContrast(settings), CLEAR_SIGHT);
}

/** Metres at which the fog has hidden everything, which it may never do. */
export function endOfContrast(settings: RenderSettings): number {
  return isMurky(settings) ? SIGHT_LIMIT / settings.fogDensity : Infinity;
}

export function isMurky(settings: RenderSettings): boolean {
  return settings.water && settings.fog !== "off";
}
