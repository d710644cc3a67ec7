#include "../common/view.glsl"
#include "../common/shadow-mask.glsl"
#include "../common/cascades.glsl"

#ifdef SHADOW_MAPS
uniform highp sampler2DArrayShadow shadowMaps;
uniform float shadowTexel;

// Each sample compares four texels and blends the results.
float sampleMaps(vec4 at, vec2 offset) {
  return texture(shadowMaps, vec4(at.xy + offset * shadowTexel, at.w, at.z));
}

float mappedShadow(vec3 nearest, vec3 bounds, float wanted) {
  #if QUALITY == 0 || defined(VERTEX_STAGE) || defined(SEA)
  float edge = 0.49;
  #else
  // Dithered, to hide the seam.
  float edge = 0.49 - 0.04 * pixelNoise(gl_FragCoord.xy);
  #endif
  vec4 at = bounds.x < edge ? vec4(nearest, 0.0) : vec4(inSecond(nearest), 1.0);
  #if QUALITY > 1
  if (min(bounds.x, bounds.y) >= edge) at = vec4(inLast(nearest), 2.0);
  #endif

  float lit = 0.0;
  if (min(wanted, 1.0 - bounds.z) > 0.0) {
    #if QUALITY == 0 || defined(VERTEX_STAGE) || defined(SEA)
    lit = sampleMaps(at, vec2(0.0));
    #else
    // Only where two opposite samples find an edge are the other two needed.
    lit = 0.5 * (sampleMaps(at, vec2(1.1, 0.45)) + sampleMaps(at, vec2(-1.1, -0.45)));
    if (abs(lit - 0.5) < 0.499) {
      lit =
        0.5 * lit + 0.25 * (sampleMaps(at, vec2(-0.45, 1.1)) + sampleMaps(at, vec2(0.45, -1.1)));
    }
    #endif
  }
  return lit;
}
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
// give it: where that is nothing, there is no need to look.
void sunVisibility(float range, vec3 shadowPlace, vec3 shadowBounds, vec3 sunny, out float sunlit) {
  sunlit = 1.0;
  #if defined(SHADOW_MAPS) && (QUALITY > 0 || !defined(ONE_FLANK))
  sunlit = mappedShadow(shadowPlace, shadowBounds, sunny.g);
  #endif
  #ifdef SHADOW_MASK
  sunlit = maskedShadow(range);
  #endif
  sunlit = mix(sunlit, 1.0, clamp(shadowBounds.z, 0.0, 1.0));
}
