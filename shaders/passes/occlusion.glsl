#include "../common/scene-target.glsl"
#include "../common/lens.glsl"

// How much of the sky each pixel loses to what stands near it, from the scene's distances alone.
// Red is the light that is left, and green the pixel's distance.

uniform highp sampler2D sceneMap;
uniform float fogDensity;
varying vec2 screen;

#if QUALITY > 2
const int TAPS = 16;
#elif QUALITY > 1
const int TAPS = 10;
#else
const int TAPS = 7;
#endif
// Metres within which one thing shades another: this, and more for each metre from the eye.
const vec2 RADIUS = vec2(0.45, 0.07);
// The most of the picture's height that this may span.
const float WIDEST = 0.14;
const float STRENGTH = 3.1;
// Metres over which the water's haze hides the shade, and the air's.
const vec2 FADING = vec2(20.0, 90.0);

// From the eye to what is drawn in the middle of the pixel at a point of the picture.
vec3 offsetAt(vec2 at) {
  at = (floor(at / pixelSize) + 0.5) * pixelSize;
  return rayThrough(at) * scenePixel(sceneMap, at).a;
}

// The step along the surface, to whichever side is less likely to be something else.
vec3 tangentAt(vec3 centre, vec2 stride) {
  vec3 after = offsetAt(screen + stride) - centre;
  vec3 before = centre - offsetAt(screen - stride);
  return dot(after, after) < dot(before, before)
    ? after
    : before;
}

void main() {
  vec3 centre = offsetAt(screen);
  float range = length(centre);
  float fading = lensDepth(screen) > 0.0 ? FADING.x / max(fogDensity, 0.3) : FADING.y;
  float showing = exp(-range * range / (fading * fading));
  float hidden = 0.0;
  if (showing > 0.02) {
    vec3 across = tangentAt(centre, vec2(3.0 * pixelSize.x, 0.0));
    vec3 up = tangentAt(centre, vec2(0.0, 3.0 * pixelSize.y));
    vec3 facing = normalize(cross(up, across));
    facing *= -sign(dot(facing, centre));

    float height = 2.0 * length(viewUp) * range;
    float radius = min(RADIUS.x + RADIUS.y * range, WIDEST * height);
    vec2 span = radius / height * vec2(pixelSize.x / pixelSize.y, 1.0);
    // Each of nine pixels in a square has its own part of the spiral; the blur then joins them.
    vec2 inSquare = floor(mod(gl_FragCoord.xy, 3.0));
    float own = (inSquare.x + 3.0 * inSquare.y + 0.5) / 9.0;
    for (int tap = 0; tap < TAPS; tap++) {
      float share = (float(tap) + own) / float(TAPS);
      float angle = 2.4 * float(tap) + radians(360.0) * 4.0 * own;
      vec3 toward = offsetAt(screen + span * share * vec2(cos(angle), sin(angle))) - centre;
      float gap = length(toward);
      // Half floats hold a distance to a thousandth, which must not pass for relief.
      float rise = (dot(toward, facing) - 0.004 * range) / (gap + 0.001);
      hidden += max(rise - 0.14, 0.0) * (1.0 - smoothstep(radius, 2.0 * radius, gap));
    }
  }
  float left = exp(-STRENGTH * hidden / float(TAPS));
  gl_FragColor = vec4(mix(1.0, left, showing), range, 0.0, 1.0);
}
