#include "../common/sky.glsl"
#include "../common/caustics.glsl"
#include "../common/water-optics.glsl"
#include "../common/ground.glsl"

// 0 with the eye in the air, 1 with it in the water.
uniform float eyeWetness;
#ifdef AFLOAT
uniform float hullWaterline;
#endif

// What flies or leaps has the sea and its spray beneath it. The rest has sand or planks.
#ifdef ANIMAL
const vec3 FROM_BELOW_IN_AIR = vec3(0.6, 0.68, 0.76);
#else
const vec3 FROM_BELOW_IN_AIR = vec3(0.42, 0.42, 0.36);
#endif

// The share of its light that is left to what is seen against the sky.
const vec3 SILHOUETTE = vec3(0.06, 0.17, 0.4);

// The light that comes up from below, as a share of the sea's: over deep water or reef, and just
// over sunlit sand, whose light is spent within some metres.
const vec3 FROM_DEPTHS = vec3(0.16, 0.25, 0.34);
const vec3 FROM_SAND = vec3(0.66, 0.62, 0.48);
const float BOUNCE_HEIGHT = 3.5;

vec3 fromBelow(vec3 place) {
  #if QUALITY == 0 || defined(GROUND) || defined(ONE_FLANK)
  float bounce = 0.4;
  #else
  float sandy = distantSeabed(place.xz).g / SAND.g;
  float bounce = sandy * exp(min(floorAt(place.xz) - place.y, 0.0) / BOUNCE_HEIGHT);
  #endif
  return mix(FROM_DEPTHS, FROM_SAND, bounce);
}

// The light that arrives at a vertex. It changes slowly over a surface, so pixels can share it.
// `causticPlace` is the place on the tile, the depth, and the contrast that caustics have there.
void gatherLight(
  vec3 place,
  vec3 facing,
  out vec3 sunLight,
  out vec3 ambientLight,
  out vec3 sheenLight,
  out vec4 causticPlace
) {
  #ifdef AFLOAT
  // A hull rides the waves and is dry inside. Only a wet eye sees the part of it that is wet.
  float depth = eyeWetness * (hullWaterline - place.y);
  #else
  float depth = seaLevel - place.y;
  #endif
  float under = smoothstep(0.0, 0.25, depth);
  vec3 daylight = mix(vec3(1.0), daylightAt(max(depth, 0.0), eyeWetness), under);

  // A low sun spreads over more water, and more of it glances off.
  sunLight = directLight * daylight * mix(1.0, min(lightInAir.y + 0.55 + 0.35 * dusk, 1.0), under);
  sunLight *= 1.0 + vec3(0.35, 0.6, 0.5) * (dusk * under);
  // The farthest fish are a few pixels each, and there are thousands: they go without the finer points.
  #ifndef ONE_FLANK
  sunLight *= sunBetweenClouds(place.xz);
  #endif
  #ifndef GROUND
  // The eye is set for the reef. Sand, which is far paler, is held back from burning out.
  sunLight *= 1.0 + 0.3 * under * eyeWetness * (1.0 - 1.6 * dusk);
  #endif
  // Water scatters their light on its way down, and again on its way to the eye.
  float crispness = 1.0 / (1.0 + 0.04 * rangeOf(place) * eyeWetness * (1.0 - parallel));
  float contrast = causticStrength * crispness / (1.0 + 0.0022 * depth * depth);
  #ifdef ONE_FLANK
  causticPlace = vec4(entryPoint(place) / tileSize, depth, contrast);
  #else
  causticPlace = vec4(tileAt(entryPoint(place)), depth, contrast);
  #endif

  // Light scattered by the water comes from all sides, and pale sand throws some back up.
  vec3 overhead = mix(skyLight * 1.15, seaLight * vec3(0.2, 0.4, 0.54), under);
  vec3 bounced = fromBelow(place);
  vec3 underfoot = seaLight * mix(FROM_BELOW_IN_AIR, bounced, under);
  #ifdef AFLOAT
  // The seabed is far below a hull, so from the water it is a silhouette.
  underfoot *= 1.0 - vec3(0.8, 0.5, 0.4) * under;
  #elif defined(FLAPS)
  // A manta or a whale has blue water under it more often than sand. That is darkest straight
  // down, which is what gives a white belly its form.
  float level = length(facing.xz) + 0.5 * dot(facing.xz, rayTo(place).xz);
  underfoot *= mix(vec3(1.0), mix(vec3(1.2, 1.4, 1.5), vec3(4.4, 3.7, 3.0), level), under);
  #elif defined(GROUND)
  // The water over bright sand is full of its light.
  overhead *= mix(vec3(1.0), vec3(0.8, 1.3, 1.25), under);
  #endif
  vec3 ray = rayTo(place);
  float backlit = under * smoothstep(0.25, 0.8, max(ray.y, dot(ray, lightInWater)));
  #if defined(ANIMAL) && !defined(PULSES)
  // An animal is a silhouette to an eye that has closed down for the bright water behind it.
  daylight *= mix(vec3(1.0), SILHOUETTE, backlit);
  sunLight *= mix(vec3(1.0), SILHOUETTE, backlit);
  #endif
  ambientLight = mix(underfoot, overhead, smoothstep(-0.5, 1.0, facing.y)) * daylight;
  #if QUALITY == 0 && defined(PROP)
  // With no occlusion pass, all props lose what they would on average.
  ambientLight *= 0.8;
  #endif
  #ifdef SWIMS
  // A fish is all flank, and a flank faces the bright water that is level with it.
  ambientLight += seaLight * daylight * vec3(0.22, 0.2, 0.12) * (under * (1.0 - abs(facing.y)));
  #endif
  #ifdef AFLOAT
  // Sunlit thwarts and floorboards throw a warm light on the planking.
  ambientLight += directLight * vec3(0.24, 0.16, 0.07) * (lightInAir.y * (1.0 - under));
  #endif
  #if defined(AFLOAT) || defined(ANIMAL) && !defined(ONE_FLANK)
  // Seen against the bright surface, a body has a rim of light.
  float edgeOn = 1.0 - abs(dot(facing, ray));
  float rim = under * mix(0.7 * max(facing.y, 0.0), 1.5, backlit);
  ambientLight += seaLight * vec3(0.5, 1.2, 1.4) * (rim * edgeOn * edgeOn * edgeOn);
  #endif

  float mirroredUp = smoothstep(-0.5, 0.8, reflect(ray, facing).y);
  vec3 brightSide = mix(horizonColour, seaLight * vec3(1.0, 1.35, 1.45), under);
  sheenLight = mix(underfoot, brightSide, mirroredUp) * daylight;
  #ifdef SWIMS
  // Silver shows as silver by what it mirrors: the dark below, the water's own colour level with
  // it, and the sudden glare of Snell's window.
  vec3 level = mix(1.1 * bounced, vec3(0.62, 1.0, 1.15), mirroredUp);
  float glare = smoothstep(0.35, 0.85, reflect(ray, facing).y);
  sheenLight = seaLight * mix(level, vec3(1.9, 2.1, 2.1), glare) * daylight;
  #endif
  #ifdef AFLOAT
  // Paint loses its gloss in water, whose index is nearly its own.
  sheenLight *= 1.0 - 0.9 * under;
  #endif
}
