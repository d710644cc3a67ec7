#include "../common/deform.glsl"
#include "../common/instance.glsl"
#include "../common/sun-path.glsl"

// Takes the place of the shadow generator's own vertex stage, so that shadows bend with the
// bodies that cast them and sunlight bends at the surface.
attribute vec3 position;
attribute vec2 uv2;
uniform mat4 worldToCascade;
#ifdef CUTOUT
attribute vec2 uv;
varying vec2 onTexture;
#endif
#ifdef POSE
// Metres from the eye beyond which an animal casts nothing.
uniform float castingReach;
#endif

// Metres that casters are pushed away from the light.
const float BIAS = 0.04;

void main() {
  mat4 placing;
  vec4 tint, motion, display;
  loadInstance(placing, tint, motion, display);
  vec3 place, unused;
  deform(position, vec3(0.0, 1.0, 0.0), uv2, placing, motion, display, place, unused);
  gl_Position = worldToCascade * vec4(straightenSunPath(place) - lightInWater * BIAS, 1.0);
  #ifdef CUTOUT
  onTexture = uv;
  #endif
  #ifdef POSE
  if (rangeOf(placing[3].xyz - worldOrigin) > castingReach) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  #endif
}
