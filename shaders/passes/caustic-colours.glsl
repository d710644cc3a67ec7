#include "../common/caustics.glsl"

// Smooths the gathered rays, spreads them into colours and scales their mean to exactly 1.

uniform sampler2D causticRays;
varying vec2 screen;
varying vec2 gathered;

// Tiles between where red and green land: water bends blue light more than red.
const vec2 DISPERSION = vec2(0.0014, 0.0011);
const float FINER_SHARE = 0.33;

float raysAt(vec2 at) {
  return textureLod(causticRays, at, 0.0).r;
}

void main() {
  // Four samples between texels, round the pixel: red leans on one side and blue on the other.
  float texel = gathered.x;
  float sides =
    0.5 * (raysAt(screen + texel * vec2(-0.5, 0.5)) + raysAt(screen + texel * vec2(0.5, -0.5)));
  float before = raysAt(screen - DISPERSION);
  float beyond = raysAt(screen + DISPERSION);
  vec3 light = 0.5 * (sides + vec3(before, 0.5 * (before + beyond), beyond));
  // Shorter ripples than the rays can follow cast finer folds, which cross the others.
  float finer = textureLod(causticRays, 2.0 * vec2(screen.y, -screen.x), 0.0).r;
  light = mix(light, vec3(finer), FINER_SHARE);
  gl_FragColor = vec4(light / (gathered.y * CAUSTIC_RANGE), 1.0);
}
