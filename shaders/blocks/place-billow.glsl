#include "../common/billboard.glsl"
#include "../common/breakers.glsl"
#include "../common/water-optics.glsl"
#include "../common/night.glsl"

#ifdef WASH
// Metres of the line that the puffs are spread over. It is filled with copies; the nearest is drawn.
const float STRETCH = 56.0;
// The share of a period for which a puff lasts, and its radius in metres at first and at last.
const float LIFE = 0.55;
const vec2 RADIUS = vec2(0.35, 0.8);
#else
const float STRETCH = 150.0;
const float LIFE = 0.17;
const vec2 RADIUS = vec2(0.35, 0.85);
#endif
// Metres that a breaker carries a puff toward the shore.
const float CARRY = 3.5;

// A puff of a breaker's white water: spray over the surface or, with WASH, bubbles under it.
// `chance` is its own, and so is `corner.z`. The rest is as in `place-spray.glsl`.
void placeBillow(
  vec3 chance,
  vec3 corner,
  out vec3 worldPlace,
  out vec4 onPuff,
  out vec4 sprayLight,
  out vec2 puff
) {
  float eyeAlong = clamp(dot(eye.xz - surfLine.xy, surfLine.zw), -surfShape.x, surfShape.x);
  #ifndef WASH
  eyeAlong = 0.0;
  #endif
  float aside = fract(chance.x - eyeAlong / STRETCH) - 0.5;
  vec2 home =
    surfLine.xy +
    surfLine.zw * (eyeAlong + aside * STRETCH) +
    shorewardOfSurf() * (0.8 * chance.y * surfShape.y);
  vec2 breaker = breakerAt(home);
  float spent = min(breaker.y / LIFE, 1.0);
  float arc = sin(3.1416 * sqrt(spent)) * chance.z * breaker.x;
  #ifdef WASH
  // The plunge drives it down and back in a roll, and it rises as it thins.
  float height = -0.1 - 1.7 * arc;
  float carried = CARRY * spent + 1.1 * chance.z * sin(radians(360.0) * sqrt(spent));
  #else
  float height = 0.1 + 1.4 * arc * chance.z;
  float carried = CARRY * sqrt(spent);
  #endif
  vec2 place = home + shorewardOfSurf() * carried;
  vec3 centre = vec3(place.x, seaLevel + height + 0.8 * reefHeightAt(place), place.y);

  float radius = mix(RADIUS.x, RADIUS.y, sqrt(spent)) * (0.6 + 0.8 * corner.z);
  float strength;
  worldPlace = billboardCorner(centre, radius, corner.xy * step(spent, 0.99), strength);
  onPuff = vec4(corner.xy, chance.xy * 7.0 + corner.xy * 0.3);
  float range = rangeOf(centre);
  strength *=
    smoothstep(0.0, 0.06, spent) * (1.0 - spent * spent) * smoothstep(0.25, 0.7, breaker.x);
  strength *= smoothstep(0.8, 2.5, range) * (1.0 - smoothstep(0.4, 0.5, abs(aside)));

  #ifdef WASH
  puff = vec2(1.0);
  vec3 clarity = waterClarity(range);
  // The cloud is lit from above, and shades its own belly.
  float lit = clamp(0.95 + 0.42 * height + 0.3 * corner.y + 0.5 * (corner.z - 0.5), 0.0, 1.3);
  vec3 light = seaLight * mix(vec3(0.04, 0.3, 0.44), vec3(0.95, 1.25, 1.3), lit * lit);
  light.r *= clarity.r / max(clarity.g, 0.001);
  // From the air it shows only as a paleness in the water.
  strength *= sqrt(clarity.g) * mix(0.25, 1.0, step(eye.y, seaLevel + 0.5));
  #else
  puff = vec2(1.0, worldPlace.y - seaLevel);
  // Its top is in the sun, and its foot in its own shade.
  float lit = clamp(0.3 * height + 0.3 * corner.y + 0.6 * corner.z, 0.0, 1.0);
  vec3 light = 1.35 * skyLight + directLight * (0.06 + 0.8 * lit * lit);
  #endif
  sprayLight = vec4(light + 0.11 * starlight * PLANKTON_LIGHT * corner.z, strength);
}
