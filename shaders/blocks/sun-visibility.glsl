#include "../common/view.glsl"
#include "../common/shadow-mask.glsl"
#include "../common/shadow-maps.glsl"
#include "../common/boat-shadow.glsl"

#ifdef SHADOW_MAPS
// The place in the nearest cascade that holds a point within `edge` of its middle, and which that is.
vec4 inCascade(vec3 nearest, vec3 bounds, float edge) {
  vec4 at = bounds.x < edge ? vec4(nearest, 0.0) : vec4(inSecond(nearest), 1.0);
  #if QUALITY > 1
  if (min(bounds.x, bounds.y) >= edge) at = vec4(inLast(nearest), 2.0);
  #endif
  return at;
}

// A shadow with an edge as sharp as the maps allow. It gives 0 where no sun is `wanted`.
float mappedShadow(vec3 nearest, vec3 bounds, float wanted) {
  vec4 at = inCascade(nearest, bounds, 0.49);
  bool matters = wanted > 0.0 && bounds.z < 1.0;
  #if QUALITY == 0 || defined(VERTEX_STAGE) || defined(SEA)
  float lit = sampleMaps(at, vec2(0.0));
  #else
  // Only where two opposite samples find an edge are the other two needed.
  // Half of them move on to the next cascade sooner, and take over gradually, to hide the seam.
  vec4 next = inCascade(nearest, bounds, 0.45);
  vec2 pair = vec2(sampleMaps(at, vec2(1.1, 0.45)), sampleMaps(next, vec2(-1.1, -0.45)));
  if (matters && abs(pair.x + pair.y - 1.0) < 0.998) {
    pair.x += sampleMapsInBranch(at, vec2(-0.45, 1.1));
    pair.y += sampleMapsInBranch(next, vec2(0.45, -1.1));
    pair *= 0.5;
  }
  float crossing = ((at.w < 0.5 ? bounds.x : bounds.y) - 0.45) / 0.04;
  float lit = mix(pair.x, pair.y, at.w == next.w ? 0.5 : crossing);
  #endif
  if (!matters) lit = 0.0;
  return lit;
}

#if QUALITY > 0 && defined(GROUND) || QUALITY > 2 && !defined(SEA) && !defined(VERTEX_STAGE)
#define PENUMBRAE

// Radians: how large the sun looks from the air, haze and all, and from under the ripples.
const vec2 SUN_SPREAD = vec2(0.012, 0.034);
// Metres toward the sun at which casters begin to count as middling and as far, and the distances
// that stand for each.
const vec2 CASTERS_FROM = vec2(1.1, 4.2);
const vec2 CASTERS_AT = vec2(2.6, 8.0);
const int RING_TAPS = QUALITY > 2 ? 10 : QUALITY > 1 ? 6 : 4;
const mat2 GOLDEN_TURN = mat2(
  -0.7374,  0.6755,
  -0.6755, -0.7374
);

// A shadow blurs with its caster's distance. The maps cannot be asked for that distance, only
// whether there is a caster beyond one. So casters are taken in three layers, each with its own blur.
float softShadow(vec3 nearest, vec3 bounds, float wanted, float isWet) {
  vec3 perMetre = mat3(worldToShadow) * lightInWater;
  float hidden =
    mappedShadow(nearest + perMetre * CASTERS_FROM.x, bounds, wanted) -
    mappedShadow(nearest, bounds, wanted);
  if (wanted > 0.0 && bounds.z < 1.0) {
    vec4 middling = inCascade(nearest + perMetre * CASTERS_FROM.x, bounds, 0.46);
    vec4 far = inCascade(nearest + perMetre * CASTERS_FROM.y, bounds, 0.46);
    float scale = far.w < 0.5 ? 1.0 : far.w < 1.5 ? secondScale.x : lastScale.x;
    float texelsPerMetre = scale * length(transpose(mat3(worldToShadow))[0]) / shadowTexel;
    vec2 radii = max(CASTERS_AT * (mix(SUN_SPREAD.x, SUN_SPREAD.y, isWet) * texelsPerMetre), 1.2);
    // Each pixel turns the spiral its own way, so that a few samples show as grain and not as steps.
    float turn = radians(360.0) * pixelNoise(gl_FragCoord.xy);
    vec2 way = vec2(cos(turn), sin(turn));
    float sum = 0.0;
    for (int tap = 0; tap < RING_TAPS; tap++) {
      vec2 offset = way * sqrt((float(tap) + 0.5) / float(RING_TAPS));
      sum +=
        sampleMapsInBranch(far, offset * radii.x) - sampleMapsInBranch(middling, offset * radii.x);
      sum +=
        1.0 -
        0.5 *
          (sampleMapsInBranch(far, offset * radii.y) + sampleMapsInBranch(far, -offset * radii.y));
      way = GOLDEN_TURN * way;
    }
    hidden += sum / float(RING_TAPS);
  }
  return wanted > 0.0
    ? clamp(1.0 - hidden, 0.0, 1.0)
    : 0.0;
}
#endif
#endif

#ifdef SHADOW_MASK
uniform sampler2D shadowMask;
// 0 for what the mask does not fit: the sea, and everything in the mirror.
uniform float shadowMaskFits;

float maskedShadow(float range) {
  vec2 mask = textureLod(shadowMask, gl_FragCoord.xy * pixelSize, 0.0).rg * shadowMaskFits;
  float lit = 1.0 - mask.g;
  #ifdef GROUND
  // Ground far in front of the flattened shape, or far behind it, is not the ground under it.
  if (mask.r > 0.0) lit = smoothstep(0.05, 0.09, abs(mask.r - packShadowRange(range)));
  #endif
  return lit;
}
#endif

// How much of the sun a point sees, by whichever technique is on. `sunny` is what the sun would
// give it: where that is nothing, there is no need to look closely.
void sunVisibility(
  vec3 place,
  float range,
  vec3 shadowPlace,
  vec3 shadowBounds,
  vec3 sunny,
  out float sunlit
) {
  sunlit = 1.0;
  #if defined(SHADOW_MAPS) && defined(GROUND) && QUALITY > 1
  shadowPlace += mat3(worldToShadow) * rippleOfBoatShadow(place);
  #endif
  #ifdef PENUMBRAE
  sunlit = softShadow(shadowPlace, shadowBounds, sunny.g, step(place.y, seaLevel));
  #elif defined(SHADOW_MAPS) && (QUALITY > 0 || !defined(ONE_FLANK))
  sunlit = mappedShadow(shadowPlace, shadowBounds, sunny.g);
  #endif
  #ifdef SHADOW_MASK
  sunlit = maskedShadow(range);
  #endif
  sunlit = mix(sunlit, 1.0, clamp(shadowBounds.z, 0.0, 1.0));
}
