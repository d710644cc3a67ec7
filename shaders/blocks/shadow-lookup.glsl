#include "../common/sun-path.glsl"

// Where a vertex looks itself up in the shadow map: lifted off its surface by about a texel,
// which grows with distance, so that no surface shadows itself.
void shadowLookup(vec3 place, vec3 facing, out vec4 lookupPlace, out vec4 lookupNormal) {
  float lift = 0.02 + 0.0035 * min(distance(place, eye), 60.0);
  lookupPlace = vec4(straightenSunPath(place + facing * lift), 1.0);
  lookupNormal = vec4(facing, 0.0);
}
