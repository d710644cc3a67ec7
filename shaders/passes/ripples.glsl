#include "../common/ripple-table.glsl"

varying vec2 screen;

// A ripple's slope along x and z, and its height.
vec3 rippleAt(vec4 ripple) {
  float phase = dot(ripple.xy, screen) + ripple.w;
  return ripple.z * vec3(-ripple.xy * sin(phase), cos(phase));
}

void main() {
  vec3 sum = vec3(0.0);
  for (int index = 0; index < RIPPLE_COUNT; index++) sum += rippleAt(ripples[index]);
  gl_FragColor = vec4(sum.xy / 8.0 + 0.5, clamp(sum.z * 14.0 + 0.5, 0.0, 1.0), 1.0);
}
