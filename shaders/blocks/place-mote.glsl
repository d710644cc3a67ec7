#include "../common/billboard.glsl"
#include "../common/lamps.glsl"
#include "../common/caustics.glsl"
#include "../common/skylight.glsl"
#include "../common/night.glsl"

// Metres along a side of the box of motes. The sea is filled with copies; the nearest is drawn.
const float MOTE_BOX = 9.0;
// How hard the diver stirs the water, from 0 to 1, times how dark it is.
uniform float stirring;

// Plankton, which has no size until it is stirred, is packed closer, in a box of its own.
const float PLANKTON_BOX = 4.0;
const vec3 CURRENT = vec3(0.035, -0.008, -0.05);

// `home` is the mote's place in a box of side 1, and `corner.z` its radius.
void placeMote(vec3 home, vec3 corner, out vec3 worldPlace, out vec2 onDisc, out vec3 moteLight) {
  float box = corner.z > 0.0 ? MOTE_BOX : PLANKTON_BOX;
  vec3 drift = CURRENT * clock + 0.08 * sin(clock * 0.5 + home.yzx * 40.0);
  vec3 offset = (fract(home + (drift - eye) / box) - 0.5) * box;
  vec3 centre = eye + offset;
  float range = length(offset);
  float flash = smoothstep(-0.4, 1.0, sin(clock * 5.0 + home.x * 900.0));
  float stirred = stirring * flash * step(corner.z, 0.0);
  float strength;
  worldPlace = billboardCorner(centre, corner.z + 0.0042 * stirred, corner.xy, strength);
  onDisc = corner.xy;

  strength *= smoothstep(0.3, 0.7, range) * (1.0 - smoothstep(0.3, 0.5, range / box));
  strength *= smoothstep(0.0, 0.5, seaLevel - centre.y);
  moteLight = seaLight * vec3(0.45, 0.6, 0.6) * (0.4 + 0.6 * beamOver(centre));
  moteLight *= 1.0 - 0.8 * indoors + 2.0 * inSkylight(centre);
  for (int lamp = 0; lamp < int(lampCount); lamp++) {
    vec3 toLamp;
    moteLight += lampLight(lamp, centre, toLamp);
  }
  moteLight = (moteLight + PLANKTON_LIGHT * stirred) * strength;
}
