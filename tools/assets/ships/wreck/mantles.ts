/** Thick crusts of old coral that drape the rails. The corals of `scenery.json` stand in them. */
import { flip, grid, merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { add, curve, lerp, mix, scale, smoothstep } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { CABIN_TOP_STRAKE, PORT, sideAt, STARBOARD, STRAKES } from "./lines";
import type { Side } from "./lines";
import type { Detail } from "./timber";

/** It caps the side at `strake`, and hangs down it by `drape` strakes. */
interface Mantle {
  side: Side;
  span: Vec2;
  strake: number;
  drape: number;
}

const MANTLES: Mantle[] = [
  { side: STARBOARD, span: [-5.9, -2.4], strake: STRAKES, drape: 3 },
  { side: STARBOARD, span: [7.4, 11.4], strake: STRAKES, drape: 6 },
  { side: STARBOARD, span: [-9.6, -5.8], strake: CABIN_TOP_STRAKE, drape: 3 },
  { side: PORT, span: [7.2, 10.6], strake: STRAKES, drape: 5 },
  { side: PORT, span: [-11.2, -8.2], strake: CABIN_TOP_STRAKE, drape: 4 },
];
const CELLS: Record<Detail, Vec2> = { near: [14, 7], far: [4, 3] };
const STONE = linear("#c8b488");
const CRUSTS = ["#e87c98", "#9cb050", "#f0a040"].map(linear);

/** From the hem outside, over the rail, to the hem inside: metres off the planking. */
const standOff = curve([
  [0, 0],
  [0.25, 0.24],
  [0.5, 0.3],
  [0.75, -0.2],
  [1, -0.6],
]);
/** The same way round: below 0 a share of the drape, and above it strakes over the rail. */
const riseAt = curve([
  [0, -1],
  [0.25, -0.5],
  [0.5, 0.3],
  [0.75, 1.1],
  [1, -0.4],
]);

function crusted(position: Vec3): Vec3 {
  const patch = (seed: number) => smoothstep(0, 0.35, noise(position, 1.3, { seed }));
  return CRUSTS.reduce((under, crust, index) => mix(under, crust, patch(index + 30)), STONE);
}

function mantle({ side, span, strake, drape }: Mantle, detail: Detail): Mesh {
  const skin = grid(...CELLS[detail], (u, v) => {
    const z = lerp(...span, u);
    const bulk = Math.sin(Math.PI * u) ** 0.7;
    const rise = riseAt(v);
    const strakes = rise < 0 ? rise * drape * (0.8 + 0.7 * noise([z, 0, 0], 1.6)) : rise;
    const smooth = sideAt(side, z, strake + bulk * strakes, bulk * standOff(v) - 0.02);
    const [x, y] = [0, 1].map((seed) => noise(smooth, 2.4, { seed }));
    const position = add(smooth, scale([x, y, 0], 0.24 * bulk * Math.sin(Math.PI * v)));
    const color = scale(crusted(position), 0.8 + 0.2 * y);
    return { position, uv: [2.2 * z, 9 * v], color };
  });
  return side === PORT ? flip(skin) : skin;
}

export const mantles = (detail: Detail): Mesh => merge(MANTLES.map((each) => mantle(each, detail)));
