#include "sky.glsl"

uniform sampler2D noiseMap;

// Metres: the height of the deck, and the width of one repeat of its noise.
const float DECK_HEIGHT = 420.0;
const float DECK_TILE = 3600.0;
// It is drawn moving faster than its shadows, since it is so much farther off.
const float DECK_HURRY = 3.0;

// The moving deck of cloud along a ray, as colour and opacity; `blur` is a mip level.
vec4 lowCloudAlong(vec3 ray, float blur) {
  float rise = max(ray.y, 0.0);
  vec2 over = ray.xz * (DECK_HEIGHT / (rise + 0.11));
  vec2 drift = DECK_HURRY * CLOUD_WIND * clock;
  vec2 broad = textureLod(noiseMap, (over - drift) / DECK_TILE, blur).rg;
  vec2 ragged = textureLod(
    noiseMap,
    (over - 1.5 * drift) * (2.7 / DECK_TILE) + 0.1 * broad,
    blur
  ).rg;
  float thickness = dot(vec4(broad, ragged), vec4(0.5, 0.18, 0.22, 0.1));
  // Billows fray its edges and lump its belly. Each is lit on the side that faces the sun.
  vec2 among = (over - 1.2 * drift) * (4.3 / DECK_TILE) + 0.03 * ragged;
  vec2 billows = textureLod(noiseMap, among, blur).gb;
  float sunlit = billows.x - textureLod(noiseMap, among + 0.012 * sunward, blur).g;
  float fine = smoothstep(0.03, 0.2, rise);
  thickness += fine * dot(billows - 0.5, vec2(0.13, 0.09));
  float excess = thickness - mix(0.74, 0.2, weather.x);
  float opacity = smoothstep(0.0, 0.06, excess) * smoothstep(0.0, 0.1, weather.x);
  // Its thin edges are lit through, and its bellies are dark.
  vec3 thin = 0.55 * horizonColour + 0.7 * cloudSunColour;
  float belly = smoothstep(0.02, 0.42, excess);
  vec3 colour = mix(thin, cloudShadeColour * (1.25 - 0.65 * weather.z), belly);
  colour *= 1.0 + 0.7 * fine * sunlit;
  return vec4(mix(horizonColour, colour, smoothstep(0.0, 0.16, rise)), opacity);
}

// `sky` with the low cloud before it.
vec3 underLowCloud(vec3 sky, vec3 ray, float blur) {
  if (weather.x > 0.0) {
    vec4 deck = lowCloudAlong(ray, blur);
    sky = mix(sky, deck.rgb, deck.a);
  }
  return sky;
}
