import type { Engine } from "@babylonjs/core/Engines/engine";

/** In pixels. Unless it says otherwise it starts at the target's lower left corner. */
interface Picture {
  x?: number;
  y?: number;
  width: number;
  height: number;
}

/** Runs `draw` for only the pixels between two shares of a picture's height, if there are any. */
export function inRows(engine: Engine, picture: Picture, shares: number[], draw: () => void): void {
  const { x = 0, y = 0, width, height } = picture;
  const [bottom, top] = shares.map((share) => Math.round(share * height));
  if (top <= bottom) return;
  engine.enableScissor(x, y + bottom, width, top - bottom);
  draw();
  engine.disableScissor();
}
