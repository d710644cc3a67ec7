#include "../common/caustics.glsl"
#include "../common/footprint.glsl"

// Metres of depth over which ripples bring the light to a focus.
const float FOCUS_DEPTH = 0.7;
// Short ripples focus near the surface and long ones deep down, so the pattern grows with depth.
// It is the tile at its own size at this many metres, and GROWTH times as large at each DEEPER
// times that depth.
const float TILE_DEPTH = 10.0;
const float DEEPER = 2.4;
const float GROWTH = 1.55;
const vec2 SIZES = vec2(-2.0, 1.0);
// Pixels that a side of the tile needs, to show its folds.
const float FINEST = 170.0;
// Below this many metres the caustics blur, by so many mip levels a metre, up to the most.
const float SHARP_DEPTH = 7.0;
const float BLUR_PER_METRE = 0.14;
const float MOST_BLUR = 3.0;

#ifndef VERTEX_STAGE
vec3 patternOfSize(float size, vec2 tile, mat2 footprint, float blur) {
  float scale = pow(GROWTH, -size);
  vec2 at = tile * scale + 0.37 * size;
  return sampleOver(causticMap, at, footprint * scale, blur).rgb * CAUSTIC_RANGE;
}

// One size gives way to the next over a band of depths.
vec3 patternAt(vec2 tile, mat2 footprint, float depth) {
  float size = log(depth / TILE_DEPTH) / log(DEEPER);
  // From afar the fine folds are lost, and the broad ones that they lie in are what shows.
  float leastSeen = 0.5 * log(abs(determinant(footprint)) * FINEST * FINEST + 1e-9) / log(GROWTH);
  size = clamp(max(size, min(leastSeen, 0.0)), SIZES.x, SIZES.y);
  float blur = clamp((depth - SHARP_DEPTH) * BLUR_PER_METRE, 0.0, MOST_BLUR) - 0.4;
  float larger = smoothstep(0.25, 0.75, fract(size));
  vec3 pattern = vec3(0.0);
  if (larger < 1.0) pattern = patternOfSize(floor(size), tile, footprint, blur) * (1.0 - larger);
  if (larger > 0.0) pattern += patternOfSize(ceil(size), tile, footprint, blur) * larger;
  return pattern;
}
#endif

// The share of plain sunlight that a point gets, once shadow and caustics have had their say.
void dappleSun(vec4 causticPlace, float sunlit, out vec3 sunShare) {
  float depth = max(causticPlace.z, 0.0);
  vec3 focused = vec3(1.0);
  #ifdef VERTEX_STAGE
  focused = vec3(beamsAt(causticPlace.xy));
  #else
  mat2 footprint = footprintOf(causticPlace.xy);
  if (depth * sunlit > 0.0) {
    focused = patternAt(causticPlace.xy, footprint, depth);
    #if defined(GROUND) || defined(SWIMS)
    // Sand and silver have little room left before white, so the brightest folds are held back.
    focused *= 1.16 / (1.0 + 0.1 * focused.g);
    #endif
    #if QUALITY > 0
    focused *= mix(1.0, beamsAt(causticPlace.xy / BEAM_SCALE), min(0.12 + 0.025 * depth, 0.4));
    #endif
  }
  #endif
  float focus = depth * inversesqrt(depth * depth + FOCUS_DEPTH * FOCUS_DEPTH);
  sunShare = mix(vec3(1.0), focused, focus * causticPlace.w) * sunlit;
}
