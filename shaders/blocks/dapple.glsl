#include "../common/caustics.glsl"
#include "../common/footprint.glsl"

// Metres of depth over which ripples bring the light to a focus.
const float FOCUS_DEPTH = 1.6;
// Below this many metres the caustics blur, by so many mip levels a metre, up to the most.
const float SHARP_DEPTH = 6.0;
const float BLUR_PER_METRE = 0.1;
const float MOST_BLUR = 3.0;

// The share of plain sunlight that a point gets, once shadow and caustics have had their say.
void dappleSun(vec4 causticPlace, float sunlit, out vec3 sunShare) {
  float depth = max(causticPlace.z, 0.0);
  vec3 focused = vec3(1.0);
  #ifdef VERTEX_STAGE
  focused = vec3(beamsAt(causticPlace.xy));
  #else
  mat2 footprint = footprintOf(causticPlace.xy);
  if (depth * sunlit > 0.0) {
    float blur = clamp((depth - SHARP_DEPTH) * BLUR_PER_METRE, 0.0, MOST_BLUR);
    focused = sampleOver(causticMap, causticPlace.xy, footprint, blur).rgb * CAUSTIC_RANGE;
    // Sunlit sand has little room left before white, so the brightest folds are held back.
    focused *= 1.3 / (1.0 + 0.18 * focused.g);
    #if QUALITY > 0
    focused *= mix(1.0, beamsAt(causticPlace.xy / BEAM_SCALE), 0.42);
    #endif
  }
  #endif
  float focus = depth * inversesqrt(depth * depth + FOCUS_DEPTH * FOCUS_DEPTH);
  sunShare = mix(vec3(1.0), focused, focus * causticPlace.w) * sunlit;
}
