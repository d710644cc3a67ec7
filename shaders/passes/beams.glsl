#include "../common/water-optics.glsl"
#include "../common/caustics.glsl"

// Blurs the caustics into beams, which grow softer as the eye goes deeper.

varying vec2 screen;

void main() {
  float texels = float(textureSize(causticMap, 0).x);
  gl_FragColor = textureLod(causticMap, screen, log2(texels / 150.0) + 0.04 * eyeDepth());
}
