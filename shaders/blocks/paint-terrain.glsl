#include "../common/view.glsl"
#include "../common/ground.glsl"
#include "../common/breakers.glsl"
#include "../common/bump.glsl"
#include "../common/sky.glsl"

uniform sampler2D sandMap;
uniform sampler2D sandBumpMap;
uniform sampler2D rockMap;
uniform sampler2D rockBumpMap;
uniform sampler2D scrubMap;
uniform float groundDetail;
// Metres above still water that the waves wet.
uniform float wetHeight;

// What living crusts multiply the stone by: brown turf, with patches of rose, ochre and green.
vec3 crustsAt(vec3 place, mat2x3 footprint) {
  vec3 spots = fromOneAxis(noiseMap, place * 0.55, footprint * 0.55);
  vec3 crusts = vec3(0.5, 0.36, 0.36) * (0.3 + 1.3 * spots.b);
  crusts = mix(crusts, vec3(0.42, 0.52, 0.38), 0.7 * smoothstep(0.58, 0.7, spots.r));
  crusts = mix(crusts, vec3(1.0, 0.48, 0.6), spots.b * smoothstep(0.55, 0.62, spots.g));
  return mix(crusts, vec3(1.05, 0.76, 0.44), 0.8 * smoothstep(0.7, 0.76, spots.b));
}

// LEVEL_SEABED is on for a patch that is all under water and nowhere steep.
void paintTerrain(
  vec3 place,
  vec3 facing,
  out vec4 albedo,
  out vec3 shadingNormal,
  out vec4 surface,
  out vec3 emission
) {
  vec3 smoothNormal = normalize(facing);
  mat2x3 footprint = footprintOf(place);
  vec3 patches = texture(noiseMap, place.xz * 0.021).rgb;
  vec2 cover = textureLod(coverMap, onGroundMap(place.xz), 0.0).rg;
  float ragged = patches.b - 0.5;
  float rubble = smoothstep(0.25, 0.8, cover.g + ragged * 0.9 * sqrt(cover.g));
  #ifdef LEVEL_SEABED
  float height = -1.0;
  float rocky = rubble;
  #else
  float height = place.y - seaLevel;
  float steep = 1.0 - smoothstep(0.66, 0.8, smoothNormal.y + ragged * 0.16);
  float rocky = max(steep, rubble * step(place.y, 0.0));
  #endif

  vec3 sand = SAND;
  vec3 rock = ROCK;
  shadingNormal = smoothNormal;
  // Bending the texture by a much larger pattern hides its repeat.
  vec2 onSand = (place.xz + patches.rg * 2.4) / 3.0;
  mat2 sandFootprint = footprintOf(onSand);
  if (groundDetail * (1.0 - rocky) > 0.0) {
    sand = toLinear(sampleOver(sandMap, onSand, sandFootprint, -0.7).rgb);
    float rippled = mix(
      0.3 * (1.0 - smoothstep(1.8, 2.8, place.y)),
      0.7 + 1.3 * patches.g,
      step(height, 0.0)
    );
    // No wave reaches the deep.
    rippled *= mix(1.0, 0.12, smoothstep(35.0, 70.0, -place.y));
    vec2 tilt = tiltAt(sandBumpMap, onSand, sandFootprint) * rippled;
    shadingNormal.xz += tilt;
    // Dark grains collect on the lee side of each ripple.
    sand *= 1.0 + 0.22 * (tilt.x + tilt.y);
  }
  if (groundDetail * rocky > 0.0) {
    vec3 rockNormal = smoothNormal;
    #ifdef LEVEL_SEABED
    fromAbove(rockMap, rockBumpMap, place * 0.3, footprint * 0.3, rockNormal, rock);
    #else
    triplanar(rockMap, rockBumpMap, place * 0.3, footprint * 0.3, rockNormal, rock);
    #endif
    // Sand settles in the hollows, so the stone shows first where it is palest.
    rocky = smoothstep(0.0, 0.3, rocky * 1.3 - 1.0 + min(rock.g * 2.2, 1.0) * rocky);
    shadingNormal = mix(shadingNormal, rockNormal, rocky);
  }
  shadingNormal = normalize(shadingNormal);
  sand *= (0.86 + 0.28 * patches.r) * soddenAt(place.y);
  rock *= mix(vec3(1.0), mix(vec3(0.62, 0.72, 0.42), vec3(0.95, 0.68, 0.62), patches.b), rubble);
  float living = smoothstep(0.72, 0.95, cover.g + 0.2 * ragged) * step(place.y, -1.0);
  vec3 crusts = vec3(0.58, 0.43, 0.4);
  if (groundDetail * living > 0.0) {
    crusts = crustsAt(place, footprint);
  }
  rock *= mix(vec3(1.0), crusts, living);
  albedo = vec4(mix(sand, rock, rocky), 1.0);
  surface = vec4(0.95, 0.0, 0.0, 1.0 - cover.r);
  emission = vec3(0.0);

  #ifndef LEVEL_SEABED
  float green =
    smoothstep(2.0, 2.9, min(height, place.y) + ragged * 2.2) *
    (1.0 - steep * (1.0 - smoothstep(4.0, 6.0, place.y)));
  // On land, the stoniest ground is a path.
  float trodden = green * smoothstep(0.48, 0.62, cover.g + 0.15 * ragged);
  green -= trodden;
  albedo.rgb *= mix(vec3(1.0), vec3(0.56, 0.42, 0.28), trodden);
  vec3 scrub = SCRUB;
  if (groundDetail * green > 0.0) {
    scrub = toLinear(sampleOver(scrubMap, place.xz / 6.0, seenAlongY(footprint) / 6.0, 0.0).rgb);
  }
  float wet =
    (1.0 - smoothstep(0.5, 1.0, height / wetHeight + ragged * 0.5)) * smoothstep(-0.7, 0.0, height);
  albedo.rgb = mix(albedo.rgb, scrub * (0.6 + 0.8 * patches.g), green);
  // Rain wets all of it.
  albedo.rgb *= mix(
    vec3(1.0),
    vec3(0.56, 0.5, 0.42),
    max(wet, 0.6 * weather.y * step(0.0, height))
  );
  // The last wave has left a film, which mirrors the sky until it has drained, and a line of lace.
  float reached = height / (0.05 + 0.62 * shore.z * exposureOfShore(place.xz)) + 0.35 * ragged;
  float draining = 1.0 - 0.6 * fract(shoreWavesAt(place.xz, 0.0) - 0.25);
  float film = (1.0 - smoothstep(0.6, 1.2, reached / draining)) * smoothstep(-0.05, 0.0, height);
  float glancing = 1.0 + min(rayTo(place).y, 0.0);
  float mirrored = film * (1.0 - rocky) * (0.04 + 0.6 * pow(glancing, 5.0));
  vec3 specks = texture(noiseMap, place.xz * 0.83).rgb;
  float line = max(1.0 - 5.0 * abs(reached - 1.0 + 0.5 * (specks.r - 0.5)), 0.0);
  float lace = smoothstep(0.0, 0.08, 0.13 * line - abs(specks.b - 0.5)) * min(8.0 * shore.z, 1.0);
  albedo.rgb = mix(albedo.rgb * (1.0 - mirrored), vec3(0.9), 0.6 * lace * (1.0 - rocky));
  emission = horizonColour * mirrored;
  shadingNormal = normalize(mix(shadingNormal, smoothNormal, 0.85 * wet * (1.0 - rocky)));
  surface.x = mix(0.95, mix(0.45, 0.2, film), wet * step(0.0, height));
  #endif
}
