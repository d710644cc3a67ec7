// A scene pixel holds linear light and, in alpha, the distance from the eye in metres.
// Without float targets both are squeezed into bytes.

const float FARTHEST = 60000.0;

vec4 packScene(vec3 radiance, float range) {
  vec4 pixel = vec4(clamp(radiance, 0.0, 64.0), min(range, FARTHEST));
  #ifdef FLOAT_TARGETS
  return pixel;
  #else
  return sqrt(pixel / (pixel + vec4(1.0, 1.0, 1.0, 24.0)));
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
