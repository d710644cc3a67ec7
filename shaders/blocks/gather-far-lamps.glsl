#include "../common/lamps.glsl"

// The light at a vertex from the lamps that `shine-lamps.glsl` leaves out.
void gatherFarLamps(vec3 place, vec3 facing, out vec3 farLamps) {
  farLamps = lampsFrom(int(nearLampCount), place, facing);
}
