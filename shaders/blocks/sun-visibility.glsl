#include "../common/view.glsl"
#include "../common/shadow-mask.glsl"

uniform sampler2D shadowMask;
uniform float shadowMaskInUse;
// Metres from the eye at which shadows have faded out.
uniform float shadowReach;

// How much of the sun a pixel sees, by whichever technique is on.
void sunVisibility(vec3 place, float mapped, out float sunlit) {
  float range = distance(place, eye);
  sunlit = mapped;
  #ifndef DEPTH_ONLY
  if (shadowMaskInUse > 0.5) {
    vec2 mask = textureLod(shadowMask, gl_FragCoord.xy * pixelSize, 0.0).rg;
    sunlit = 1.0 - mask.g;
    #ifdef TAKES_PROJECTED_SHADOWS
    // Ground far in front of the flattened shape, or far behind it, is not the ground under it.
    if (mask.r > 0.0) sunlit = smoothstep(0.05, 0.09, abs(mask.r - packShadowRange(range)));
    #endif
  }
  #endif
  sunlit = mix(sunlit, 1.0, smoothstep(0.75, 1.0, range / shadowReach));
}
