import { Color3 } from "@babylonjs/core/Maths/math.color";
import type { Frame } from "../frame";
import type { FogMode, RenderSettings } from "../settings";
import type { ShaderInputs } from "../shading/inputs";

/** In the order that `water-optics.glsl` numbers them. */
const FOG_MODES: FogMode[] = ["physical", "exp2", "exp", "linear", "off"];
/** Metres, as in that file. */
const SIGHT_LIMIT = 62;
/** Metres within which things under the water are drawn when there is no fog to hide them. */
const CLEAR_SIGHT = 200;
/** With the water switched off, the sea's level is put this far down, under everything. */
const DRAINED_LEVEL = -1000;

export function writeOpticsUniforms(
  { uniforms }: ShaderInputs,
  level: number,
  { settings }: Frame,
) {
  uniforms.seaLevel = settings.water ? level : DRAINED_LEVEL;
  uniforms.fogMode = FOG_MODES.indexOf(settings.fog);
  uniforms.fogDensity = settings.fogDensity;
  uniforms.classicFogColour = Color3.FromHexString(settings.fogColor).toLinearSpace(true).asArray();
}

/** Metres beyond which nothing under the water can be seen. */
export function sightInWater(settings: RenderSettings): number {
  if (!isMurky(settings)) return CLEAR_SIGHT;
  return Math.min(SIGHT_LIMIT / settings.fogDensity, CLEAR_SIGHT);
}

export function isMurky(settings: RenderSettings): boolean {
  return settings.water && settings.fog !== "off";
}
