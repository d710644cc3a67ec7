#include "../common/sky.glsl"
#include "../common/seabed.glsl"
#include "../common/foam.glsl"
#include "../common/breakers.glsl"

// The nearest water that has a colour of its own: its x, z and radius, and what multiplies its light.
uniform vec3 tintedPlace;
uniform vec3 tintedWater;

// Spray hangs over the far sea, and counts as this many more metres of air at the horizon.
const float SEA_MIST = 2600.0;

// Light that deep water sends back up at noon.
const vec3 DEEP_WATER = vec3(0.006, 0.054, 0.13);

// How much light comes through the water here: most near a high crest seen against the sun.
float crestLight(vec3 place, vec3 ray, float bunching) {
  float height = (place.y - seaLevel) / (significantHeight + 0.1);
  float crest = smoothstep(-0.05, 0.6, height + 0.8 * bunching);
  float backlit = 0.62 + 0.38 * smoothstep(-0.4, 0.9, dot(ray, lightInAir));
  float size = smoothstep(-0.6, 1.6, significantHeight + 0.2 + 1.2 * reefHeightAt(place.xz));
  return crest * backlit * size * min(1.0 + ray.y, 1.0);
}

// What changes slowly over the sea, as seen from the air.
// `haze`: the colour that it fades to, and the share of it that is left.
// `seabed`: as `seabedUnder` gives it.
// `body`: the water's own light, and how much more comes through a crest.
// `ripples`: the place on their tile, how strong they are, and the slope too fine to be seen.
// `breaking`: how fast a refracted ray sinks, loose foam, the hull's collar, the waves on the beach.
// `glint`: the normal of a facet that would mirror the sun, and how bright that would be.

void gatherWaterTop(
  vec3 place,
  vec2 rest,
  vec4 waves,
  out vec3 line,
  out vec4 haze,
  out vec4 seabed,
  out vec4 body,
  out vec4 ripples,
  out vec4 breaking,
  out vec4 glint,
  out vec3 sunny
) {
  line = sightLine(place);
  float range = length(line);
  vec3 ray = line / range;
  // The far sea fades to the very colour of the sky above it, so the two meet with no seam.
  float mist = SEA_MIST * exp(-abs(ray.y) * 200.0) * smoothstep(100.0, 400.0, range);
  haze = vec4(clearSky(vec3(ray.x, 0.0, ray.z)), airClarity(range + mist));

  vec3 bent = refract(ray, vec3(0.0, 1.0, 0.0), 1.0 / WATER_INDEX);
  seabed = seabedUnder(place, bent);
  #if FOG == 0
  body.rgb = mix(DEEP_WATER, SHALLOW_WATER, exp(-0.13 * seabed.a)) * seaLight;
  #else
  body.rgb = classicFogColour * 0.5 * seaLight;
  #endif
  float tinted = 1.0 - smoothstep(1.0, 1.5, distance(place.xz, tintedPlace.xy) / tintedPlace.z);
  body.rgb *= mix(vec3(1.0), tintedWater, tinted);
  body.a = crestLight(place, ray, waves.z);

  // Gusts roughen some stretches and leave others slick.
  vec2 weather = rest * vec2(0.0031, 0.0047) + tileClock * 0.0012;
  float gust = textureLod(noiseMap, weather, log2(1.0 + range / 40.0)).g;
  float unseenSlope = rippleSlope * (0.1 + 2.3 * smoothstep(0.0, 1.0, sqrt(range / 300.0)));
  ripples = vec4(tileAt(rest), (0.45 + gust) * rippleSlope, unseenSlope);

  vec3 halfway = normalize(lightInAir - ray);
  float incidence = max(-dot(ray, halfway), 0.25);
  glint = vec4(
    halfway,
    0.45 * reflectanceOfSea(incidence) * dot(halfway, lightInAir) / (incidence * incidence)
  );
  float unclouded = sunBetweenClouds(place.xz);
  // A sun behind cloud is too wide to glitter.
  glint.w *= unclouded * unclouded * (1.0 - smoothstep(0.5, 0.85, weather.x));
  sunny = directLight * unclouded;
  body.rgb *= 0.45 + 0.55 * unclouded;
  seabed.rgb *= 0.3 + 0.7 * unclouded;

  float loose = max(boilCover(place), breakerCover(place.xz));
  breaking = vec4(
    -bent.y,
    loose,
    offHull(place),
    shoreWavesAt(place.xz, seaLevel - floorAt(place.xz))
  );
  #if QUALITY == 0
  breaking.y = max(breaking.y, whitecapCover(rest, waves));
  #endif
}
