import { flip, loft, merge, polygon } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { tube } from "../../kit/tube";
import { along, lerp, mix, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { mirroredSolid } from "../solid";
import { ANCHOR_CROWN, ANCHOR_RING, CASK_LENGTH, CASKS, GUN_LENGTH, GUNS } from "./cargo";
import { CAPSTAN_Z } from "./deck";
import {
  BREACH,
  CABIN_FRONT_Z,
  CABIN_TOP_STRAKE,
  DECK_PLANKS,
  deckAt,
  deckStrake,
  HATCH,
  onDeck,
  PORT,
  roofAt,
  sideAt,
  SIDES,
  STARBOARD,
  STEM_Z,
  STERN_Z,
  STRAKES,
} from "./lines";
import type { Opening, Surface } from "./lines";
import { ribStumps } from "./hull";
import { SPARS } from "./rig";
import { rudder } from "./stern";

/** Lengthwise places at which the collider is cut. They include the edges of both openings. */
const CUTS = [
  STERN_Z,
  -10,
  -8,
  CABIN_FRONT_Z,
  -4,
  -2,
  BREACH.span[0],
  ...HATCH.span,
  BREACH.span[1],
  6,
  7.5,
  9,
  10.2,
  11.2,
  STEM_Z,
];
const STRAKE_CUTS = [2, 5, BREACH.rows[0], 10, 12, 14, 16, BREACH.rows[1], 21, STRAKES];
const DECK_CUTS = [-0.2, ...HATCH.rows, DECK_PLANKS + 0.2];
const CABIN_CUTS = CUTS.filter((z) => z <= CABIN_FRONT_Z);
/** Metres by which the shadow's shape lies inside the planking. */
const SHADOW_INSET = 0.12;

function sheet(surface: Surface, places: number[], rows: number[], opening?: Opening): Mesh {
  const cells = places.slice(1).flatMap((to, column) =>
    rows.slice(1).flatMap((top, row) => {
      const [from, bottom] = [places[column], rows[row]];
      const isOpen =
        opening &&
        from >= opening.span[0] &&
        to <= opening.span[1] &&
        bottom >= opening.rows[0] &&
        top <= opening.rows[1];
      return isOpen
        ? []
        : [
            polygon([
              surface(from, bottom),
              surface(to, bottom),
              surface(to, top),
              surface(from, top),
            ]),
          ];
    }),
  );
  return merge(cells);
}

const wallAcross = (z: number, strakes: number[]): Mesh =>
  loft(strakes.map((strake) => SIDES.map((side) => sideAt(side, z, strake))));

const rod = (from: Vec3, to: Vec3, radius: number): Mesh =>
  tube([from, to], { radius, sides: 6, caps: true });

/** Single sheets for the planking, with the breach and the hatch left open. */
export function collider(): Mesh {
  const sides = SIDES.flatMap((side) => {
    const surface: Surface = (z, strake) => sideAt(side, z, strake);
    const lower = sheet(surface, CUTS, STRAKE_CUTS, side === STARBOARD ? BREACH : undefined);
    const walls = merge([lower, sheet(surface, CABIN_CUTS, [STRAKES, CABIN_TOP_STRAKE])]);
    return side === PORT ? flip(walls) : walls;
  });
  const cabin = [
    sheet(roofAt, CABIN_CUTS, [0, DECK_PLANKS / 2, DECK_PLANKS]),
    wallAcross(STERN_Z, [...STRAKE_CUTS, CABIN_TOP_STRAKE + 0.4]),
    flip(wallAcross(CABIN_FRONT_Z, [20, STRAKES, CABIN_TOP_STRAKE + 0.4])),
  ];
  const fittings = [
    ...SPARS.map(({ foot, head, radii }) => rod(foot, head, Math.max(...radii))),
    ...GUNS.map(({ foot, direction }) => rod(foot, along(foot, direction, GUN_LENGTH), 0.22)),
    ...CASKS.map(({ foot, direction }) => rod(foot, along(foot, direction, CASK_LENGTH), 0.4)),
    rod(onDeck(0, CAPSTAN_Z), onDeck(0, CAPSTAN_Z, 1.15), 0.5),
    rod(ANCHOR_CROWN, ANCHOR_RING, 0.2),
  ];
  const stem = wallAcross(STEM_Z, STRAKE_CUTS);
  return merge([
    ...sides,
    flip(stem),
    sheet(deckAt, CUTS, DECK_CUTS, HATCH),
    ...cabin,
    ...fittings,
    ...ribStumps("far"),
    rudder(),
  ]);
}

function solidBetween(zs: number[], strakesAt: (z: number) => number[]): Mesh {
  const section = (z: number) =>
    strakesAt(z).map((strake): Vec3 => {
      const [x, y, raked] = sideAt(PORT, z, strake);
      return [Math.max(x - SHADOW_INSET, 0.02), y, raked];
    });
  return mirroredSolid(zs.map(section));
}

/** Closed solids for the hull up to its deck, the cabin and the spars. */
export function shadow(): Mesh {
  const aft = STERN_Z + SHADOW_INSET;
  const zs = [aft, -9, -6, -3, 0, 3, 6, 8, 9.7, 11, STEM_Z - SHADOW_INSET];
  const body = solidBetween(zs, (z) => steps(6).map((t) => lerp(3, deckStrake(z) - 0.2, t)));
  const cabin = solidBetween([aft + 0.02, -9, CABIN_FRONT_Z - SHADOW_INSET], () => [
    19,
    STRAKES,
    CABIN_TOP_STRAKE - 0.2,
  ]);
  const poles = SPARS.map(({ foot, head, radii }) =>
    rod(mix(foot, head, 0.01), mix(foot, head, 0.97), 0.9 * Math.min(...radii)),
  );
  return merge([body, cabin, ...poles]);
}
