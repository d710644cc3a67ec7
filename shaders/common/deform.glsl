#include "display.glsl"
#include "gaits.glsl"
#include "skin.glsl"

#ifndef ANIMAL
// The strongest wave of the swell: its wave vector, its phase at the eye and how hard it pulls.
uniform vec4 surge;

// A plant is rooted at its origin, and bends more toward its tip.
// `current` is in m/s. It lays a plant over only so far, and then makes it shiver.
void sway(float height, float suppleness, vec2 current, inout vec3 place) {
  float pull = dot(surge.xy, place.xz - eye.xz) + surge.z;
  float flutter = 0.3 * sin(clock * 1.7 + 2.1 * (place.x + place.z) - 3.0 * height);
  vec2 lean = normalize(surge.xy) * (flutter - surge.w * sin(pull - height));
  float shiver = 0.25 * sin(clock * 6.0 + 3.0 * (place.x + place.z) - 5.0 * height);
  lean += (2.6 + shiver) * current / (0.8 + length(current));
  place.xz += suppleness * height * height * (lean + 0.5 * flutter * lean.yx);
}

// Gusts run through leaves in the air. They stir most those that are far from the stem and the ground.
void rustle(float reach, float height, inout vec3 place) {
  float gust = 0.6 + 0.4 * sin(1.1 * clock - 0.17 * dot(normalize(surge.xy), place.xz));
  float freedom = min(reach, 1.5) * clamp(height, 0.0, 1.0) * step(seaLevel, place.y);
  place +=
    0.022 *
    surge.w *
    gust *
    freedom *
    sin(vec3(3.1, 4.3, 3.7) * clock + 1.9 * place.yzx + 1.3 * place.zxy);
}
#endif

// Moves a model's vertex into the world. `motion` belongs to the instance: for an animal, see
// `gaits.glsl`; for a player's model, `skin.glsl`; for a plant, the current and, in w, how far it sways. A mesh compiles only the part that it needs.
void deform(
  vec3 point,
  vec3 facing,
  vec2 finReach,
  mat4 placing,
  vec4 motion,
  vec4 display,
  out vec3 place,
  out vec3 turned
) {
  #ifdef SKINNED
  followBones(motion.xyz, point, facing);
  #endif
  #ifdef BACK_FACES
  facing = -facing;
  #endif
  #ifdef FINS
  flareFins(display.y, finReach, point);
  swell(swellOf(display), point, facing);
  beatFins(motion, finReach, point);
  #endif
  #ifdef SWIMS
  swim(motion, point, facing);
  #endif
  #ifdef FLAPS
  furl(display.y, motion, point, facing);
  flap(motion, point, facing);
  #endif
  #ifdef SWAYS
  swayUpright(motion, point);
  #endif
  #ifdef PULSES
  lowerTentacles(display.y, point);
  pulse(motion, point);
  #endif

  #ifdef AFLOAT
  // The boat alone goes far from the island, so its matrix is made in the drawn space.
  place = mat3(placing) * point + placing[3].xyz;
  #else
  place = mat3(placing) * point + (placing[3].xyz - worldOrigin);
  #endif
  turned = normalize(mat3(placing) * facing);

  #ifdef PROP
  sway(max(point.y, 0.0), motion.w, motion.xz, place);
  #ifdef CUTOUT
  if (motion.w > 0.0) rustle(length(point.xz), point.y, place);
  #endif
  #elif !defined(ANIMAL)
  sway(max(point.y, 0.0), motion.w, vec2(0.0), place);
  #endif
}
