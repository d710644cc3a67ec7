#include "view.glsl"
#include "daylight.glsl"

// FOG is 0 for physical, 1 exp2, 2 exp, 3 linear, 4 off.
uniform float fogDensity;
uniform vec3 classicFogColour;
// The light that the water round the eye has to scatter, as a share of noon's at the surface.
uniform vec3 glowLight;

// Daylight lost per metre of depth in clear ocean water (Jerlov type IB).
const vec3 DAYLIGHT_LOSS = vec3(0.375, 0.072, 0.036);
// Light lost per metre along a view ray, to absorption and scattering.
const vec3 VIEW_LOSS = vec3(0.19, 0.074, 0.07);
// The eye discounts the veil over near things: at this many metres only half of that loss shows.
const float CLEAR_NEARBY = 15.0;
// Metres at which the last contrast is gone, so that nothing farther has to be drawn.
const float SIGHT_LIMIT = 62.0;

// The glow of endless water at noon, just under the surface.
const vec3 GLOW_BELOW = vec3(0.0, 0.028, 0.115);
const vec3 GLOW_LEVEL = vec3(0.002, 0.25, 0.43);
const vec3 GLOW_ABOVE = vec3(0.05, 0.74, 0.92);

float eyeDepth() {
  return max(seaLevel - eye.y, 0.0);
}

// The share of daylight that reaches a depth. A submerged eye balances its white for most of
// the water overhead, as a diver's camera does; an eye in the air does not.
vec3 daylightAt(float depth, float submerged) {
  float balanced =
    0.3 * depth / (depth + 3.0) + 0.027 * depth + 0.08 * max(depth - eyeDepth(), 0.0);
  float path = mix(depth / lightInWater.y, balanced, submerged);
  vec3 balance = mix(vec3(1.0), vec3(0.9, 1.04, 1.13) / (1.0 + 0.007 * depth), submerged);
  return exp(-DAYLIGHT_LOSS * path) * balance;
}

// The glow of endless water at noon, along a level or a falling ray.
vec3 glowDownward(float descent) {
  return mix(GLOW_LEVEL, GLOW_BELOW, smoothstep(-0.15, 0.7, descent));
}

// The glow of endless water along a ray that rises this steeply, and the same with the sun's halo.
vec3 glowToward(float rise) {
  #if FOG == 0 || FOG == 4
  return glowLight * mix(glowDownward(-rise), GLOW_ABOVE, smoothstep(-0.14, 0.8, rise));
  #else
  return seaLight * classicFogColour;
  #endif
}

vec3 waterGlow(vec3 ray) {
  vec3 glow = glowToward(ray.y);
  #if FOG == 0 || FOG == 4
  float offSun = 1.0 - dot(ray, lightInWater);
  vec3 halo = mix(vec3(0.3, 0.62, 0.6) * directLight.g, vec3(0.55, 1.15, 0.4), dusk);
  // Water scatters mostly forward, so it is brighter on the sun's side and darker away from it.
  float sunSide = dot(ray.xz, lightInWater.xz) * min(directLight.g, 1.0);
  glow = glow * (1.0 + 0.55 * sunSide) + glowLight * halo * (0.05 / (offSun + 0.12));
  #endif
  return glow;
}

// The share of a thing's light that survives `range` metres of water.
vec3 waterClarity(float range) {
  float path = range * fogDensity;
  float reach = path / SIGHT_LIMIT;
  float remaining = 1.0 - smoothstep(0.45, 1.0, reach);
  #if FOG == 0
  return exp(-VIEW_LOSS * (path * path / (path + CLEAR_NEARBY))) * remaining;
  #elif FOG == 1
  return vec3(exp(-7.0 * reach * reach) * remaining);
  #elif FOG == 2
  return vec3(exp(-4.0 * reach) * remaining);
  #elif FOG == 3
  return vec3(max(1.0 - 1.4 * reach, 0.0));
  #else
  return vec3(1.0);
  #endif
}

// The light that the water scatters into a ray, over a stretch of this clarity.
vec3 waterVeil(vec3 ray, vec3 clarity) {
  float veil = 1.0 - clarity.b;
  #if FOG == 0
  // A thing shades the water just before it, so it darkens to a silhouette before it fades.
  // Even the nearest has a trace of the water's colour.
  veil = mix(veil * (0.3 + 0.7 * veil), 1.0, 0.04);
  #endif
  return waterGlow(ray) * veil;
}

// The water in front of a near surface that sees no sky is mostly in the dark too.
float veilLight(float skyView, float range) {
  return clamp(max(2.4 * skyView, range / 30.0 - 0.3), 0.26, 1.0);
}

// Fresnel's reflectance between air and water, for unpolarised light, by the cosine of the ray's
// angle on the air's side. It is within 0.016 of the full equations, and the same both ways.
float reflectanceOfSea(float cosInAir) {
  float slant = 1.0 - cosInAir;
  float fourth = slant * slant * slant * slant;
  return 0.0204 + fourth * (0.49 + 0.474 * fourth);
}
