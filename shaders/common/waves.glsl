#include "view.glsl"
#include "ground.glsl"
#include "tile.glsl"

// The wave table of sim/ocean, evaluated by the same formulas.

const int WAVE_COUNT = 32;
// Direction (or a ring's source), wavenumber and amplitude.
uniform vec4 waveShapes[WAVE_COUNT];
// In x, each wave's phase now at the eye. Measuring from the eye keeps the precision far out at sea.
uniform vec4 wavePhases[WAVE_COUNT];
// 1 if the waves spread in rings. It is no define, since the sea must change with the simulation's.
uniform float ringWaves;
uniform float choppiness;
uniform float significantHeight;
// The calming depth and the swash depth.
uniform vec2 shoaling;

// The ripples' slope along x and z, and their height, each about 0.5.
uniform sampler2D rippleMap;
// The root mean square of the ripples' slope.
uniform float rippleSlope;

// A wave's direction of travel and its phase at a point.
vec3 waveAt(vec4 shape, float phase, vec2 fromEye) {
  vec2 outward = fromEye - shape.xy;
  float radius = max(length(outward), 1e-4);
  return ringWaves > 0.0
    ? vec3(outward / radius, shape.z * radius + phase)
    : vec3(shape.xy, shape.z * dot(shape.xy, fromEye) + phase);
}

// The share of their deep-water height that waves have here.
float exposureAt(vec2 place) {
  float depth = max(seaLevel + shoaling.y - floorAt(place), 0.0);
  return depth * inversesqrt(depth * depth + shoaling.x * shoaling.x);
}

// Fades out a wave that samples `spacing` metres apart cannot carry.
float resolved(float wavenumber, float spacing) {
  return clamp(2.5 - 1.2 * wavenumber * spacing, 0.0, 1.0);
}

struct Water {
  // How far the water that rests at a point is from there now.
  vec3 displacement;
  // Along x and z, from the derivatives of the trochoids.
  vec2 slope;
  // How tightly the water is bunched, and how lately a crest has passed, which leaves foam.
  float bunching;
  float trailing;
};

Water waterAt(vec2 rest, float spacing) {
  vec3 displacement = vec3(0.0);
  vec2 rise = vec2(0.0);
  vec3 squeeze = vec3(0.0);
  float trailing = 0.0;
  for (int index = 0; index < WAVE_COUNT; index++) {
    vec4 shape = waveShapes[index];
    float carried = resolved(shape.z, spacing);
    // The longest come first, so once one is lost, so are all the rest.
    if (carried == 0.0) break;
    vec3 wave = waveAt(shape, wavePhases[index].x, rest - eye.xz);
    vec2 orbit = shape.w * carried * vec2(-sin(wave.z), cos(wave.z));
    displacement += vec3(wave.x * orbit.x, orbit.y, wave.y * orbit.x);
    rise += wave.xy * (shape.z * orbit.x);
    squeeze += wave.xyx * wave.xyy * (shape.z * orbit.y);
    trailing += shape.z * orbit.x / (1.0 + shape.z);
  }
  float exposure = exposureAt(rest);
  float chop = exposure * choppiness;
  rise *= exposure;
  squeeze *= chop;
  vec3 alongX = vec3(1.0 - squeeze.x, rise.x, -squeeze.z);
  vec3 alongZ = vec3(-squeeze.z, rise.y, 1.0 - squeeze.y);
  vec3 upward = cross(alongZ, alongX);
  return Water(
    displacement * vec3(chop, exposure, chop),
    -upward.xz / max(upward.y, 0.2),
    squeeze.x + squeeze.y,
    trailing * chop
  );
}

// Within reach of the lens the ripples have a little height, which shapes the waterline.
float rippleHeightAt(vec2 rest, float spacing) {
  float gap = distance(vec3(rest.x, seaLevel, rest.y), eye) - 0.5 * significantHeight;
  float nearness = (1.0 - smoothstep(0.8, 2.0, gap)) * resolved(10.0, spacing);
  vec2 tile = tileAt(rest);
  float height =
    textureLod(rippleMap, tile, 0.0).b + 0.5 * textureLod(rippleMap, tile.yx * 2.6, 0.0).b;
  return (height * 2.0 - 1.5) * min(rippleSlope * 0.3, 0.022) * nearness;
}
