#include "wake-patch.glsl"
#include "footprint.glsl"

// Slope along x and z, and height, each about 0.5 and squeezed by WAKE_RANGE.
uniform sampler2D wakeMap;
// The share of the water that is foam, and how full of air the water under it is.
uniform sampler2D wakeFoamMap;

const vec3 WAKE_RANGE = vec3(2.0, 2.0, 1.0);

float wakeShowing(vec2 place) {
  return wakePatch.w * (1.0 - wakeMargin(place - wakePatch.xy));
}

// Without the waves that samples `spacing` metres apart cannot carry.
float wakeHeightAt(vec2 place, float spacing) {
  float texels = spacing * float(textureSize(wakeMap, 0).x) / wakePatch.z;
  float showing = wakeShowing(place);
  float height = 0.5;
  if (showing > 0.0) height = textureLod(wakeMap, onWakeMap(place), log2(max(texels, 1.0))).z;
  return (height - 0.5) * WAKE_RANGE.z * showing;
}

// A point's place on the maps, and how much of them shows there.
vec3 onWakePatch(vec2 place) {
  return vec3(onWakeMap(place), wakeShowing(place));
}

#ifndef VERTEX_STAGE
// The slope along x and z, then foam and air.
vec4 wakeAt(vec3 onWake) {
  vec2 at = onWake.xy;
  mat2 footprint = footprintOf(at);
  float showing = onWake.z;
  vec4 wake = vec4(0.0);
  if (showing > 0.0) {
    wake.xy = (sampleOver(wakeMap, at, footprint, 0.0).xy - 0.5) * WAKE_RANGE.xy;
    wake.zw = textureLod(wakeFoamMap, at, 0.0).rg;
  }
  return wake * showing;
}
#endif

// However much foam there is, some water shows between it.
float wakeCover(vec4 wake) {
  return 0.85 * wake.z * inversesqrt(0.4 + wake.z * wake.z);
}
