#include "water-optics.glsl"
#include "ground.glsl"

// Light that the water over sand sends back up at noon.
const vec3 SHALLOW_WATER = vec3(0.0, 0.15, 0.2);

// The light that leaves the seabed where a ray from the surface lands, and the depth at its start.
vec4 seabedUnder(vec3 place, vec3 bent) {
  float depth = max(place.y - floorAt(place.xz), 0.0);
  vec2 landing = place.xz + bent.xz * (depth / max(-bent.y, 0.5));
  return vec4(distantSeabed(landing) * daylightAt(depth, 0.0) * seaLight * 1.25, depth);
}
