#include "../common/deform.glsl"

void placeModel(
  vec3 point,
  vec3 facing,
  vec4 right,
  vec4 up,
  vec4 ahead,
  vec4 origin,
  vec4 motion,
  out vec3 worldPlace,
  out vec3 worldNormal
) {
  deform(point, facing, mat4(right, up, ahead, origin), motion, worldPlace, worldNormal);
}
