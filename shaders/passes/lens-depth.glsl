#include "../common/lens.glsl"
#include "../common/waves.glsl"
#include "../common/breakers.glsl"
#include "../common/wake.glsl"

// How deep each point of the near plane is. The sea's mesh is cut off by that plane,
// so the two must agree: both use waves.glsl.

varying vec2 screen;

const int INVERSION_STEPS = 6;

void main() {
  vec3 place = onLens(screen);
  // A flat lens is many metres wide, and its depths are scaled down to those of an ordinary one.
  float scale = mix(1.0, length(viewRight) / LENS_DISTANCE, parallel);
  vec2 rest = place.xz;
  vec3 displacement = vec3(0.0);
  for (int pass = 0; pass < INVERSION_STEPS; pass++) {
    rest = place.xz - displacement.xz;
    displacement = waterAt(rest, 0.007 * scale * cutaway).displacement;
  }
  float surface =
    seaLevel + displacement.y + rippleHeightAt(rest, 0.0) + wakeHeightAt(place.xz, 0.0);
  surface += breakersHeightAt(place.xz);
  float depth = (surface - place.y) / scale;
  gl_FragColor = vec4(0.5 + depth / LENS_MAP_RANGE);
}
