#include "../common/lens.glsl"
#include "../common/daylight.glsl"
#include "../common/scene-target.glsl"

// From linear light to the screen: meniscus, edge smoothing, shafts, tone map and dither.

uniform sampler2D sceneMap;
uniform sampler2D shaftMap;
uniform float shaftStrength;
varying vec2 screen;

const vec3 SHAFT_COLOUR = vec3(0.3, 0.8, 0.85);
// Half the height of the water that clings to the lens, as a share of the picture's.
const float MENISCUS = 0.009;
// Light passes unchanged up to here, and then bends toward white.
const float SHOULDER = 0.5;

vec3 sceneAt(vec2 at) {
  return unpackScene(textureLod(sceneMap, at, 0.0)).rgb;
}

#ifndef MULTISAMPLED
float brightnessAt(vec2 at) {
  return sqrt(min(dot(sceneAt(at), LUMINANCE), 1.0));
}

// Blurs along an edge, never across it.
vec3 smoothedSceneAt(vec2 at) {
  vec2 corner = 0.5 * pixelSize;
  float rising = brightnessAt(at + corner) - brightnessAt(at - corner);
  float falling =
    brightnessAt(at + corner * vec2(1.0, -1.0)) - brightnessAt(at - corner * vec2(1.0, -1.0));
  vec2 edge = vec2(falling - rising, rising + falling);
  float contrast = length(edge);
  vec2 along = edge / (contrast + 1e-5) * pixelSize * 0.75 * smoothstep(0.03, 0.12, contrast);
  return 0.5 * (min(sceneAt(at + along), 2.0) + min(sceneAt(at - along), 2.0));
}
#endif

vec3 toneMap(vec3 light) {
  // Very bright light spills into the other channels, as it does on film.
  light += 0.12 * max(dot(light, LUMINANCE) - 0.9, 0.0);
  vec3 over = max(light - SHOULDER, 0.0) / (1.0 - SHOULDER);
  return min(light, SHOULDER) + (1.0 - SHOULDER) * (1.0 - exp(-over));
}

vec3 toSrgb(vec3 light) {
  return mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

void main() {
  float depth = lensDepth(screen);
  // From -1 at the meniscus's upper edge to 1 at its lower one.
  float across = 2.0 * sign(depth);
  vec2 downward = vec2(0.0);
  if (lensState == 0.5) {
    const vec2 NEAR = vec2(0.012, 0.0);
    vec2 gradient =
      vec2(lensDepth(screen + NEAR.xy), lensDepth(screen + NEAR.yx)) -
      vec2(lensDepth(screen - NEAR.xy), lensDepth(screen - NEAR.yx));
    gradient /= 2.0 * NEAR.x;
    float steepness = max(length(gradient), 0.01);
    across = clamp(depth / (steepness * MENISCUS), -2.0, 2.0);
    downward = gradient / steepness;
  }
  float clinging = 1.0 - smoothstep(0.6, 1.5, abs(across));
  // The meniscus is a lens: it shows what lies a little to either side of the line.
  vec2 at = screen + downward * (clamp(across * 4.0, -1.0, 1.0) * clinging * MENISCUS * 1.6);

  #ifdef MULTISAMPLED
  vec3 light = sceneAt(at);
  #else
  vec3 light = smoothedSceneAt(at);
  #endif

  if (shaftStrength > 0.0) {
    vec2 texel = 0.5 / vec2(textureSize(shaftMap, 0));
    vec2 turned = vec2(-texel.x, texel.y);
    float shafts =
      0.25 *
      (textureLod(shaftMap, screen + texel, 0.0).r +
        textureLod(shaftMap, screen - texel, 0.0).r +
        textureLod(shaftMap, screen + turned, 0.0).r +
        textureLod(shaftMap, screen - turned, 0.0).r);
    light +=
      SHAFT_COLOUR * directLight * (shafts * shafts * shaftStrength * smoothstep(0.0, 1.0, across));
  }

  light *= mix(vec3(1.0), vec3(0.22, 0.45, 0.52), exp(-2.6 * across * across) * clinging);
  light += skyLight * 1.1 * exp(-22.0 * (across + 0.8) * (across + 0.8));

  vec2 fromCentre = screen - 0.5;
  light *= 1.0 - 0.3 * dot(fromCentre, fromCentre);
  gl_FragColor = vec4(toSrgb(toneMap(light)) + (pixelNoise(gl_FragCoord.xy) - 0.5) / 255.0, 1.0);
}
