#include "../common/view.glsl"

void projectToClip(vec3 place, out vec4 clipPlace) {
  clipPlace = worldToClip * vec4(place, 1.0);
}
