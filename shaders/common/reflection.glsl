#include "sky-map.glsl"
#include "scene-target.glsl"

uniform sampler2D mirroredSkyMap;
uniform sampler2D mirrorMap;
uniform mat4 worldToMirror;
// The y of the mirror's plane, and how much of it shows: 0 if there is none.
uniform vec2 mirrorPlane;

// What the sea mirrors: the sky, and over it whatever the mirror pass saw standing in the water.
vec3 reflection(vec3 place, vec3 ray, vec3 facing, float range) {
  // A ray that would go down meets the next wave and comes up from that.
  vec3 mirrored = reflect(ray, facing);
  vec3 sky = skyFrom(mirroredSkyMap, mirrored);

  // What stands near is broken up by only half of the slope, so that it can still be made out.
  vec3 calmer = mix(vec3(ray.x, -ray.y, ray.z), mirrored, 0.55);
  calmer.y = abs(calmer.y);
  vec3 target = vec3(place.x, mirrorPlane.x, place.z) + calmer * (0.3 * range);
  vec4 clip = worldToMirror * vec4(target, 1.0);
  vec4 image = vec4(0.0);
  if (mirrorPlane.y > 0.0) image = textureLod(mirrorMap, clip.xy / clip.w * 0.5 + 0.5, 0.0);
  return sky + (unpackScene(image).rgb - sky * image.a) * mirrorPlane.y;
}

