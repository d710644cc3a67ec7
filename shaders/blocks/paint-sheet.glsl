#include "../common/scene-target.glsl"
#include "../common/water-optics.glsl"

// Darkest in the middle, and gone at the edge of a rounded square.
void paintSheet(vec3 onSheet, out vec4 pixel) {
  vec2 off = abs(onSheet.xy);
  float left = clamp(1.0 - sqrt(dot(off * off, sqrt(off))), 0.0, 0.6) / 0.6;
  pixel = vec4(packScene(0.2 * glowLight * GLOW_LEVEL, 0.0).rgb, onSheet.z * left * left);
}
