#include "../common/water-normal.glsl"
#include "../common/foam.glsl"
#include "../common/sky.glsl"
#include "../common/lamps.glsl"
#include "../common/brdf.glsl"
#include "../common/scene-target.glsl"

// The scene as it was before the water was drawn.
uniform sampler2D behindWater;
uniform sampler2D mirrorMap;
uniform mat4 worldToMirror;
// The y of the mirror's plane, and how much of it shows: 0 if there is none.
uniform vec2 mirrorPlane;

// Light that deep water sends back up at noon, and light that has come through a thin crest.
const vec3 DEEP_WATER = vec3(0.0, 0.044, 0.125);
const vec3 SHALLOW_WATER = vec3(0.0, 0.15, 0.2);
const vec3 CREST_GLOW = vec3(0.0, 0.23, 0.2);

// Spray hangs over the far sea, and counts as this many more metres of air at the horizon.
const float SEA_MIST = 2600.0;

vec4 behindAt(vec2 screen, vec2 across, float thickness, float range) {
  float lever = min(thickness, 5.0);
  return unpackScene(
    textureLod(behindWater, screen + across * (0.4 * lever / (range + lever)), 0.0)
  );
}

// What shows through the surface, and the metres of water in front of it along the straight ray.
vec4 lookThrough(vec3 place, vec3 ray, vec3 facing, float range) {
  vec2 screen = gl_FragCoord.xy * pixelSize;
  vec4 straight = unpackScene(textureLod(behindWater, screen, 0.0));
  float thickness = max(straight.a - range, 0.0);

  // The picture is bent by how far the waves turn the ray from where flat water would send it.
  vec3 bent = refract(ray, facing, 1.0 / WATER_INDEX);
  vec3 turn = bent - refract(ray, vec3(0.0, 1.0, 0.0), 1.0 / WATER_INDEX);
  vec2 across = vec2(
    dot(turn, viewRight) / dot(viewRight, viewRight),
    dot(turn, viewUp) / dot(viewUp, viewUp)
  );
  vec4 seen = behindAt(screen, across, thickness, range);
  #if QUALITY > 0
  // Having landed on something nearer the surface, bend only as much as that thing calls for.
  float nearer = max(seen.a - range, 0.0);
  if (nearer < 0.6 * thickness) seen = behindAt(screen, across, nearer, range);
  #endif
  // Something in front of the water cannot show through it.
  if (seen.a < range) seen = straight;
  float reach = max(seen.a - range, 0.0);
  float depth = reach * max(-ray.y, 0.02);

  // A glancing straight ray lands far from where the refracted one does: use the seabed there.
  float floorDepth = max(place.y - floorAt(place.xz), 0.0);
  vec2 landing = place.xz + bent.xz * (floorDepth / -bent.y);
  vec3 seabed = distantSeabed(landing) * daylightAt(floorDepth, 0.0) * seaLight * 1.25;
  float astray = smoothstep(22.0, 60.0, reach);
  vec3 bottom = mix(seen.rgb, seabed, astray);
  depth = mix(depth, floorDepth, astray);

  float path = depth / -bent.y;
  #if FOG == 0
  vec3 clarity = exp(-(DAYLIGHT_LOSS + 0.022) * path * fogDensity);
  vec3 body = mix(DEEP_WATER, SHALLOW_WATER, exp(-0.13 * floorDepth));
  #else
  vec3 clarity = waterClarity(2.0 * path);
  vec3 body = classicFogColour * 0.5;
  #endif
  return vec4(bottom * clarity + body * seaLight * (1.0 - clarity.g), thickness);
}

vec3 reflection(vec3 place, vec3 ray, vec3 facing, float range) {
  vec3 mirrored = reflect(ray, facing);
  // A ray that would go down meets the next wave and comes up from that.
  mirrored.y = abs(mirrored.y);
  #if QUALITY > 0
  vec3 sky = cloudySky(mirrored, 6.5);
  #else
  vec3 sky = clearSky(mirrored);
  #endif
  if (mirrorPlane.y == 0.0) return sky;

  vec3 calmer = reflect(ray, normalize(facing * vec3(0.55, 1.0, 0.55)));
  calmer.y = abs(calmer.y);
  vec3 target = vec3(place.x, mirrorPlane.x, place.z) + calmer * (0.3 * range);
  vec4 clip = worldToMirror * vec4(target, 1.0);
  vec4 image = textureLod(mirrorMap, clip.xy / clip.w * 0.5 + 0.5, 0.0);
  return sky + (unpackScene(image).rgb - sky * image.a) * mirrorPlane.y;
}

void shadeWaterTop(vec3 place, vec2 rest, vec4 waves, float sunlit, out vec4 pixel) {
  float range = distance(place, eye);
  vec3 ray = (place - eye) / range;

  vec3 facing = waterNormal(rest, waves.xy, range);

  // Slopes too fine for a pixel make it rough. At a glancing angle those that face the eye hide
  // the rest, so a far sea is darker and bluer than a mirror would be.
  float blurred = rippleSlope * (0.1 + 2.3 * smoothstep(0.0, 1.0, sqrt(range / 300.0)));
  vec3 seenFacing = normalize(
    facing - vec3(ray.x, 0.0, ray.z) * blurred * pow(1.0 + min(ray.y, 0.0), 4.0)
  );
  float cosine = max(dot(seenFacing, -ray), 0.03);
  float reflectance = fresnel(cosine, 1.0 / WATER_INDEX);

  vec4 below = lookThrough(place, ray, facing, range);
  float crest = smoothstep(
    -0.1,
    0.75,
    (place.y - seaLevel) / (significantHeight + 0.25) + waves.z * 0.6
  );
  float backlit = 0.35 + 0.65 * smoothstep(-0.4, 0.9, dot(ray, lightInAir));
  float thin =
    crest * backlit * (1.0 + min(ray.y, 0.0)) * smoothstep(0.0, 1.6, significantHeight + 0.2);
  vec3 water = below.rgb * mix(0.82, 1.0, sunlit) + CREST_GLOW * directLight * thin * sunlit;
  // The last centimetres of the swash are a film with no edge.
  reflectance *= smoothstep(0.0, 0.08, below.a);
  vec3 radiance = mix(water, reflection(place, ray, seenFacing, range), reflectance);

  float roughness = sqrt(0.0022 + 0.2 * blurred);
  vec3 facet = normalize(facing + glitterTilt(rest, range));
  float glance = fresnel(dot(normalize(lightInAir - ray), -ray), 1.0 / WATER_INDEX);
  radiance +=
    directLight * min(highlight(facet, -ray, lightInAir, roughness) * glance * 1.8, 12.0) * sunlit;
  vec3 onFoam = skyLight + directLight * max(dot(facing, lightInAir), 0.0) * sunlit;
  for (int lamp = 0; lamp < int(lampCount); lamp++) {
    vec3 toLamp;
    vec3 arriving = lampLight(lamp, place, toLamp) * step(0.0, toLamp.y);
    radiance +=
      arriving * (highlight(facing, -ray, toLamp, 0.25) * 0.025 + SHALLOW_WATER * 0.25 * toLamp.y);
    onFoam += arriving * toLamp.y;
  }

  float cover = max(whitecapCover(rest, waves), surfCover(rest, place.y - floorAt(place.xz)));
  float lapping = (1.0 - smoothstep(0.0, 0.22, below.a)) * smoothstep(0.0, 0.2, significantHeight);
  cover = max(cover, 0.55 * lapping);
  // Bubbles under the foam turn the water round it milky.
  radiance += CREST_GLOW * onFoam * cover * 0.4;
  radiance = mix(radiance, onFoam * 0.85 + skyLight * 0.5, foamAt(rest, cover));

  // The far sea fades to the very colour of the sky above it, so the two meet with no seam.
  float mist = SEA_MIST * exp(-abs(ray.y) * 200.0) * smoothstep(100.0, 400.0, range);
  radiance = mix(clearSky(vec3(ray.x, 0.0, ray.z)), radiance, airClarity(range + mist));
  pixel = packScene(radiance, range);
}
