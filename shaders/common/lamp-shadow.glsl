#include "lamps.glsl"

#ifdef LAMP_SHADOWS
// For each direction from the boat's lamp, the nearest caster's distance over the lamp's range.
uniform highp samplerCube lampShadowMap;
// Which of the lamps that is, or -1.
uniform float shadowedLamp;

// Radians: the flame is not a point.
const float PENUMBRA = 0.012;

float unshadowed(vec3 direction, float share) {
  // Babylon draws a cube's faces upside down.
  return step(share, textureLod(lampShadowMap, direction * vec3(1.0, -1.0, 1.0), 0.0).r);
}
#endif

// How much of a lamp a point sees.
float lampVisibility(int lamp, vec3 place, vec3 facing) {
  float lit = 1.0;
  #ifdef LAMP_SHADOWS
  if (float(lamp) == shadowedLamp) {
    vec3 offset = place - lampPlaces[lamp].xyz;
    offset += facing * (0.006 + 1.6 * PENUMBRA * length(offset));
    float share = (length(offset) - 0.02) / lampPlaces[lamp].w;
    vec3 direction = normalize(offset);
    float turn = 6.2831853 * fract(dot(place, vec3(911.0, 677.0, 787.0)));
    vec3 across = normalize(cross(direction, vec3(cos(turn), 0.1, sin(turn)))) * PENUMBRA;
    vec3 along = cross(direction, across) * 0.5;
    lit = unshadowed(direction + across, share) + unshadowed(direction - across, share);
    lit += unshadowed(direction + along, share) + unshadowed(direction - along, share);
    lit *= 0.25;
  }
  #endif
  return lit;
}
