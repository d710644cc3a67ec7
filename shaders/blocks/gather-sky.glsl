#include "../common/sky.glsl"
#include "../common/water-optics.glsl"

// What changes slowly across the background: the way that the eye looks, clear sky, and open water.
void gatherSky(vec3 corner, out vec3 heading, out vec3 clear, out vec3 glow) {
  heading = backgroundOffset(offsetThrough(corner.xy * 0.5 + 0.5, 1.0));
  vec3 ray = normalize(heading);
  clear = clearSky(ray.y < 0.0 ? vec3(ray.x, 0.0, ray.z) : ray);
  glow = waterGlow(ray);
}
