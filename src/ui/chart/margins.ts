import { TAU } from "../../sim/math";
import { strokeCircle } from "../drawing";
import { TYPEFACE } from "../theme";
import type { Sheet } from "./sheet";
import { INK } from "./view";

/** Metres between the lines of the grid, which is also the length of the scale bar. */
const GRID = 50;
const BORDER = { inset: 5, thickness: 4 };
const ROSE_RADIUS = 34;
/** Shares of that radius: the rose's two rings, and the length of its half points. */
const ROSE = { rings: [0.72, 0.8], halfPoint: 0.62 };
/** Pixels from the sheet's edges to the scale bar and the rose. */
const CLEARANCE = { side: 24, top: 38, bottom: 26 };

export function paintGrid(context: CanvasRenderingContext2D, sheet: Sheet): void {
  const { columns, rows } = gridOf(sheet);
  context.fillStyle = INK.grid;
  for (const x of columns) context.fillRect(Math.round(x), 0, 1, sheet.height);
  for (const y of rows) context.fillRect(0, Math.round(y), sheet.width, 1);
}

/** The chequered border, the rose and the scale. */
export function paintMargins(context: CanvasRenderingContext2D, sheet: Sheet): void {
  const { width, height, scale } = sheet;
  const { inset, thickness } = BORDER;
  const strokeFrame = (depth: number, lineWidth: number, colour: string) => {
    Object.assign(context, { lineWidth, strokeStyle: colour });
    context.strokeRect(depth, depth, width - 2 * depth, height - 2 * depth);
  };
  strokeFrame(0, 2 * (inset + thickness), INK.paper);
  strokeFrame(inset, 1, INK.black);
  strokeFrame(inset + thickness, 1, INK.black);
  context.setLineDash([(GRID * scale) / 2]);
  strokeFrame(inset + thickness / 2, thickness, INK.black);
  context.setLineDash([]);

  const [left, bottom] = [CLEARANCE.side, height - CLEARANCE.bottom];
  context.lineWidth = 1;
  context.strokeRect(left, bottom, GRID * scale, thickness);
  context.fillStyle = INK.black;
  context.fillRect(left, bottom, (GRID * scale) / 2, thickness);
  Object.assign(context, { font: `11px ${TYPEFACE}`, textAlign: "left" });
  context.fillText(`${GRID} m`, left, bottom - 9);
  paintRose(context, width - ROSE_RADIUS - CLEARANCE.side, ROSE_RADIUS + CLEARANCE.top);
}

function gridOf(sheet: Sheet): { columns: number[]; rows: number[] } {
  const pitch = GRID * sheet.scale;
  const [originX, originY] = sheet.pixelOf({ x: 0, z: 0 });
  const linesAcross = (length: number, origin: number) =>
    Array.from({ length: Math.ceil(length / pitch) + 2 }, (_, n) => (origin % pitch) + n * pitch);
  return { columns: linesAcross(sheet.width, originX), rows: linesAcross(sheet.height, originY) };
}

function paintRose(context: CanvasRenderingContext2D, x: number, y: number): void {
  context.save();
  context.translate(x, y);
  Object.assign(context, { strokeStyle: INK.black, fillStyle: INK.black, lineWidth: 0.7 });
  Object.assign(context, { font: `600 12px ${TYPEFACE}`, textAlign: "center" });
  context.fillText("N", 0, -ROSE_RADIUS - 9);
  for (const share of ROSE.rings) {
    strokeCircle(context, 0, 0, share * ROSE_RADIUS);
  }
  // The half points go first, so that the cardinal ones lie over them.
  for (const eighth of [1, 3, 5, 7, 0, 2, 4, 6]) {
    const length = ROSE_RADIUS * (eighth % 2 === 0 ? 1 : ROSE.halfPoint);
    context.save();
    context.rotate((eighth * TAU) / 8);
    for (const side of [-1, 1]) {
      const half = new Path2D(`M 0 0 L ${side * 4.5} -4.5 L 0 ${-length} Z`);
      context.fillStyle = side < 0 ? INK.black : INK.paper;
      context.fill(half);
      context.stroke(half);
    }
    context.restore();
  }
  context.restore();
}
