#include "../common/waves.glsl"
#include "../common/breakers.glsl"
#include "../common/patch.glsl"
#include "../common/wake.glsl"

// Metres from the eye.
uniform float stretchedFrom;

void placeWater(
  vec3 gridPoint,
  vec4 right,
  vec4 origin,
  out vec3 worldPlace,
  out vec3 worldNormal,
  out vec2 restPlace,
  out vec4 waveState
) {
  restPlace = patchPoint(gridPoint.xz, origin.xz, right.x);
  // The outermost patches are stretched to the horizon, where more would be thinner than a pixel.
  float beyond = max(patchDistance(restPlace) / stretchedFrom, 1.0);
  restPlace += (restPlace - patchCentre) * (beyond * beyond * beyond * beyond - 1.0);
  // By distance and not by patch, so that two patches agree along the edge that they share.
  float spacing = patchDistance(restPlace) / (SPLIT_DISTANCE * patchCells);
  Water water = waterAt(restPlace, spacing);
  worldPlace =
    vec3(restPlace.x, seaLevel + rippleHeightAt(restPlace, spacing), restPlace.y) +
    water.displacement;
  vec3 breakers = breakersAt(worldPlace.xz, spacing);
  worldPlace.y += breakers.z + wakeHeightAt(worldPlace.xz, spacing);
  worldNormal = vec3(0.0, 1.0, 0.0);
  waveState = vec4(water.slope + breakers.xy, water.bunching, water.trailing);
}
