#include "../common/daylight.glsl"
#include "../common/weather.glsl"

// The nearest roof: its middle, and half its width and length.
uniform vec3 shelterMiddle;
uniform vec2 shelterReach;

// Metres along a side of the box of drops. The air is filled with copies; the nearest is drawn.
const float RAIN_BOX = 16.0;
// m/s of falling, and of the wind in a storm.
const float FALL = 8.0;
const vec2 STORM_WIND = vec2(2.6, -4.3);
// Seconds of its way that a drop is drawn out over, and half its width in metres.
const float EXPOSURE = 0.055;
const float DROP_RADIUS = 0.0022;

// `home` is the drop's place in a box of side 1. `corner` is across its streak, and along it.
void placeRaindrop(
  vec3 home,
  vec3 corner,
  out vec3 worldPlace,
  out vec2 onStreak,
  out vec4 dropLight
) {
  vec2 wind = STORM_WIND * (0.25 + 0.75 * weather.z);
  vec3 velocity = vec3(wind.x, -FALL, wind.y);
  // It slants by where it is in its fall, so that a change of wind does not make it race.
  float height = (fract(home.y - (FALL * clock + eye.y) / RAIN_BOX) - 0.5) * RAIN_BOX;
  vec2 aside = (fract(home.xz - (eye.xz + wind * height / FALL) / RAIN_BOX) - 0.5) * RAIN_BOX;
  vec3 offset = vec3(aside.x, height, aside.y);
  float range = length(offset);
  float halfWidth = max(DROP_RADIUS, 1.6 * range * length(viewUp) * pixelSize.y);
  vec3 across = normalize(cross(offset, velocity));
  worldPlace = eye + offset + across * (halfWidth * corner.x) - velocity * (EXPOSURE * corner.y);
  onStreak = corner.xy;
  float strength = sqrt(DROP_RADIUS / halfWidth) * smoothstep(0.5, 1.5, range);
  strength *= step(seaLevel, eye.y + height) * (1.0 - smoothstep(0.35, 0.5, range / RAIN_BOX));
  vec3 offRoof = eye + offset - shelterMiddle;
  if (offRoof.y < 0.0 && all(lessThan(abs(offRoof.xz), shelterReach))) strength = 0.0;
  dropLight = vec4(1.9 * skyLight + 0.3 * directLight, 0.6 * strength);
}
