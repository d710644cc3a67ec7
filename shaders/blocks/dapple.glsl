#include "../common/caustics.glsl"
#include "../common/slant.glsl"

// Metres of depth over which ripples bring the light to a focus.
const float FOCUS_DEPTH = 1.6;

// The share of plain sunlight that a point gets, once shadow and caustics have had their say.
void dappleSun(vec4 causticPlace, float sunlit, out vec3 sunShare) {
  float depth = max(causticPlace.z, 0.0);
  vec3 focused = vec3(1.0);
  #ifdef VERTEX_STAGE
  focused = vec3(beamsAt(causticPlace.xy));
  #else
  // In steps, because a software renderer is four times slower where neighbours' levels differ.
  float blur = clamp(floor(depth * 0.8 - 4.3) / 8.0, 0.0, 3.0);
  #if QUALITY > 1
  #ifndef GROUND
  blur += slantLevel(causticMap, causticPlace.xy) + 0.3;
  #endif
  #endif
  if (depth * sunlit > 0.0) {
    #if QUALITY > 1 && !defined(GROUND)
    focused = textureLod(causticMap, causticPlace.xy, blur).rgb * CAUSTIC_RANGE;
    #else
    focused = texture(causticMap, causticPlace.xy, blur).rgb * CAUSTIC_RANGE;
    #endif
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
