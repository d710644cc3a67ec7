#include "view.glsl"

// 0 when the whole lens is in the air, 1 when it is all under water, 0.5 when it may be either.
uniform float lensState;
// How deep each point of the lens is: see passes/lens-depth.glsl.
uniform sampler2D lensMap;

// Metres of depth between black and white in the map.
const float LENS_MAP_RANGE = 0.04;

// Metres under the surface of the point where a pixel's ray leaves the lens. Negative in the air.
float lensDepth(vec2 screen) {
  float level = lensState;
  if (lensState == 0.5) level = textureLod(lensMap, screen, 0.0).r;
  return (level - 0.5) * LENS_MAP_RANGE;
}
