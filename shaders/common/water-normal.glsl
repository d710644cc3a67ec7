#include "waves.glsl"
#include "footprint.glsl"

// Mip levels. The sea is mostly seen at a slant, where filtering would smear it.
const float SHARPENING = -0.9;

// The tile's slopes are stored as multiples of their root mean square, from -4 to 4.
vec2 rippleLayer(vec2 tile, mat2 footprint) {
  return (sampleOver(rippleMap, tile, footprint, SHARPENING).rg - 0.5) * 8.0;
}

// The tile again, turned and scaled, so that no two layers repeat together.
vec2 turnedRippleLayer(vec2 tile, mat2 footprint, vec2 turn, float scale) {
  mat2 rotation = mat2(turn.x, turn.y, -turn.y, turn.x);
  mat2 toLayer = rotation * scale;
  return rippleLayer(toLayer * tile, toLayer * footprint) * rotation;
}

// The normal of waves and ripples together. `rippled` is the ripples' slope here.
vec3 waterNormal(vec2 tile, vec2 waveSlope, float range, float rippled) {
  mat2 footprint = footprintOf(tile);
  // Each layer is left out where it is far finer than a pixel, and so averages to nothing.
  vec2 ripples = vec2(0.0);
  if (range < 160.0) ripples = rippleLayer(tile, footprint) * min(0.85, (160.0 - range) / 60.0);
  #if QUALITY > 0
  if (range < 48.0) {
    float weight = min(0.6, (48.0 - range) / 24.0);
    ripples += turnedRippleLayer(tile, footprint, vec2(0.92, -0.39), 3.7) * weight;
  }
  #endif
  #if QUALITY > 1
  if (range < 14.0) {
    float weight = 0.38 * (1.0 - range / 14.0);
    ripples += turnedRippleLayer(tile, footprint, vec2(0.6, 0.8), 13.0) * weight;
  }
  #endif
  // At arm's length the eye makes out wrinkles that are lost farther off.
  if (range < 3.0) {
    float weight = 0.75 * (1.0 - range / 3.0);
    ripples += turnedRippleLayer(tile, footprint, vec2(-0.28, 0.96), 6.5) * weight;
  }
  // Far off, waves too short for the mesh are gone from its normals; larger tiles stand in.
  if (range > 8.0) {
    float weight = min(0.95, (range - 8.0) / 32.0);
    ripples += turnedRippleLayer(tile, footprint, vec2(0.8, 0.6), 0.27) * weight;
  }
  if (range > 60.0) {
    float weight = min(0.8, (range - 60.0) / 150.0);
    ripples += turnedRippleLayer(tile, footprint, vec2(0.96, -0.28), 0.053) * weight;
  }

  vec2 slope = waveSlope + ripples * rippled;
  return normalize(vec3(-slope.x, 1.0, -slope.y));
}

// The same from below, where but for close by the finest ripples would only fray the window's edge.
vec3 undersideNormal(vec2 tile, mat2 footprint, vec2 waveSlope, float range) {
  #if QUALITY == 0
  vec2 ripples = 0.7 * rippleLayer(tile, footprint);
  #else
  vec2 broad = turnedRippleLayer(tile, footprint, vec2(0.8, 0.6), 0.47);
  vec2 ripples = 0.6 * rippleLayer(tile, footprint) + 0.45 * broad;
  if (range < 9.0) {
    float weight = 0.6 * (1.0 - range / 9.0);
    ripples += turnedRippleLayer(tile, footprint, vec2(0.92, -0.39), 3.7) * weight;
  }
  #endif
  vec2 slope = waveSlope + ripples * rippleSlope;
  return normalize(vec3(-slope.x, 1.0, -slope.y));
}

// Glitter comes from facets far smaller than a pixel, which filtering would average into a sheen.
// This tilts each few pixels by the ripples at whatever scale is just that fine at this distance.
vec3 glitterTilt(vec2 tile, float range) {
  float octave = floor(log2(range + 1.0));
  vec2 tilt = textureLod(rippleMap, tile * (23.0 / exp2(octave)), 0.0).rg - 0.5;
  // A few are far steeper than the rest, and sparkle well outside the sun's path.
  return vec3(tilt.x, 0.0, tilt.y) * ((7.5 + 170.0 * dot(tilt, tilt)) * rippleSlope);
}
