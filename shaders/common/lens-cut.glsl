#include "view.glsl"

// The sea's layer reaches nearer than the lens: see `water/layer.ts`. More of that than filtering
// needs would hide the wave's other face, and leave a hole in the sea.
bool isShortOfLens(vec3 line) {
  float ahead = dot(line, viewForward);
  return ahead + 1.5 * fwidth(ahead) < LENS_DISTANCE * (1.0 - parallel);
}
