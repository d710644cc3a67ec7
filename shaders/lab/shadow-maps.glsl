#include "../common/scene-target.glsl"
#include "../common/shadow-maps.glsl"
#include "../common/sun-path.glsl"

// Tints the scene by the cascade that serves it, and shows each cascade as the sun sees it.

uniform highp sampler2D sceneMap;
uniform float shadowReach;
varying vec2 screen;

#if QUALITY > 1
const int CASCADES = 3;
#else
const int CASCADES = 2;
#endif
const vec3 TINTS[3] = vec3[](vec3(1.0, 0.15, 0.2), vec3(0.4, 1.0, 0.35), vec3(1.0, 0.85, 0.2));
// The side of an inset and the gap beside it, as shares of the picture's height.
const vec2 INSET = vec2(0.29, 0.02);
// Metres along the light, either side of the eye, that span its greys.
const float GREY_RANGE = 16.0;

vec3 inCascade(int cascade, vec3 place) {
  vec3 nearest = (worldToShadow * vec4(place, 1.0)).xyz;
  return cascade == 0
    ? nearest
    : cascade == 1
      ? inSecond(nearest)
      : inLast(nearest);
}

// A map can only be asked whether it holds something nearer than a depth, so this halves its way there.
float depthAt(int cascade, vec2 at) {
  float depth = 0.5;
  for (float stride = 0.25; stride > 0.0002; stride *= 0.5)
    depth += stride * sign(sampleMapsInBranch(vec4(at, depth, float(cascade)), vec2(0.0)) - 0.5);
  return depth;
}

vec3 insetAt(int cascade, vec2 at) {
  vec3 ofEye = inCascade(cascade, eye);
  float perMetre = inCascade(cascade, eye + lightInWater).z - ofEye.z;
  float depth = depthAt(cascade, at);
  float grey =
    depth > 0.999
      ? 0.06
      : clamp(0.65 + 0.5 * (depth - ofEye.z) / perMetre / GREY_RANGE, 0.15, 1.0);
  bool isMarked = offMiddle(vec3(at, 0.5)) > 0.485 || distance(at, ofEye.xy) < 0.015;
  return isMarked
    ? TINTS[cascade]
    : vec3(grey);
}

void main() {
  float range = scenePixel(sceneMap, screen).a;
  vec3 place = straightenSunPath(eye + offsetThrough(screen, 0.0) + rayThrough(screen) * range);
  vec4 pixel = vec4(0.0);
  for (int cascade = CASCADES - 1; cascade >= 0; cascade--) {
    if (range < shadowReach && offMiddle(inCascade(cascade, place)) < 0.49)
      pixel = vec4(TINTS[cascade], 0.36);
  }
  // The insets stand in a column on the left.
  vec2 fromCorner = vec2(screen.x * pixelSize.y / pixelSize.x, 1.0 - screen.y) - INSET.y;
  int row = int(floor(fromCorner.y / (INSET.x + INSET.y)));
  vec2 at = (fromCorner - vec2(0.0, float(row) * (INSET.x + INSET.y))) / INSET.x;
  if (row >= 0 && row < CASCADES && offMiddle(vec3(at, 0.5)) < 0.5)
    pixel = vec4(insetAt(row, vec2(at.x, 1.0 - at.y)), 1.0);
  gl_FragColor = pixel;
}
