#include "../common/lens.glsl"
#include "../common/sky.glsl"
#include "../common/water-optics.glsl"
#include "../common/scene-target.glsl"

// 1 while the mirror is drawn. Its alpha is coverage.
uniform float drawingMirror;

// Carries a surface's light to the eye. If the ray crosses the sea's surface on its way,
// the water, which is drawn later and knows where, adds the rest.
void fogSurface(vec3 place, vec3 radiance, vec4 surface, out vec4 pixel) {
  #ifdef DEPTH_ONLY
  pixel = vec4(0.0);
  #else
  float range = distance(place, eye);
  vec3 ray = (place - eye) / range;
  if (lensDepth(gl_FragCoord.xy * pixelSize) > 0.0) {
    // The water in front of a surface that sees no sky is mostly in the dark too.
    float lit = max(
      mix(0.14, 1.0, smoothstep(0.03, 0.4, surface.w)),
      smoothstep(10.0, 40.0, range)
    );
    radiance = throughWater(radiance, ray, range, lit);
  } else {
    radiance = mix(horizonColour, radiance, airClarity(range));
  }
  pixel = packScene(radiance, range);
  pixel.a = mix(pixel.a, 1.0, drawingMirror);
  #endif
}
