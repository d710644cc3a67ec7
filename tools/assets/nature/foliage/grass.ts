import type { Mesh } from "../../kit/mesh";
import type { Vec3 } from "../../kit/vector";
import type { Panel } from "./atlas";
import { rosetteMesh } from "./frond";

/** A tuft `height` metres tall, from a panel that `grassPainter` has painted. */
export function grassTuft(panel: Panel, root: Vec3, height: number, color: Vec3): Mesh {
  const size = { length: 1.2 * height, width: 1.2 * height };
  const lean = { tilt: [0.1, 0.7] as [number, number], spread: 0.4 };
  return rosetteMesh({
    panel,
    root,
    ...size,
    ...lean,
    pieces: 1,
    fronds: 4,
    colors: [color, color],
  });
}
