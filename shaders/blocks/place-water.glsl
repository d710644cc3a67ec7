#include "../common/waves.glsl"
#include "../common/patch.glsl"

void placeWater(
  vec3 gridPoint,
  vec4 right,
  vec4 origin,
  out vec3 worldPlace,
  out vec3 worldNormal,
  out vec2 restPlace,
  out vec4 vertexWaves
) {
  restPlace = patchPoint(gridPoint.xz, origin.xz, right.x, eye.xz);
  // By distance and not by patch, so that two patches agree along the edge that they share.
  float spacing = patchDistance(restPlace - eye.xz) / (SPLIT_DISTANCE * patchCells);
  worldPlace = vec3(restPlace.x, seaLevel, restPlace.y) + displacementAt(restPlace, spacing);
  worldPlace.y += rippleHeightAt(restPlace);
  worldNormal = vec3(0.0, 1.0, 0.0);
  #if QUALITY > 1
  vertexWaves = vec4(0.0);
  #else
  vertexWaves = waveSlopeAt(restPlace, spacing);
  #endif
}
