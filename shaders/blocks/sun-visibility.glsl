#include "../common/view.glsl"
#include "../common/shadow-mask.glsl"

// Metres from the eye at which shadows have faded out.
uniform float shadowReach;

#ifdef SHADOW_MAPS
uniform highp sampler2DArrayShadow shadowMaps;
// The cascades share their axes, so each is the nearest one scaled and shifted.
uniform vec3 secondScale;
uniform vec3 secondShift;
uniform vec3 thirdScale;
uniform vec3 thirdShift;
uniform float shadowTexel;

// Whether a point is within `edge` of a cascade's middle.
bool isInside(vec4 at, float edge) {
  vec3 fromMiddle = abs(at.xyz - 0.5);
  return max(max(fromMiddle.x, fromMiddle.y), fromMiddle.z) < edge;
}

// Each sample compares four texels and blends the results.
float sampleMaps(vec4 at, vec2 offset) {
  return texture(shadowMaps, vec4(at.xy + offset * shadowTexel, at.w, at.z));
}

float mappedShadow(vec3 nearest, float range) {
  #ifdef VERTEX_STAGE
  float edge = 0.49;
  #else
  // Dithered, to hide the seam.
  float edge = 0.49 - 0.04 * pixelNoise(gl_FragCoord.xy);
  #endif
  vec4 at = vec4(nearest, 0.0);
  if (!isInside(at, edge)) at = vec4(nearest * secondScale + secondShift, 1.0);
  #if QUALITY > 1
  if (!isInside(at, edge)) at = vec4(nearest * thirdScale + thirdShift, 2.0);
  #endif

  float lit = 1.0;
  if (isInside(at, range < shadowReach ? edge : 0.0)) {
    #if QUALITY == 0 || defined(VERTEX_STAGE)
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
  #ifdef TAKES_PROJECTED_SHADOWS
  // Ground far in front of the flattened shape, or far behind it, is not the ground under it.
  if (mask.r > 0.0) lit = smoothstep(0.05, 0.09, abs(mask.r - packShadowRange(range)));
  #endif
  return lit;
}
#endif

// How much of the sun a pixel sees, by whichever technique is on.
void sunVisibility(float range, vec3 shadowPlace, out float sunlit) {
  sunlit = 1.0;
  #ifdef SHADOW_MAPS
  sunlit = mappedShadow(shadowPlace, range);
  #endif
  #ifdef SHADOW_MASK
  sunlit = maskedShadow(range);
  #endif
  sunlit = mix(sunlit, 1.0, clamp(4.0 * range / shadowReach - 3.0, 0.0, 1.0));
}
