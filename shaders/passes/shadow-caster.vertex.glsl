#include "../common/deform.glsl"
#include "../common/sun-path.glsl"

// Takes the place of the shadow generator's own vertex stage, so that shadows bend with the
// bodies that cast them and sunlight bends at the surface.

attribute vec3 position;
attribute vec2 uv2;
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
attribute vec4 world3;
attribute vec4 motion;
uniform mat4 worldToCascade;

// Metres that casters are pushed away from the light.
const float BIAS = 0.04;

void main() {
  vec3 place;
  vec3 unused;
  deform(
    position,
    vec3(0.0, 1.0, 0.0),
    uv2,
    mat4(world0, world1, world2, world3),
    motion,
    place,
    unused
  );
  gl_Position = worldToCascade * vec4(straightenSunPath(place) - lightInWater * BIAS, 1.0);
}
