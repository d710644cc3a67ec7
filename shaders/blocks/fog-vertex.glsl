#include "../common/lens.glsl"
#include "../common/sky.glsl"
#include "../common/water-optics.glsl"

// Metres over still water that a wave may reach.
const float CREST_HEIGHT = 1.5;

// What `fog.glsl` does, for a model that is lit at its vertices. Its pixels multiply their texture
// by `gain` and add `haze`. The fourth component of that is the share of light that gets through.
void fogVertex(
  vec3 place,
  float range,
  vec4 surface,
  vec4 clarity,
  vec3 veil,
  out vec3 gain,
  out vec4 haze
) {
  vec4 clip = worldToClip * vec4(place, 1.0);
  vec2 screen = clip.xy / max(clip.w, LENS_DISTANCE) * 0.5 + 0.5;
  // Land far off may reach across the waterline on the lens, but only its wet part is in the fog.
  bool isWet = lensDepth(screen) > 0.0 && (lensState == 1.0 || place.y < seaLevel + CREST_HEIGHT);
  gain = isWet ? clarity.rgb : clarity.aaa;
  haze.rgb = isWet ? veil * veilLight(surface.w, range) : horizonColour * (1.0 - clarity.a);
  haze.a = gain.g;
}
