import type { Engine } from "@babylonjs/core/Engines/engine";

/** In pixels. Unless it says otherwise it starts at the target's lower left corner. */
interface Area {
  x?: number;
  y?: number;
  width: number;
  height: number;
}

/** Draws only the pixels between two shares of an area's height, if there are any. */
export function drawInRows(
  engine: Engine,
  { x = 0, y = 0, width, height }: Area,
  from: number,
  to: number,
  drawn: { draw(): void },
): void {
  const bottom = Math.round(from * height);
  const top = Math.round(to * height);
  if (top <= bottom) return;
  engine.enableScissor(x, y + bottom, width, top - bottom);
  drawn.draw();
  engine.disableScissor();
}
