#include "../common/lamp-shadow.glsl"
#include "../common/brdf.glsl"
#include "../common/skylight.glsl"

// The lamps' light at a pixel, and whether it is in the sun's beam under a hole in a roof.
// LAMPS is off while neither is near, and the vertices' light from `farLamps` is enough.
void shineLamps(
  vec3 place,
  vec3 shadingNormal,
  vec4 surface,
  vec3 farLamps,
  out vec3 lampDiffuse,
  out vec3 lampSpecular,
  out float inBeam
) {
  inBeam = 0.0;
  lampDiffuse = farLamps;
  lampSpecular = vec3(0.0);
  #ifdef LAMPS
  inBeam = inSkylight(place);
  for (int lamp = 0; lamp < min(int(nearLampCount), MOST_LAMPS); lamp++) {
    vec3 toLamp;
    vec3 arriving = lampLight(lamp, place, toLamp);
    #ifdef AFLOAT
    arriving *= lampVisibility(lamp, place, shadingNormal);
    #endif
    lampDiffuse += arriving * matt(shadingNormal, toLamp, surface.z);
    #if QUALITY > 0
    lampSpecular +=
      arriving * highlight(shadingNormal, -rayTo(place), toLamp, max(surface.x, SMOOTHEST));
    #endif
  }
  #endif
}
