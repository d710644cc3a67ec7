#include "../common/ripple-table.glsl"

varying vec2 screen;

// A ripple's slope along x and z, and its height.
vec3 rippleAt(vec4 ripple) {
  float phase = dot(ripple.xy, screen) + ripple.w;
  return ripple.z * vec3(-ripple.xy * sin(phase), cos(phase));
}

// Not a loop, because in software an index that is not a constant doubles the cost.
vec3 sumFour(int first) {
  vec3 pair = rippleAt(ripples[first]) + rippleAt(ripples[first + 1]);
  return pair + rippleAt(ripples[first + 2]) + rippleAt(ripples[first + 3]);
}

vec3 sumSixteen(int first) {
  return sumFour(first) + sumFour(first + 4) + sumFour(first + 8) + sumFour(first + 12);
}

void main() {
  vec3 sum = sumSixteen(0) + sumSixteen(16) + sumSixteen(32) + sumSixteen(48);
  gl_FragColor = vec4(sum.xy / 8.0 + 0.5, clamp(sum.z * 14.0 + 0.5, 0.0, 1.0), 1.0);
}
