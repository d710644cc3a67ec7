#include "../common/scene-target.glsl"

uniform highp sampler2D sceneMap;

// 1 if the scene has something in front of a point, and 0 if not.
float hiddenAt(vec3 place) {
  vec4 clip = worldToClip * vec4(place, 1.0);
  float scene = scenePixel(sceneMap, clip.xy / clip.w * 0.5 + 0.5).a;
  return step(1.03 * scene + 0.2, rangeOf(place));
}
