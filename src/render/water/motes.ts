import paintMote from "../../../shaders/blocks/paint-mote.glsl";
import placeMote from "../../../shaders/blocks/place-mote.glsl";
import { createRandom, nextRandom } from "../../sim/random";
import type { World } from "../../sim/world";
import type { Frame } from "../frame";
import { Batch } from "../instancing/batch";
import { shapeOf } from "../instancing/shapes";
import { attribute, createMaterial, perPixel, perVertex, toClip } from "../materials/graph";
import type { Stage } from "../stage";

const MOTE_COUNT = 2600;
const PLANKTON_COUNT = 2400;
/** Metres. Most are near the least. */
const MOTE_RADIUS = { least: 0.0012, most: 0.0055 };
/** m/s at which a diver makes the plankton glow its brightest at night. */
const STIRRING_SPEED = 1.5;
/** The triangle round a disc of radius 1. */
const CORNERS = [
  [-1.73, -1],
  [1.73, -1],
  [0, 2],
];

/** Specks and plankton that drift with the current: one mesh, written once and moved in the vertex stage. */
export function createMotes(stage: Stage, world: World) {
  const vertex = perVertex(stage, placeMote, {
    home: attribute("position"),
    corner: attribute("normal"),
  });
  const { pixel } = perPixel(stage, paintMote, vertex);
  const material = createMaterial(stage, "motes", toClip(stage, vertex.worldPlace), pixel);

  const random = createRandom(11);
  const homes: number[] = [];
  const corners: number[] = [];
  for (let mote = 0; mote < MOTE_COUNT + PLANKTON_COUNT; mote++) {
    const [x, y, z, size] = [0, 1, 2, 3].map(() => nextRandom(random));
    const radius = MOTE_RADIUS.least + (MOTE_RADIUS.most - MOTE_RADIUS.least) * size ** 3;
    for (const corner of CORNERS) {
      homes.push(x, y, z);
      corners.push(...corner, mote < MOTE_COUNT ? radius : 0);
    }
  }
  const shape = shapeOf(
    homes,
    Array.from({ length: homes.length / 3 }, (_, index) => index),
  );
  shape.normals = corners;
  const batch = Batch.single(stage, { shape, material });

  function update({ daylight }: Frame): void {
    const { x, y, z } = world.components.Velocity;
    const speed =
      world.mode === "swim" ? Math.hypot(x[world.diver], y[world.diver], z[world.diver]) : 0;
    const stirring = daylight.night * Math.min(speed / STIRRING_SPEED, 1);
    stage.inputs.uniforms.stirring = stirring;
    batch.meshes[0].subMeshes[0].indexCount =
      3 * (MOTE_COUNT + (stirring > 0 ? PLANKTON_COUNT : 0));
  }

  return { batch, update };
}
