#include "../common/billboard.glsl"
#include "../common/lamps.glsl"
#include "../common/night.glsl"

// An instance is one throw of water: it leaves `origin` at the velocity `ahead`, scattered by up
// to `right` either way and by `up` one way. `motion` is its age and its life in seconds, a seed,
// and the share of its drops that exist. `right.w` scales it all, and `up.w` is the water's y.

#ifdef WASH
// Bubbles: m/s² upward, the water's drag per second, and radii in metres.
const float FALL = 0.5;
const float DRAG = 2.2;
const vec2 DROP_RADIUS = vec2(0.005, 0.02);
const vec2 MIST_RADIUS = vec2(0.1, 0.42);
#else
const float FALL = -9.81;
const float DRAG = 1.1;
const vec2 DROP_RADIUS = vec2(0.005, 0.018);
const vec2 MIST_RADIUS = vec2(0.07, 0.36);
const vec3 MIST_SHADE = vec3(0.44, 0.53, 0.6);
#endif

// `drop` is three chances of this drop's own. `corner.z` is 1 for a puff of mist.
void placeSpray(
  vec3 drop,
  vec3 corner,
  vec4 right,
  vec4 up,
  vec4 ahead,
  vec4 origin,
  vec4 motion,
  out vec3 worldPlace,
  out vec4 onPuff,
  out vec4 sprayLight,
  out vec2 puff
) {
  vec3 chance = fract(drop + motion.z * vec3(0.7548777, 0.5698403, 0.618034) * (1.0 + drop.yzx));
  vec3 more = fract(chance.yzx * 37.0 + chance.zxy * 11.0);
  float age = motion.x + more.x / 60.0;
  float spent = age / (motion.y * (0.6 + 0.4 * more.y));
  vec3 velocity =
    ahead.xyz * (0.45 + 0.55 * chance.z) + right.xyz * (2.0 * chance.x - 1.0) + up.xyz * chance.y;
  float carried = (1.0 - exp(-DRAG * age)) / DRAG;
  vec3 flown = velocity * carried + vec3(0.0, FALL * (age - carried) / DRAG, 0.0);
  vec3 centre = origin.xyz + right.w * flown;

  float misty = corner.z;
  float dropRadius = mix(DROP_RADIUS.x, DROP_RADIUS.y, more.z * more.z * more.z);
  float mistRadius = mix(MIST_RADIUS.x, MIST_RADIUS.y, sqrt(spent)) * (0.7 + 0.6 * more.z);
  float exists = step(spent, 1.0) * step(drop.x, motion.w);
  float strength;
  worldPlace = billboardCorner(
    centre,
    mix(dropRadius * sqrt(right.w), mistRadius * right.w, misty),
    corner.xy * exists,
    strength
  );
  onPuff = vec4(corner.xy, chance.xy + corner.xy * mistRadius * 0.55 * sqrt(right.w));

  float range = rangeOf(centre);
  strength *=
    (1.0 - spent * spent) * smoothstep(0.4, 1.2, range) * mix(1.0, 1.0 - 0.7 * spent, misty);
  // Whether it is mist, and its metres from the surface, into which it fades.
  puff = vec2(misty, (worldPlace.y - up.w) / right.w);
  #ifdef WASH
  puff.y = 1.0;
  vec3 clarity = waterClarity(range);
  vec3 light = seaLight * vec3(0.7 * clarity.r / max(clarity.g, 0.001), 1.1, 1.25);
  strength *= clarity.g;
  #else
  vec3 light = 1.3 * skyLight + directLight * (0.55 + 0.35 * more.y);
  // A puff shades its own underside, and those that fly lowest are shaded by the rest.
  float exposed = clamp(0.25 + 0.4 * corner.y + 0.45 * chance.z + 0.35 * flown.y, 0.0, 1.0);
  light *= mix(vec3(1.0), mix(MIST_SHADE, vec3(1.0), exposed * exposed), misty);
  #endif
  // Plankton flashes here and there in the drops, and only tinges the mist.
  light += PLANKTON_LIGHT * (starlight * mix(0.45, 0.11, misty) * more.y * more.y);
  for (int lamp = 0; lamp < int(lampCount); lamp++) {
    vec3 toLamp;
    light += 0.6 * lampLight(lamp, centre, toLamp);
  }
  sprayLight = vec4(light, strength);
}
