#include "../common/lens.glsl"
#include "../common/waves.glsl"

// How deep each point of the near plane is. The sea's mesh is cut off by that plane,
// so the two must agree: both use waves.glsl.

uniform float lensDistance;
varying vec2 screen;

const int INVERSION_STEPS = 6;

void main() {
  vec3 place = eye + rayThrough(screen) * lensDistance;
  vec2 rest = place.xz;
  vec3 displacement = vec3(0.0);
  for (int pass = 0; pass < INVERSION_STEPS; pass++) {
    rest = place.xz - displacement.xz;
    displacement = waterAt(rest, 0.0).displacement;
  }
  float depth = seaLevel + displacement.y + rippleHeightAt(rest) - place.y;
  gl_FragColor = vec4(0.5 + depth / LENS_MAP_RANGE);
}
