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
  lampDiffuse = vec3(0.0);
  lampSpecular = vec3(0.0);
  for (int lamp = 0; lamp < int(lampCount); lamp++) {
    vec3 toLamp;
    vec3 arriving = lampLight(lamp, place, toLamp);
    lampDiffuse += arriving * max(dot(facing, toLamp), 0.1);
  }
}
