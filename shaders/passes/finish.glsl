#include "../common/lens.glsl"
#include "../common/daylight.glsl"
#include "../common/occlusion.glsl"
#include "../common/scene-target.glsl"
#include "../common/wet-lens.glsl"

// From linear light to the screen: meniscus, edge smoothing, occlusion, shafts, glare, tone map and dither.
// WAVERS is on while water runs off the lens, or the view shimmers.

uniform highp sampler2D sceneMap;
uniform float sceneIsStretched;
uniform sampler2D shaftMap;
uniform float shaftStrength;
// 0 for the rows of the picture that are all in the air.
uniform float showsShafts;
uniform sampler2D glareMap;
// 0 to 1: how much the view wavers, where waters of different density mix.
uniform float shimmer;
uniform float exposure;
varying vec2 screen;

const float GLARE = 1.7;
// The share of the water's glow that it loses in shadow.
const vec3 SUNS_SHARE = vec3(0.72, 0.68, 0.55);
// Half the height of the water that clings to the lens, as a share of the picture's.
const float MENISCUS = 0.021;
// Light passes unchanged up to here, and then bends toward white.
const float SHOULDER = 0.5;

vec3 sceneAt(vec2 at) {
  return unpackScene(textureLod(sceneMap, at, 0.0)).rgb;
}

// Only a scene that is smaller than the canvas needs filtering.
vec4 plainSceneAt(vec2 at) {
  return sceneIsStretched > 0.5
    ? unpackScene(textureLod(sceneMap, at, 0.0))
    : scenePixel(sceneMap, at);
}

#if QUALITY < 2
float brightnessAt(ivec2 pixel) {
  return sqrt(min(unpackScene(texelFetch(sceneMap, pixel, 0)).g, 1.0));
}

// How the brightness rises along the two diagonals. `low` asks only two neighbours.
vec2 gradientAt(vec2 at, float own) {
  ivec2 pixel = ivec2(clamp(at, 1.5 * pixelSize, 1.0 - 1.5 * pixelSize) / pixelSize);
  #if QUALITY == 0
  vec2 rise =
    vec2(brightnessAt(pixel + ivec2(1, 0)), brightnessAt(pixel + ivec2(0, 1))) -
    sqrt(min(own, 1.0));
  return vec2(rise.x + rise.y, rise.x - rise.y);
  #else
  float rising = brightnessAt(pixel + 1) - brightnessAt(pixel - 1);
  return vec2(rising, brightnessAt(pixel + ivec2(1, -1)) - brightnessAt(pixel - ivec2(1, -1)));
  #endif
}

// Blurs along an edge, never across it.
vec3 smoothed(vec3 light, vec2 at) {
  vec2 gradient = gradientAt(at, light.g);
  vec2 edge = vec2(gradient.y - gradient.x, gradient.x + gradient.y);
  float contrast = length(edge);
  if (contrast > 0.06) {
    vec2 along = edge * pixelSize * (0.75 * smoothstep(0.06, 0.18, contrast) / contrast);
    light = 0.5 * (min(sceneAt(at + along), 2.0) + min(sceneAt(at - along), 2.0));
  }
  return light;
}
#endif

vec3 toneMap(vec3 light) {
  // A toe, as film has, which keeps the shadows deep.
  light *= 1.09 * (light + 0.025) / (light + 0.075);
  // Very bright light spills into the other channels, as it does on film.
  light += 0.12 * max(dot(light, LUMINANCE) - 0.9, 0.0);
  vec3 over = max(light - SHOULDER, 0.0) / (1.0 - SHOULDER);
  return min(light, SHOULDER) + (1.0 - SHOULDER) * over * inversesqrt(1.0 + over * (0.6 + over));
}

// Within half a step of the sRGB curve in eight bits, and cheaper than its power.
vec3 toSrgb(vec3 light) {
  vec3 root = sqrt(light);
  return min(
    12.92 * light,
    max(0.81653 * root + 0.31283 * sqrt(root) - 0.04965 * light - 0.0801, 0.04)
  );
}

// Where a pixel lies across the meniscus, from -1 at its upper edge to 1 at its lower one (z),
// and the way across the picture in which the lens goes deeper (x, y).
vec3 meniscusAt(vec2 at) {
  const vec2 NEAR = vec2(0.012, 0.0);
  float depth = lensDepth(at);
  vec2 gradient = vec2(0.0);
  if (abs(depth) < 0.45 * LENS_MAP_RANGE) {
    vec2 after = vec2(lensDepth(at + NEAR.xy), lensDepth(at + NEAR.yx));
    vec2 before = vec2(lensDepth(at - NEAR.xy), lensDepth(at - NEAR.yx));
    gradient = (after - before) / (2.0 * NEAR.x);
  }
  float steepness = max(length(gradient), 0.01);
  // It gathers in some places and thins in others.
  float width = 0.66 + 0.26 * sin(7.0 * at.x + 0.9 * clock) + 0.1 * sin(19.0 * at.x - 1.4 * clock);
  return vec3(gradient / steepness, clamp(depth / (steepness * width * MENISCUS), -2.0, 2.0));
}

vec3 lightAt(vec2 at, float submerged) {
  vec4 pixel = plainSceneAt(at);
  vec3 light = pixel.rgb;
  // The higher qualities are multisampled.
  #if QUALITY < 2
  light = smoothed(light, at);
  #endif
  #if QUALITY > 0
  if (hasOcclusion > 0.0) {
    // What is bright is in the sun or shines by itself, and owes little to the sky.
    float sunlit = 0.7 * smoothstep(0.4, 1.2, light.g);
    light *= mix(unoccludedAt(at, pixel.a), vec3(1.0), sunlit);
  }
  #endif
  if (shaftStrength * showsShafts > 0.0) {
    vec4 shafts = textureLod(shaftMap, at, 0.0);
    light *= 1.0 - SUNS_SHARE * (shafts.a * submerged);
    light += shafts.rgb * shafts.rgb * submerged;
  }
  #if QUALITY > 0
  light += GLARE * textureLod(glareMap, at, 0.0).rgb;
  #endif
  return light;
}

// What the water that clings to the lens does to the light behind it. It mirrors the depths along
// its belly and the sky in threads along its back, which catch the sun here and there.
vec3 throughMeniscus(vec3 light, float across, float clinging) {
  float along = screen.x * 14.0;
  float swirl = sin(1.7 * along + 1.3 * clock + 2.0 * sin(0.6 * along - 0.7 * clock));
  float threads = 0.5 + 0.5 * sin(7.0 * across + 2.6 * swirl + 0.8 * along);
  float belly = exp(-1.9 * across * across) * clinging;
  light = mix(light, light * vec3(0.08, 0.26, 0.33) + seaLight * vec3(0.0, 0.025, 0.04), belly);
  light += skyLight * (1.1 * belly * pow(threads, 5.0) * (1.0 - smoothstep(-0.6, 0.6, across)));
  float crest = exp(-30.0 * (across + 0.95) * (across + 0.95));
  float lip = exp(-45.0 * (across - 1.0) * (across - 1.0));
  float spark = pow(max(swirl * sin(3.1 * along - 2.1 * clock), 0.0), 14.0);
  light += skyLight * (crest * (0.5 + 0.4 * swirl)) + seaLight * vec3(0.1, 0.3, 0.3) * lip;
  return light + directLight * (2.5 * spark * (crest + lip));
}

void main() {
  vec3 runOff = vec3(0.0, 0.0, 1.0);
  #if defined(WAVERS) || defined(WATERLINE)
  if (lensWetness > 0.0) runOff = runOffAt(screen);
  #endif
  #ifdef WATERLINE
  vec3 meniscus = meniscusAt(screen);
  float across = meniscus.z;
  float clinging = 1.0 - smoothstep(0.6, 1.5, abs(across));
  runOff = mix(runOff, vec3(0.0, 0.0, 1.0), smoothstep(-2.0, -1.0, across));
  if (runOff.z == 1.0 && abs(across) > 1.0)
    runOff = beadsAt(screen, abs(lensDepth(screen)) / LENS_MAP_RANGE);
  // The meniscus is a lens: it shows what lies a little to either side of the line.
  vec2 shift = meniscus.xy * (clamp(across * 4.0, -1.0, 1.0) * clinging * MENISCUS * 1.3);
  vec3 light = lightAt(screen + shift + runOff.xy, smoothstep(0.0, 1.0, across));
  light = throughMeniscus(light, across, clinging);
  #else
  vec2 at = screen + runOff.xy;
  #ifdef WAVERS
  if (shimmer > 0.0) {
    vec2 eddies = sin(screen.yx * vec2(23.0, 31.0) - clock * vec2(2.3, 0.9));
    at += 0.004 * shimmer * sin(screen.yx * 57.0 + 3.0 * eddies - 3.1 * clock) * eddies.yx;
  }
  #endif
  vec3 light = lightAt(at, 1.0);
  #endif
  light *= runOff.z;

  vec2 fromCentre = screen - 0.5;
  light *= exposure * (1.0 - 0.3 * dot(fromCentre, fromCentre));
  gl_FragColor = vec4(toSrgb(toneMap(light)) + (pixelNoise(gl_FragCoord.xy) - 0.5) / 255.0, 1.0);
}
