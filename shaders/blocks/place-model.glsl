#include "../common/deform.glsl"

uniform vec3 baseColour;

void placeModel(
  vec3 point,
  vec3 facing,
  vec4 right,
  vec4 up,
  vec4 ahead,
  vec4 origin,
  vec4 motion,
  vec4 bakedColour,
  vec4 instanceTint,
  out vec3 worldPlace,
  out vec3 worldNormal,
  out vec4 vertexColour
) {
  deform(point, facing, mat4(right, up, ahead, origin), motion, worldPlace, worldNormal);
  vertexColour = vec4(baseColour, 1.0) * bakedColour * instanceTint;
}
