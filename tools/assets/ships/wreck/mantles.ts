/** Thick crusts of old coral that drape the rails. The corals of `scenery.json` stand in them. */
import { flip, grid, mapVertices, merge, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import { grey, linear } from "../../kit/paint";
import { sphere } from "../../kit/tube";
import { curve, GOLDEN_ANGLE, lerp, multiply, scale, TAU } from "../../kit/vector";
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
const CELLS: Record<Detail, Vec2> = { near: [10, 5], far: [4, 3] };
const STONE = linear("#8c7c68");
const CORALS = ["#e88c9c", "#b4bc60", "#f0b058", "#c898d0", "#e0cc98"].map(linear);
const COLONIES_A_STRAKE = 3.6;
const SQUAT: Vec3 = [0.85, 0.7, 1.15];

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

/** A point of its skin: `u` runs along the ship, and `v` over the rail. */
function skinOf({ side, span, strake, drape }: Mantle, u: number, v: number): Vec3 {
  const z = lerp(...span, u);
  const bulk = Math.sin(Math.PI * u) ** 0.7;
  const rise = riseAt(v);
  const strakes = rise < 0 ? rise * drape * (0.8 + 0.7 * noise([z, 0, 0], 1.6)) : rise;
  return sideAt(side, z, strake + bulk * strakes, bulk * standOff(v) - 0.02);
}

function crust(mantle: Mantle, detail: Detail): Mesh {
  const skin = grid(...CELLS[detail], (u, v) => ({
    position: skinOf(mantle, u, v),
    uv: [8 * u, 9 * v],
    color: STONE,
  }));
  return mantle.side === PORT ? flip(skin) : skin;
}

/** The living colonies that crowd it, each a low dome of one colour. */
function colonies(mantle: Mantle, seed: number): Mesh[] {
  const random = createRandom(seed);
  const count = Math.round(COLONIES_A_STRAKE * mantle.drape);
  return Array.from({ length: count }, (_, index) => {
    const u = lerp(0.12, 0.88, (index + 0.5) / count);
    const v = lerp(0.04, 0.66, ((index * GOLDEN_ANGLE) / TAU) % 1);
    const radius = lerp(0.13, 0.3, random.next() ** 2) + 0.08 * Math.sin(Math.PI * u);
    const dome = mapVertices(sphere(radius, 7, 4), ({ position, normal, uv }) => ({
      position: multiply(scale(position, 1 + 0.25 * noise(normal, 1.4, { seed: index })), SQUAT),
      color: grey(0.7 + 0.3 * normal[1]),
      uv: [2 * uv[0], uv[1]],
    }));
    return translate(tint(dome, random.pick(CORALS)), skinOf(mantle, u, v));
  });
}

export function mantles(detail: Detail): Mesh {
  const crusts = MANTLES.map((each) => crust(each, detail));
  return merge(detail === "near" ? [...crusts, ...MANTLES.flatMap(colonies)] : crusts);
}
