#include "view.glsl"
#include "ground.glsl"

// Waves that break. The simulation has the same formulas: see `sim/ocean/breakers.ts`.

// The nearest line on which swell breaks: the x and z of its middle, and its direction.
uniform vec4 surfLine;
// Half its length, how far the broken water rolls, its strength, and the share of a period that has passed.
uniform vec4 surfShape;
uniform float breakerHeight;
// The island's x and z, the height of the waves on its beach, and the share of their period that has passed.
uniform vec4 shore;
// The yaw of the wind as sine and cosine.
uniform vec2 windHeading;

// Metres from one breaker to the next on a reef, and off the beach.
const float BREAKER_SPACING = 26.0;
const float SHORE_SPACING = 14.0;
// Metres of water in which a wave begins to rise toward the beach.
const float SHOALING_DEPTH = 2.0;

// 1 off the windward beach, and 0 in the island's lee.
float exposureOfShore(vec2 place) {
  vec2 offset = place - shore.xy;
  return smoothstep(-0.1, 0.6, -dot(offset, windHeading) / (length(offset) + 1.0));
}

// Counts the waves that have passed a point. They slow in the shallows, and so turn to face the beach.
float shoreWavesAt(vec2 place, float depth) {
  vec2 offset = place - shore.xy;
  float wander = 0.22 * sin(0.083 * offset.x) + 0.07 * sin(dot(offset, vec2(0.29, 0.23)));
  float delay = (length(offset) + 1.0) / SHORE_SPACING + 0.6 * sqrt(max(depth, 0.0) + 0.4);
  return shore.w + delay + wander;
}

// A wave has a steep face and a long back, until it spills and runs up the sand as a slow sheet.
float shoreHeightAt(vec2 place) {
  float depth = seaLevel - floorAt(place);
  float age = fract(shoreWavesAt(place, depth));
  float peaked = 1.15 * smoothstep(0.0, 0.15, age) * pow(1.0 - age, 3.0);
  float lingering = 0.55 * smoothstep(0.0, 0.3, age) * (1.0 - smoothstep(0.3, 1.0, age));
  float shape = mix(lingering, peaked, smoothstep(0.0, 0.6, depth));
  return shore.z * exposureOfShore(place) * (1.0 - smoothstep(0.9, SHOALING_DEPTH, depth)) * shape;
}

vec2 shorewardOfSurf() {
  return vec2(-surfLine.w, surfLine.z);
}

// How far a place is in from the line, as a share of the broken water's width (x); the share of a
// period since a breaker passed it (y); and 0 beyond the line's ends (z).
vec3 onReef(vec2 place) {
  vec2 offset = place - surfLine.xy;
  float along = dot(offset, surfLine.zw);
  float across = dot(offset, shorewardOfSurf());
  float peeling = 0.006 * along + 0.09 * sin(0.11 * along) + 0.03 * sin(0.43 * along);
  float age = fract(surfShape.w - across / BREAKER_SPACING + peeling);
  return vec3(across / surfShape.y, age, 1.0 - smoothstep(0.8, 1.0, abs(along) / surfShape.x));
}

// Swell rises as it nears the line, and is spent as it rolls on.
float reefHeightAt(vec2 place) {
  vec3 on = onReef(place);
  float size = on.z * smoothstep(-0.9, 0.0, on.x) * (1.0 - smoothstep(0.0, 1.0, on.x));
  return 1.5 * breakerHeight * size * smoothstep(0.0, 0.11, on.y) * pow(1.0 - on.y, 4.0);
}

float breakersHeightAt(vec2 place) {
  return shoreHeightAt(place) + reefHeightAt(place);
}

// Their slope along x and z, and their height, as a mesh with vertices `spacing` metres apart shows them.
vec3 breakersAt(vec2 place, float spacing) {
  vec3 found = vec3(0.0);
  vec2 offset = place - surfLine.xy;
  bool isOnReef =
    abs(dot(offset, shorewardOfSurf())) < surfShape.y &&
    abs(dot(offset, surfLine.zw)) < surfShape.x;
  if (spacing < 4.0 && (isOnReef || seaLevel - floorAt(place) < SHOALING_DEPTH)) {
    vec2 aside = vec2(0.1 + 0.5 * spacing, 0.0);
    found.z = breakersHeightAt(place);
    found.xy = vec2(breakersHeightAt(place + aside.xy), breakersHeightAt(place + aside.yx));
    found.xy = (found.xy - found.z) / aside.x;
  }
  return found * (1.0 - smoothstep(1.5, 4.0, spacing));
}

// How hard swell breaks at a place (x), and the share of a period since it last did (y).
vec2 breakerAt(vec2 place) {
  vec3 on = onReef(place);
  float inZone = on.z * smoothstep(-0.04, 0.1, on.x) * (1.0 - smoothstep(0.45, 1.0, on.x));
  // It rolls unbroken up the channels.
  float shallow = 1.0 - 0.85 * smoothstep(3.0, 5.5, seaLevel - floorAt(place));
  return vec2(surfShape.z * inZone * shallow, on.y);
}

// The share of the surface that is white there.
float breakerCover(vec2 place) {
  vec2 breaker = breakerAt(place);
  return breaker.x * (0.36 + 0.9 * smoothstep(0.02, 0.08, breaker.y) * pow(1.0 - breaker.y, 4.0));
}
