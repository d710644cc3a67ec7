/** The rags of the sails. */
import { grid, keepTriangles, mapVertices, merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash, noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { along, cross, curve, lerp, mix, normalize, scale } from "../../kit/vector";
import { smoothstep, subtract } from "../../kit/vector";
import type { Vec2 } from "../../kit/vector";
import { DOWN } from "./lines";
import { FOREMAST, LATEEN_YARD, MAINMAST, onSpar } from "./spars";
import type { Spar } from "./spars";
import type { Detail } from "./timber";

const CANVAS_COLOR = linear("#fff2d8");
const MILDEW_COLOR = linear("#a8a468");
const SAIL_CELLS: Record<Detail, Vec2> = { near: [36, 8], far: [12, 2] };

/** Metres of canvas left under each yard, at even steps from its foot to its head. */
const SAILS: { yard: Spar; drops: number[] }[] = [
  { yard: MAINMAST.yard, drops: [2.2, 3.7, 3.3, 2.6, 0.7, 1.9, 2.9, 2.2, 1.1] },
  { yard: FOREMAST.yard, drops: [1.2, 2.3, 2.6, 0.8, 1.7, 2.8, 3.1, 2.6, 1.3] },
  { yard: LATEEN_YARD, drops: [0.2, 0.6, 0.9, 1.3, 1.1, 2.1, 2.5, 2.6, 1.6] },
];

/** Canvas that bellies in the current, frayed into points at its foot and rotted into holes. */
function sail({ yard, drops }: (typeof SAILS)[number], seed: number, detail: Detail): Mesh {
  const [columns, rows] = SAIL_CELLS[detail];
  const dropAt = curve(drops.map((drop, index) => [index / (drops.length - 1), drop]));
  const run = subtract(yard.head, yard.foot);
  const leeward = normalize(cross(run, DOWN));
  const hung = grid(columns, rows, (u, v) => {
    const column = Math.round(u * columns);
    const fraying = lerp(1, 0.55, hash(column, seed) * v ** 3);
    const sag = (0.8 * Math.sign(v) * (hash(Math.round(v * rows), column, seed) - 0.5)) / rows;
    const drop = (v + sag) * dropAt(u) * fraying;
    const wander = (0.7 * v * (hash(column, Math.round(v * rows), seed) - 0.5)) / columns;
    const hanging = along(onSpar(yard, lerp(0.05, 0.95, u) + wander), DOWN, drop);
    const belly = 0.5 * Math.sin(0.8 * drop) * Math.sin(Math.PI * u);
    const fold = 0.15 * Math.sin(34 * u + 1.2 * drop + seed) * Math.min(drop + 0.3, 1);
    const position = along(hanging, leeward, belly + fold);
    const mildew = smoothstep(0.3, 1.3, v + 0.6 * noise(position, 0.8));
    const color = scale(mix(CANVAS_COLOR, MILDEW_COLOR, mildew), 0.78 + 1.5 * fold);
    // The pores of the picture, drawn out long, pass for creases and stains.
    return { position, uv: [1.7 * u + seed / 3, 0.06 * drop], color };
  });
  // Thin cloth lets the sun through, so it is shaded as though it faced the bright sand.
  const cloth = mapVertices(hung, ({ normal }) => ({
    normal: normalize(along(normal, DOWN, 0.8)),
  }));
  if (detail === "far") return cloth;
  // Holes stay small, so that none cuts a scrap adrift.
  const isRotten = (index: number) => noise(cloth.vertices[index].position, 2.6, { seed }) > 0.2;
  return keepTriangles(cloth, (corners) => !corners.every(isRotten));
}

export const sails = (detail: Detail): Mesh =>
  merge(SAILS.map((each, seed) => sail(each, seed, detail)));
