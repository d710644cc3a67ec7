import paintMote from "../../../shaders/blocks/paint-mote.glsl";
import placeMote from "../../../shaders/blocks/place-mote.glsl";
import { createRandom, nextRandom } from "../../sim/random";
import { Batch } from "../instancing/batch";
import { square } from "../instancing/shapes";
import {
  attribute,
  createMaterial,
  instanceMatrix,
  perPixel,
  perVertex,
  toClip,
} from "../materials/graph";
import type { Stage } from "../stage";

const MOTE_COUNT = 2600;
/** Metres. Most are near the least. */
const MOTE_RADIUS = { least: 0.0012, most: 0.0055 };

/** Specks that drift with the current. They move in the vertex stage, so they are written once. */
export function createMotes(stage: Stage): Batch {
  const vertex = perVertex(stage, placeMote, {
    ...instanceMatrix(),
    corner: attribute("position"),
  });
  const { pixel } = perPixel(stage, paintMote, vertex);
  const material = createMaterial(stage, "motes", toClip(stage, vertex.worldPlace), pixel);
  const motes = new Batch(stage, [{ shape: square(), material }]);
  const random = createRandom(11);
  const next = () => nextRandom(random);
  for (let mote = 0; mote < MOTE_COUNT; mote++) {
    const radius = MOTE_RADIUS.least + (MOTE_RADIUS.most - MOTE_RADIUS.least) * next() ** 3;
    motes.addAt(next(), next(), next(), radius);
  }
  motes.upload();
  return motes;
}
