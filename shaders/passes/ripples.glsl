#include "../common/ripple-table.glsl"

varying vec2 screen;

void main() {
  vec2 slope = vec2(0.0);
  float height = 0.0;
  for (int index = 0; index < RIPPLE_COUNT; index++) {
    vec4 ripple = ripples[index];

    float phase = dot(ripple.xy, screen) + ripple.w;
    slope -= ripple.xy * (ripple.z * sin(phase));
    height += ripple.z * cos(phase);
  }
  gl_FragColor = vec4(slope / 8.0 + 0.5, clamp(height * 14.0 + 0.5, 0.0, 1.0), 1.0);
}
