#include "../common/view.glsl"

void measureRange(vec3 place, out float range) {
  range = rangeOf(place);
}
