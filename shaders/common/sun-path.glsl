#include "view.glsl"
#include "daylight.glsl"

// Sunlight bends at the surface, but a shadow map has one direction. Shearing everything above
// the water by the difference makes the whole path straight, along the refracted direction.
vec3 straightenSunPath(vec3 place) {
  vec2 bend = lightInAir.xz / max(lightInAir.y, 0.3) - lightInWater.xz / lightInWater.y;
  place.xz -= bend * clamp(place.y - seaLevel, 0.0, 14.0);
  return place;
}
