#include "hidden.glsl"

// Each size of patch has its own colour. `right` is the first column of the patch's matrix.
void paintLattice(vec3 place, vec4 right, out vec4 pixel) {
  vec3 hue = 0.62 + 0.38 * cos(1.9 * log2(right.x) + vec3(0.0, 2.1, 4.2));
  pixel = vec4(hue, 0.8 * (1.0 - hiddenAt(place)));
}
