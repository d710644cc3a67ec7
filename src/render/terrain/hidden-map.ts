import { Constants } from "@babylonjs/core/Engines/constants";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture";
import type { Stage } from "../stage";
import { COLUMNS, ROWS, type Occlusion } from "../views/occlusion";

/** Metres. It stands for no depth at all, since not every card keeps an infinity. */
const OPEN = 1e9;

/** Tells the ground's shader how deep into each cell of the picture anything can be seen. */
export function createHiddenMap({ scene, inputs }: Stage, { depths }: Occlusion) {
  const widened = new Float32Array(depths.length);
  const values = new Float32Array(depths.length);
  const map = RawTexture.CreateRTexture(
    values,
    COLUMNS,
    ROWS,
    scene,
    false,
    false,
    Constants.TEXTURE_NEAREST_SAMPLINGMODE,
    Constants.TEXTURETYPE_FLOAT,
  );
  inputs.uniforms.hiddenMap = map;
  inputs.uniforms.hiddenCells = [COLUMNS, ROWS];

  return function updateHiddenMap(): void {
    // A cell is judged by its middle, so it is surely covered only if its neighbours are too.
    takeGreatest(depths, widened, 1);
    takeGreatest(widened, values, COLUMNS);
    map.update(values);
  };
}

/** Of each cell and those a stride before and after it. Running into the next row hides no more. */
function takeGreatest(from: Float32Array, into: Float32Array, stride: number): void {
  const last = from.length - 1;
  for (let cell = 0; cell <= last; cell++) {
    const before = from[Math.max(cell - stride, 0)];
    const after = from[Math.min(cell + stride, last)];
    into[cell] = Math.min(Math.max(before, from[cell], after), OPEN);
  }
}
