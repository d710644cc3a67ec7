#include "waves.glsl"

// The tile's slopes are stored as multiples of their root mean square, from -4 to 4.
vec2 rippleLayer(vec2 tile) {
  return (texture(rippleMap, tile).rg - 0.5) * 8.0;
}

// The tile again, turned and scaled, so that no two layers repeat together.
vec2 turnedRippleLayer(vec2 tile, vec2 turn, float scale) {
  mat2 rotation = mat2(turn.x, turn.y, -turn.y, turn.x);
  return rippleLayer(rotation * tile * scale) * rotation;
}

// The normal of waves and ripples together. Gusts roughen some stretches and leave others slick.
vec3 waterNormal(vec2 rest, vec2 waveSlope, float range) {
  vec2 tile = tileAt(rest);
  vec2 ripples = rippleLayer(tile);
  // Far off, waves too short for a pixel are gone from the table; a larger tile stands in.
  float far = smoothstep(4.0, 60.0, range);
  ripples += turnedRippleLayer(tile, vec2(0.8, 0.6), 0.27) * (0.45 + 0.6 * far);
  #if QUALITY > 0
  ripples += turnedRippleLayer(tile, vec2(0.92, -0.39), 3.1) * 0.4;
  ripples += turnedRippleLayer(tile, vec2(0.96, -0.28), 0.053) * (0.8 * far);
  #endif
  float gust = texture(noiseMap, rest * vec2(0.0031, 0.0047) + tileClock * 0.0012).g;
  vec2 slope = waveSlope + ripples * rippleSlope * (0.45 + 1.0 * gust);
  return normalize(vec3(-slope.x, 1.0, -slope.y));
}

// The table's waves at a pixel. Only `high` sums them again for each one.
vec4 pixelWaves(vec2 rest, vec4 vertexWaves) {
  #if QUALITY > 1
  return waveSlopeAt(rest, 1.5 * max(length(dFdx(rest)), length(dFdy(rest))));
  #else
  return vertexWaves;
  #endif
}
