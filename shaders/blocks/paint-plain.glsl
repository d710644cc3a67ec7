#include "../common/scene-target.glsl"

// Finishes a surface that was lit and fogged at its vertices, and has no texture.
void paintPlain(vec3 white, vec4 haze, float range, out vec4 pixel) {
  pixel = packSolid(white + haze.rgb, range);
}
