// See `passes/occlusion.glsl`. `hasOcclusion` is 0 in a frame for which it was not drawn.
uniform highp sampler2D occlusionMap;
uniform float hasOcclusion;

// The share of the light that the deepest crevice keeps: shade is blue, never black.
const vec3 CREVICE = vec3(0.1, 0.17, 0.25);

// The light that is left to a pixel at this distance. The map has fewer pixels than the scene, so
// of the four round it, those count most that lie as far off. The sea's surface is like none of them.
vec3 unoccludedAt(vec2 at, float range) {
  #if QUALITY < 2
  // One filtered sample stands for the four, and counts for nothing at an edge.
  vec2 other = textureLod(occlusionMap, at, 0.0).rg;
  vec2 sum = vec2(0.1) + vec2(other.r, 1.0) * max(1.0 - 5.0 * abs(other.g / range - 1.0), 0.0);
  #else
  ivec2 size = textureSize(occlusionMap, 0);
  vec2 texel = at * vec2(size) - 0.5;
  vec2 sum = vec2(0.02);
  for (int tap = 0; tap < 4; tap++) {
    vec2 corner = floor(texel) + vec2(tap % 2, tap / 2);
    vec2 other = texelFetch(occlusionMap, clamp(ivec2(corner), ivec2(0), size - 1), 0).rg;
    vec2 nearness = 1.05 - abs(texel - corner);
    float likeness = max(1.0 - 9.0 * abs(other.g / range - 1.0), 0.0);
    sum += vec2(other.r, 1.0) * (nearness.x * nearness.y * likeness);
  }
  #endif
  return mix(CREVICE, vec3(1.0), sum.x / sum.y);
}
