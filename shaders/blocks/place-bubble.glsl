#include "../common/billboard.glsl"

// `motion.x` runs from 0 to 1 while the bubble bursts, and `motion.y` is the phase of its wobble.
void placeBubble(
  vec3 corner,
  vec4 right,
  vec4 origin,
  vec4 motion,
  out vec3 worldPlace,
  out vec3 onDisc
) {
  float burst = motion.x;
  // A rising bubble is flattened by the water that it pushes aside, and quivers.
  float squash = 0.86 + 0.1 * sin(motion.y);
  vec2 shape = corner.xy * vec2(1.0 / squash, squash);
  float strength;
  worldPlace = billboardCorner(origin.xyz, right.x * (1.0 + 2.5 * burst), shape, strength);
  onDisc = vec3(corner.xy, sqrt(strength) * (1.0 - burst));
}
