#include "../common/lamps.glsl"
#include "../common/skylight.glsl"

// The lamps' light at a vertex, which is too coarse a sample for their highlights, and
// whether it is in the sun's beam under a hole in a roof.
void gatherLamps(
  vec3 place,
  vec3 facing,
  out vec3 lampDiffuse,
  out vec3 lampSpecular,
  out float inBeam
) {
  inBeam = inSkylight(place);
  lampDiffuse = lampsFrom(0, place, facing);

  lampSpecular = vec3(0.0);
}
