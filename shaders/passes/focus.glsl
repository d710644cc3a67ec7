#include "../common/scene-target.glsl"

// Blurs the finished picture as a thin lens would. Each pixel gathers from a spiral round it those
// samples whose own discs of blur reach it.

uniform sampler2D sharpPicture;
uniform highp sampler2D sceneMap;
// The radius of the blur of something far off with the focus at 1 m, as a share of the picture's width.
uniform float blurAtOneMetre;
// Metres ahead that are in focus, or 0 to focus on the middle of the picture.
uniform float focusAhead;
uniform float tapCount;
varying vec2 screen;

// As a share of the picture's width.
const float WIDEST = 0.011;
// The picture has been tone mapped. This gives highlights back some of their weight.
const float HIGHLIGHT_WEIGHT = 5.0;
const mat2 GOLDEN_TURN = mat2(
  -0.7374,  0.6755,
  -0.6755, -0.7374
);

float aheadAt(vec2 at) {
  return scenePixel(sceneMap, at).a / length(offsetThrough(at, 1.0));
}

// The nearest of what lies under the viewfinder's cross.
float aheadInMiddle() {
  const vec2 ARM = vec2(0.012, 0.0);
  float across = min(aheadAt(0.5 + ARM.xy), aheadAt(0.5 - ARM.xy));
  return min(aheadAt(vec2(0.5)), min(across, min(aheadAt(0.5 + ARM.yx), aheadAt(0.5 - ARM.yx))));
}

float blurOf(float ahead, float focus) {
  return min(blurAtOneMetre * abs(1.0 / focus - 1.0 / ahead), WIDEST);
}

// Linear light, near enough, and a weight.
vec4 lightAt(vec2 at) {
  vec3 light = textureLod(sharpPicture, at, 0.0).rgb;
  light *= light;
  return vec4(light, 1.0) * (1.0 + HIGHLIGHT_WEIGHT * smoothstep(0.75, 1.0, light.g));
}

void main() {
  float focus = focusAhead;
  if (focus == 0.0) focus = aheadInMiddle();
  float ownAhead = aheadAt(screen);
  float ownBlur = blurOf(ownAhead, focus);
  // Nothing is likely to be blurred more than the far distance, or than what is at half the focus.
  float reach = max(ownBlur, min(blurAtOneMetre / focus, WIDEST));
  float turn = radians(360.0) * pixelNoise(gl_FragCoord.xy);
  vec2 way = vec2(cos(turn), sin(turn));
  vec4 sum = lightAt(screen);
  float taken = 1.0;
  for (float tap = 0.5; tap < tapCount; tap++) {
    float radius = reach * sqrt(tap / tapCount);
    vec2 at = screen + way * radius * vec2(1.0, pixelSize.y / pixelSize.x);
    float ahead = aheadAt(at);
    // What lies behind this pixel cannot spread over it farther than it spreads itself.
    float blur = min(blurOf(ahead, focus), ahead > ownAhead ? 1.5 * ownBlur : WIDEST);
    sum += mix(sum / taken, lightAt(at), clamp((blur - radius) / pixelSize.x + 0.5, 0.0, 1.0));
    taken++;
    way = GOLDEN_TURN * way;
  }
  gl_FragColor = vec4(sqrt(sum.rgb / sum.a), 1.0);
}
