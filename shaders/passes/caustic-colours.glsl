#include "../common/caustics.glsl"

// Smooths the gathered rays, spreads them into colours and scales their mean to exactly 1.

uniform sampler2D causticRays;
varying vec2 screen;

// Tiles between where red and green land: water bends blue light more than red.
const vec2 DISPERSION = vec2(0.0013, 0.0008);

float smoothed(vec2 at) {
  vec2 reach = 0.5 / vec2(textureSize(causticRays, 0));
  return 0.5 *
  (textureLod(causticRays, at + reach, 0.0).r + textureLod(causticRays, at - reach, 0.0).r);
}

void main() {
  float mean = textureLod(causticRays, vec2(0.5), 16.0).r;
  vec3 light = vec3(smoothed(screen - DISPERSION), smoothed(screen), smoothed(screen + DISPERSION));
  gl_FragColor = vec4(light / (mean * CAUSTIC_RANGE), 1.0);
}
