#include "view.glsl"

// The centre and the radius of the nearest hole in a roof. The radius is 0 if there is none.
uniform vec4 skylight;
// The way up its beam: see `scenery/skylights.ts`.
uniform vec3 skylightAxis;
// 0 in open water, 1 with the eye deep in a cave or a hold.
uniform float indoors;

// The part of a vector that lies across a beam.
vec3 acrossBeam(vec3 vector, vec3 axis) {
  return vector - axis * dot(vector, axis);
}

// 1 in the beam that falls through the hole, where the baked shade must let the sun in.
float inSkylight(vec3 place) {
  float offAxis = length(acrossBeam(place - skylight.xyz, skylightAxis));
  return clamp(2.5 * (skylight.w - offAxis), 0.0, 1.0) * step(place.y, skylight.y);
}
