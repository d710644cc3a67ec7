#include "../common/view.glsl"

// `onSheet` is the corner, from -1 to 1 each way, and how dark the shadow is at its darkest.
void placeSheet(
  vec3 corner,
  vec4 right,
  vec4 up,
  vec4 origin,
  vec4 motion,
  out vec3 worldPlace,
  out vec3 onSheet
) {
  worldPlace = origin.xyz - worldOrigin + corner.x * right.xyz + corner.y * up.xyz;
  onSheet = vec3(corner.xy, motion.x);
}
