#include "view.glsl"

// A scene pixel holds linear light and, in alpha, the distance from the eye in metres.
// Without float targets both are squeezed into bytes.

const float FARTHEST = 60000.0;

// 1 while the mirror is drawn. Its alpha is coverage.
uniform float drawingMirror;

vec4 packScene(vec3 radiance, float range) {
  vec4 pixel = vec4(clamp(radiance, 0.0, 64.0), min(range, FARTHEST));
  #ifdef FLOAT_TARGETS
  return pixel;
  #else
  return sqrt(pixel / (pixel + vec4(1.0, 1.0, 1.0, 24.0)));
  #endif
}

// The same for a solid, which may also be drawn into the mirror, or for its depth alone.
vec4 packSolid(vec3 radiance, float range) {
  #ifdef DEPTH_ONLY
  return vec4(0.0);
  #else
  vec4 pixel = packScene(radiance, range);
  return vec4(pixel.rgb, mix(pixel.a, 1.0, drawingMirror));
  #endif
}

vec4 unpackScene(vec4 pixel) {
  #ifdef FLOAT_TARGETS
  return pixel;
  #else
  vec4 share = pixel * pixel;
  return vec4(1.0, 1.0, 1.0, 24.0) * share / max(1.0 - share, vec4(0.02, 0.02, 0.02, 0.0004));
  #endif
}

// The one pixel at a point of the picture (0 to 1). Filtering would blend the distances at an edge.
vec4 scenePixel(highp sampler2D map, vec2 at) {
  return unpackScene(
    texelFetch(map, ivec2(clamp(at, 0.0, 0.99995) * vec2(textureSize(map, 0))), 0)
  );
}
