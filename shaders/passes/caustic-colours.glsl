#include "../common/caustics.glsl"

// Smooths the gathered rays, spreads them into colours and scales their mean to exactly 1.

uniform sampler2D causticRays;
varying vec2 screen;

// Tiles between where red and green land: water bends blue light more than red.
const vec2 DISPERSION = vec2(0.0014, 0.0011);

float raysAt(vec2 at) {
  return textureLod(causticRays, at, 0.0).r;
}

void main() {
  float side = float(textureSize(causticRays, 0).x);
  float mean = texelFetch(causticRays, ivec2(0), int(log2(side + 0.5))).r;
  // Four samples between texels, round the pixel: red leans on one side and blue on the other.
  float texel = 1.0 / side;
  float sides =
    0.5 * (raysAt(screen + texel * vec2(-0.5, 0.5)) + raysAt(screen + texel * vec2(0.5, -0.5)));
  float before = raysAt(screen - DISPERSION);
  float beyond = raysAt(screen + DISPERSION);
  vec3 light = 0.5 * (sides + vec3(before, 0.5 * (before + beyond), beyond));
  gl_FragColor = vec4(light / (mean * CAUSTIC_RANGE), 1.0);
}
