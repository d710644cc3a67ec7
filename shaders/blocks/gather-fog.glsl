#include "../common/sky.glsl"
#include "../common/water-optics.glsl"

// What lies between a vertex and the eye. `clarity` is the share of each colour that water
// would let through and then that air would; `veil` is the light that the water would add.
void gatherFog(vec3 place, out vec4 clarity, out vec3 veil) {
  float range = distance(place, eye);
  clarity = vec4(waterClarity(range), airClarity(range));
  veil = waterVeil((place - eye) / range, clarity.rgb);
}
