#include "../common/water-normal.glsl"
#include "../common/look-through.glsl"
#include "../common/reflection.glsl"
#include "../common/foam.glsl"
#include "../common/wake.glsl"
#include "../common/lamp-shadow.glsl"
#include "../common/brdf.glsl"
#include "../common/night.glsl"
#include "../common/lens-cut.glsl"
#include "../common/weather.glsl"

// The colour of sunlight that has come through a thin crest.
const vec3 CREST_GLOW = vec3(0.008, 0.19, 0.165);
// What water that is full of air gives back.
const vec3 MILKY_WATER = vec3(0.03, 0.2, 0.2);
// `low` shades the sea coarsely, and a glint that burnt out would be a white square.
#if QUALITY == 0
const float BRIGHTEST_GLINT = 1.0;
#else
const float BRIGHTEST_GLINT = 12.0;
#endif

const float SUN_SHEEN = 0.4;
const vec3 LAGOON_AT_DUSK = vec3(0.85, 0.42, 0.55);

// 1 from sunset until it is dark, and 0 by day and by night.
float lowSun() {
  return max(dusk * dusk, 1.0 - smoothstep(0.04, 0.12, lightInAir.y)) * (1.0 - starlight);
}

// The sun in facets of this normal, by GGX. `glint` is as `gather-water-top.glsl` gives it.
float glitter(vec3 facet, vec4 glint, float unseenSlope) {
  float alignment = dot(facet, glint.xyz);
  float cosineSquared = alignment * alignment / (dot(facet, facet) * dot(glint.xyz, glint.xyz));
  float width = 0.0022 + 0.2 * unseenSlope;
  float spread = width / (1.0 - cosineSquared + width * width);
  return min(spread * spread * glint.w, BRIGHTEST_GLINT);
}

// The share of the water that is white, on crests, in surf and where it laps against something.
float foamCover(vec2 rest, vec4 waves, vec4 breaking, float thickness, float depth) {
  float crests = breaking.y;
  #if QUALITY > 0
  crests = max(crests, max(whitecapCover(rest, waves), windrowCover(rest, waves, depth)));
  #endif
  float lapping = 0.55 * (1.0 - smoothstep(0.0, 0.22, thickness));
  float surf = max(lapping, surfCover(rest, breaking.w, depth)) * min(5.0 * significantHeight, 1.0);
  return max(max(crests, surf), hullCover(breaking.z));
}

// How far across and up the picture a tilt of the surface turns the refracted ray, by Snell's law.
// `sinking` is how fast the straight ray and the refracted one go down.
vec2 bendingBy(vec2 tilt, vec2 sinking) {
  float turning = sinking.x / WATER_INDEX - sinking.y;
  float across = dot(tilt, viewRight.xz) / dot(viewRight, viewRight);
  float up = dot(tilt, viewUp.xz) / dot(viewUp, viewUp);
  return turning * vec2(across, up);
}

// See `gather-water-top.glsl` for what the vertices hand on.
void shadeWaterTop(
  vec3 place,
  vec2 rest,
  vec4 waves,
  vec3 line,
  vec4 haze,
  vec4 seabed,
  vec4 body,
  vec4 ripples,
  vec4 breaking,
  vec4 glint,
  vec3 sunny,
  float range,
  float sunlit,
  out vec4 pixel
) {
  vec3 ray = line / range;
  vec4 wake = wakeAt(onWakePatch(place.xz));
  // Churned water has lost its ripples.
  float rippled = ripples.z * (1.0 - 0.6 * min(wake.w, 1.0));
  vec3 facing = waterNormal(ripples.xy, waves.xy + wake.xy, range, rippled);
  float glancing = min(1.0 + ray.y, 1.0);
  float grazing = glancing * glancing;

  // Slopes too fine for a pixel make it rough. At a glancing angle those that face the eye hide
  // the rest, so a far sea is darker and bluer than a mirror would be.
  vec3 seenFacing = facing;
  seenFacing.xz -= ray.xz * (ripples.w * grazing * grazing);

  #if QUALITY > 1
  seabed = seabedUnder(place, refract(ray, facing, 1.0 / WATER_INDEX));
  #endif
  vec2 sinking = vec2(-ray.y, breaking.x);
  vec4 below = lookThrough(bendingBy(facing.xz, sinking), sinking, range, seabed, body.rgb);
  vec3 sun = sunny * sunlit;
  // Seen from above there is little to mirror, and waves show by the light that their faces take in.
  float relief = dot(facing.xz - 1.2 * wake.xy, sunward) * (1.0 - grazing);
  // A low sun gives the water little of its light, so its long shadows are faint.
  float shaded = (1.0 - sunlit) * min(0.2 + 2.0 * lightInAir.y, 1.0);
  float sunning = mix(clamp(1.3 * relief, -0.45, 0.9), -0.18, shaded) * min(3.0 * sunny.g, 1.0);
  // A crest glows in the faces that lean toward the eye.
  float leaning =
    clamp(0.7 - 4.0 * dot(facing.xz, ray.xz), 0.2, 1.5) *
    max(1.0 + 7.0 * dot(facing.xz + waves.xy, sunward.yx), 0.3);
  vec3 water =
    below.rgb * (1.0 + sunning) + CREST_GLOW * sunny * (1.0 - 0.4 * shaded) * (body.a * leaning);
  // A low sun glances off the sea. The eye, which is set for the sky, then sees little that is in it.
  water *= mix(vec3(1.0), LAGOON_AT_DUSK, lowSun());
  // The last centimetres of the swash are a film with no edge.
  float reflectance = reflectanceOfSea(max(-dot(seenFacing, ray), 0.03)) * min(below.a / 0.08, 1.0);
  vec3 radiance = mix(water, reflection(place, ray, seenFacing, range), reflectance);
  vec3 sparkling = glitterTilt(ripples.xy, range);
  radiance += sun * glitter(facing + sparkling, glint, ripples.w);
  // Between the sparks, whole faces of the ripples shine with the bright sky round the sun.
  radiance += sun * SUN_SHEEN * glitter(facing + 0.45 * sparkling, glint, ripples.w + 0.06);

  // The rings of rain are far steeper than the wind's ripples, and their walls mirror the sky.
  mat2 footprint = footprintOf(ripples.xy);
  if (weather.y > 0.0)
    radiance +=
      horizonColour * (0.3 * smoothstep(1.2, 3.6, length(rippleLayer(ripples.xy, footprint))));

  vec3 onFoam = skyLight + sun * max(dot(facing, lightInAir), 0.0);
  #ifdef LAMPS
  for (int lamp = 0; lamp < min(int(lampCount), MOST_LAMPS); lamp++) {
    vec3 toLamp;
    vec3 arriving =
      lampLight(lamp, place, toLamp) * lampVisibility(lamp, place, vec3(0.0, 1.0, 0.0));
    float incidence = max(toLamp.y, 0.0);
    radiance += arriving * SHALLOW_WATER * (0.4 * incidence);
    #if QUALITY > 0
    radiance += arriving * (highlight(facing, -ray, toLamp, 0.25) * 0.025);
    #endif
    onFoam += arriving * incidence;
  }
  #endif

  float cover = max(foamCover(rest, waves, breaking, below.a, seabed.a), wakeCover(wake));
  // Bubbles under the foam turn the water round it milky.
  radiance += onFoam * (CREST_GLOW * cover * 0.4 + MILKY_WATER * min(wake.w, 1.2));
  // At night the plankton that the boat stirs up glows in it.
  vec3 stirred = PLANKTON_LIGHT * (starlight * min(wake.w + 0.6 * wake.z, 1.0));
  radiance += 0.035 * stirred;
  vec2 foam = foamAt(rest, cover);
  radiance = mix(radiance, onFoam * (0.8 * foam.y) + skyLight * 0.5 + 0.13 * stirred, foam.x);
  pixel = packScene(mix(haze.rgb, radiance, haze.a), range);
  if (isShortOfLens(line)) discard;
}
