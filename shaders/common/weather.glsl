#include "view.glsl"

// From 0 to 1: the low cloud's cover, the rain, the wind, and the rainbow.
uniform vec4 weather;

// m/s, toward the yaw of the wind.
const vec2 CLOUD_WIND = vec2(4.1, -6.9);

// The share of the sun's beam that passes broken cloud, over a point of the map.
float sunBetweenClouds(vec2 place) {
  vec2 at = (place + worldOrigin.xz - CLOUD_WIND * clock) / 38.0;
  vec2 waves = sin(at + 1.4 * sin(0.61 * at.yx + 1.0));
  float thickness = 0.5 + 0.25 * (waves.x + waves.y);
  float isCovered = smoothstep(0.0, 0.2, 1.2 * weather.x - thickness);
  // Under a whole deck the beam is already dim everywhere.
  return 1.0 -
  0.85 * isCovered * smoothstep(0.0, 0.15, weather.x) * (1.0 - smoothstep(0.7, 0.95, weather.x));
}
