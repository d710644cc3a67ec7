import type { Material, ModelNode } from "../kit/glb";
import { mapVertices, merge, rotateX, rotateY, rotateZ, tint } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { box, machined, stud } from "../kit/shapes";
import { steps, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";

/** It glows a little, or the water would turn it green within a few metres. */
export const TREASURE_GOLD: Material = {
  name: "treasure gold",
  color: linear("#ffc83c"),
  metallic: 0.9,
  roughness: 0.3,
  emissive: [0.2, 0.06, 0.004],
};

/** Metres. It is far larger than life, so as to be seen. */
const RADIUS = 0.15;
const RIM = 0.016;
const FIELD = 0.007;
const BEADS = 16;
const TARNISH: Vec3 = [0.5, 0.4, 0.3];

/** One side, facing +Z: a raised rim, a ring of beads, and a cross with barred ends. */
function face(): Mesh {
  const rim = machined([RADIUS, RADIUS, 0.9 * RADIUS, 0.86 * RADIUS], [0, RIM, RIM, FIELD], 20);
  const field = tint(machined([0.86 * RADIUS, 0], [FIELD, FIELD], 20), TARNISH);
  const arm = merge([
    box([-0.011, 0, 0], [0.011, 0.07, RIM]),
    box([-0.03, 0.07, 0], [0.03, 0.086, RIM]),
    stud([0.042, 0.042, FIELD], [0, 0, 1], 0.014),
  ]);
  const bead = stud([0, 0.74 * RADIUS, FIELD], [0, 0, 1], 0.009);
  const around = (mesh: Mesh, count: number) =>
    steps(count - 1, 0, TAU - TAU / count).map((angle) => rotateZ(mesh, angle));
  const blank = rotateX(merge([rim, field]), TAU / 4);
  return merge([blank, ...around(arm, 4), ...around(bead, BEADS)]);
}

/** A doubloon on its edge, about the origin. It was struck by hand, and is not quite round. */
export function createCoin(): ModelNode[] {
  const round = merge([face(), rotateY(face(), TAU / 2)]);
  const struck = mapVertices(round, ({ position: [x, y, z] }) => {
    const swell = 1 + 0.07 * noise([x, y, 0], 7);
    return { position: [x * swell, y * swell, z] };
  });
  return [{ name: "lod0", parts: [{ mesh: struck, material: TREASURE_GOLD }] }];
}
