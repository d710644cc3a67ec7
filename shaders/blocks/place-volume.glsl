#include "../common/daylight.glsl"
#include "../common/view.glsl"

// Stretches the mesh of `shadows/volume-mesh.ts` into the volume that it shadows.

// Whether a face is turned to the sun, which comes from another side under the water.
float isLit(mat4 placing, vec3 facing, vec3 middle) {
  bool isInAir = (placing * vec4(middle, 1.0)).y > seaLevel;
  return dot(mat3(placing) * facing, isInAir ? lightInAir : lightInWater) > 0.0
    ? 1.0
    : 0.0;
}

// Follows the light from a point down to a height. A point already below it stays.
vec3 fall(vec3 point, vec3 toLight, float height) {
  return point - toLight * (max(point.y - height, 0.0) / toLight.y);
}

// A vertex stays if neither of its faces is lit, and falls to the y in `motion.x` if both are.
// One on the silhouette stops at the surface, where the light bends.
void placeVolume(
  vec3 point,
  vec3 facing,
  vec3 middle,
  vec3 otherFacing,
  vec3 otherMiddle,
  vec4 right,
  vec4 up,
  vec4 ahead,
  vec4 origin,
  vec4 motion,
  out vec3 worldPlace
) {
  mat4 placing = mat4(right, up, ahead, origin);
  float litFaces = isLit(placing, facing, middle) + isLit(placing, otherFacing, otherMiddle);
  vec3 top = (placing * vec4(point, 1.0)).xyz;
  #ifdef SILHOUETTE
  // Any other edge shrinks to nothing.
  worldPlace = litFaces == 1.0 ? top : origin.xyz;
  #else
  vec3 joint = fall(top, lightInAir, max(seaLevel, motion.x));
  worldPlace = top;
  if (litFaces == 1.0) worldPlace = joint;
  if (litFaces == 2.0) worldPlace = fall(joint, lightInWater, motion.x);
  #endif
}
