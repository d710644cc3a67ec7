#include "../common/cutout.glsl"
#include "../common/lens.glsl"
#include "../common/sky.glsl"
#include "../common/scene-target.glsl"
#include "../common/water-optics.glsl"

// Carries a surface's light to the eye. If the ray crosses the sea's surface on its way,
// the water, which is drawn later and knows where, adds the rest.
void fogSurface(float range, vec3 radiance, vec4 surface, vec4 clarity, vec3 veil, out vec4 pixel) {
  #ifdef CUTOUT
  if (isCutOut) discard;
  #endif
  vec3 inWater = radiance * clarity.rgb + veil * veilLight(surface.w, range);
  vec3 inAir = mix(horizonColour, radiance, clarity.a);
  pixel = packSolid(lensDepth(gl_FragCoord.xy * pixelSize) > 0.0 ? inWater : inAir, range);
  #ifdef SEE_THROUGH
  pixel.a = opacityHere;
  #endif
}
