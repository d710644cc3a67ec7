#include "view.glsl"

// The strongest wave of the swell: its wave vector, its phase at the eye and how hard it pulls.
uniform vec4 surge;

// Moves a model's vertex into the world. `motion` belongs to the instance: for a fish, the phase
// and the width of its tail beat and the curve of its turn; for a plant, in w, how far it sways.
void deform(vec3 point, vec3 facing, mat4 placing, vec4 motion, out vec3 place, out vec3 turned) {
  // A fish is one unit long, snout forward. A wave runs down it and grows toward the tail.
  float tailward = 0.5 - point.z;
  float phase = motion.x - 5.2 * tailward;
  float width = motion.y * (0.12 + tailward * tailward);
  float fromPivot = tailward - 0.35;
  point.x += width * sin(phase) + motion.z * fromPivot * fromPivot;
  float bend = 2.0 * (motion.y * tailward * sin(phase) + motion.z * fromPivot);
  facing.z += facing.x * (bend - 5.2 * width * cos(phase));

  place = (placing * vec4(point, 1.0)).xyz;
  turned = normalize(mat3(placing) * facing);

  // A plant is rooted at its origin, and bends more toward its tip.
  float height = max(point.y, 0.0);
  float pull = dot(surge.xy, place.xz - eye.xz) + surge.z;
  float flutter = 0.3 * sin(clock * 1.7 + 2.1 * (place.x + place.z) - 3.0 * height);
  vec2 lean = normalize(surge.xy) * (flutter - surge.w * sin(pull - height));
  place.xz += motion.w * height * height * (lean + 0.5 * flutter * lean.yx);
}
