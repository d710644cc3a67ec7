#include "waves.glsl"
#include "breakers.glsl"
#include "footprint.glsl"

// Lace whose values are spread evenly, so that a threshold sets the share of water covered.
uniform sampler2D foamMap;
// How readily crests break: 0 in a calm, 1 in the highest sea.
uniform float whitecaps;
// The boat's x and z, the sine and cosine of its yaw, and its speed as a share of its fastest.
uniform vec4 hullPlace;
uniform float hullWay;
// Where splashes have left foam: x and z, one over the radius, and the share of its life that is spent.
const int MOST_BOILS = 10;
uniform vec4 boils[MOST_BOILS];

vec2 windwardOf(vec2 rest) {
  return vec2(dot(rest, windHeading), dot(rest, vec2(windHeading.y, -windHeading.x)));
}

// The share of the water that breaking crests, and the streaks that they leave, turn white.
// `waves` holds the slope, the bunching and the trailing of a `Water`.
float whitecapCover(vec2 rest, vec4 waves) {
  vec2 at = windwardOf(rest) * vec2(0.006, 0.045);
  float streaks = whitecaps > 0.0 ? texture(noiseMap, at).b : 0.0;
  float crest = smoothstep(0.0, 0.3, waves.z + 0.3 * (streaks - 0.5) - mix(0.36, 0.1, whitecaps));
  float left = smoothstep(0.0, 0.3, waves.w + 0.5 * waves.z + 0.7 * streaks - 0.42);
  return max(crest * 0.78, left * 0.42 * sqrt(whitecaps)) * min(whitecaps * 5.0, 1.0);
}

// The share that waves on the beach turn white: a spilling face, the lace that it leaves, and the
// water's very edge. `waves` is as `shoreWavesAt` gives it.
float surfCover(vec2 place, float waves, float depth) {
  float exposed = 0.3 + 0.7 * exposureOfShore(place);
  float spilling = 1.0 - smoothstep(0.5, 1.0, depth / (exposed * (0.5 + 3.2 * shore.z)));
  float age = fract(waves);
  float left = 1.0 - age;
  float broken = smoothstep(0.02, 0.07, age) * (0.3 * left + 0.95 * pow(left, 9.0));
  float edge = 0.85 - depth / 0.07;
  return max(edge, spilling * (0.14 + exposed * broken));
}

// How far a point is outside the hull, in widths of the collar of foam, which grows with its way.
float offHull(vec3 place) {
  vec2 offset = place.xz - hullPlace.xy;
  vec2 aboard = vec2(dot(offset, vec2(hullPlace.w, -hullPlace.z)), dot(offset, hullPlace.zw));
  float halfBeam = 0.72 * (1.0 - smoothstep(-0.2, 2.5, aboard.y));
  vec2 beyond = vec2(abs(aboard.x) - halfBeam, abs(aboard.y + 0.1) - 2.1);
  float width = 0.45 + hullWay * (0.27 - 0.15 * clamp(aboard.y, -2.2, 2.2));
  return (length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0)) / width;
}

// The share that splashes have turned white. Each patch spreads and thins as it ages.
float boilCover(vec3 place) {
  vec2 swirl = textureLod(noiseMap, place.xz * 0.045, 1.0).gb - 0.5;
  float cover = 0.0;
  for (int boil = 0; boil < MOST_BOILS; boil++) {
    vec4 own = boils[boil];
    float inside = clamp(2.0 - 2.0 * length((place.xz - own.xy) * own.z + swirl), 0.0, 1.0);
    cover = max(cover, inside * (1.0 - own.w) * (0.9 + 3.0 * own.w * swirl.x));
  }
  return cover;
}

// The share that the hull's slapping turns white.
float hullCover(float widthsOff) {
  return (1.0 - smoothstep(0.0, 1.0, widthsOff)) * (0.54 + 0.14 * hullWay);
}

#ifndef VERTEX_STAGE
// The share that old foam turns white, which even a light wind gathers into rows on the open sea.
float windrowCover(vec2 rest, vec4 waves, float depth) {
  float open = smoothstep(9.0, 16.0, depth) * min(4.0 * significantHeight, 1.0);
  vec2 at = windwardOf(rest) * vec2(0.007, 0.03) + 0.012 * sin(0.4 * rest.yx);
  mat2 footprint = footprintOf(at);
  vec2 rows = vec2(0.0);
  if (open > 0.0) rows = sampleOver(noiseMap, at, footprint, 0.0).gb;
  float row = 1.0 - smoothstep(0.0, 0.11, abs(rows.y - 0.55 + 0.3 * waves.z));
  return 0.38 * open * row * smoothstep(0.4, 0.7, rows.x);
}

// How white a point is, where foam covers the share `cover` of the water round it, and how bright.
vec2 foamAt(vec2 rest, float cover) {
  // The warp keeps the lace from repeating along a wake.
  vec2 coarse = rest * 0.31 + 0.26 * sin(rest.yx * vec2(0.37, 0.45));
  vec2 fine = rest.yx * 1.13;
  mat2 coarseFootprint = footprintOf(coarse);
  mat2 fineFootprint = footprintOf(fine);
  float lace = 0.0;
  float bubbles = 0.5;
  if (cover > 0.0) {
    lace = sampleOver(foamMap, coarse, coarseFootprint, -0.8).r;
    #if QUALITY > 0
    lace = 0.62 * lace + 0.38 * sampleOver(foamMap, fine, fineFootprint, -0.8).r;
    bubbles = sampleOver(foamMap, fine * 3.9, fineFootprint * 3.9, -0.5).r;
    #endif
  }
  // Thin foam is a veil; only where it is thick does it hide the water.
  float thickness = max(lace + min(cover, 0.95) - 0.86, 0.0) * (0.55 + 0.9 * bubbles);
  float opacity = (1.0 - exp(-thickness * (0.9 + 13.0 * thickness))) * min(cover * 6.0, 1.0);
  // It is heaped where the lace is thick, and the hollows between are shaded.
  return vec2(opacity, 0.3 + 0.65 * lace + 0.35 * bubbles);
}
#endif
