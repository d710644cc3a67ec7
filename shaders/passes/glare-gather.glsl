#include "../common/view.glsl"
#include "../common/scene-target.glsl"

// Shrinks the scene and keeps only the light that is too bright for the screen.

uniform highp sampler2D sceneMap;
// One texel of the target, across and up.
uniform vec2 glareStep;
varying vec2 screen;

const float THRESHOLD = 1.1;
// The target holds this much at most, so that one glint cannot flare over the picture.
const float BRIGHTEST = 4.0;

vec3 excessAt(vec2 offset) {
  vec3 light = unpackScene(textureLod(sceneMap, screen + offset * 0.25 * glareStep, 0.0)).rgb;
  float peak = max(max(light.r, light.g), max(light.b, THRESHOLD));
  return light * (min(peak - THRESHOLD, BRIGHTEST) / (peak * BRIGHTEST));
}

void main() {
  vec3 sum = excessAt(vec2(1.0, 1.0)) + excessAt(vec2(-1.0, 1.0));
  sum += excessAt(vec2(1.0, -1.0)) + excessAt(vec2(-1.0, -1.0));
  gl_FragColor = vec4(sum / 4.0, 1.0);
}
