#include "../common/scene-target.glsl"
#include "../common/water-optics.glsl"

// Darkest under the base, and gone at the edge of a rounded square.
void paintContact(vec3 onBase, out vec4 pixel) {
  vec2 off = abs(onBase.xy);
  float left = clamp(1.0 - sqrt(dot(off * off, sqrt(off))), 0.0, 0.6) / 0.6;
  pixel = vec4(packScene(0.2 * glowLight * GLOW_LEVEL, 0.0).rgb, onBase.z * left * left);
}
