#include "../common/view.glsl"
#include "../common/ground.glsl"

// The seabed at a vertex, where haze has hidden all that `paint-terrain.glsl` would add.
void paintFarTerrain(
  vec3 place,
  vec3 facing,
  out vec4 albedo,
  out vec4 surface,
  out vec3 emission
) {
  vec2 cover = textureLod(coverMap, onGroundMap(place.xz), 0.0).rg;
  float rocky = max(smoothstep(0.25, 0.9, cover.g), 1.0 - smoothstep(0.66, 0.8, facing.y));
  albedo = vec4(mix(0.84 * SAND, RUBBLE, rocky), 1.0);
  surface = vec4(0.95, 0.0, 0.0, 1.0 - cover.r);
  emission = vec3(0.0);
}
