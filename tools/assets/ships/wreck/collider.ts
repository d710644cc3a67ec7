import { flip, loft, merge, polygon } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { rod } from "../../kit/shapes";
import { tube } from "../../kit/tube";
import { add, along } from "../../kit/vector";
import type { Vec2 } from "../../kit/vector";
import { chainPath } from "./anchor";
import { CASK_LENGTH, CASKS, ironwork, MOUNTED_GUNS, woodenCargo } from "./cargo";
import { DECK_THICKNESS, deckTimbers } from "./deck";
import {
  BREACH,
  CABIN_FRONT_Z,
  CABIN_TOP_STRAKE,
  DECK_PLANKS,
  deckAt,
  HATCH,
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
import { hullTimbers, SIDE_THICKNESS } from "./hull";
import { lanternFrame } from "./lantern";
import { spars } from "./spars";
import { EAVES, sternTimbers } from "./stern";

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

const isWithin = (inner: Vec2, outer: Vec2): boolean =>
  inner[0] >= outer[0] && inner[1] <= outer[1];

/** A face for each cell between the cuts, but for those in the opening. */
function sheet(surface: Surface, places: number[], rows: number[], opening?: Opening): Mesh {
  const cells = places.slice(1).flatMap((to, column) =>
    rows.slice(1).flatMap((top, row) => {
      const [from, bottom] = [places[column], rows[row]];
      if (opening && isWithin([from, to], opening.span) && isWithin([bottom, top], opening.rows)) {
        return [];
      }
      return polygon([
        surface(from, bottom),
        surface(to, bottom),
        surface(to, top),
        surface(from, top),
      ]);
    }),
  );
  return merge(cells);
}

const wallAcross = (z: number, strakes: number[]): Mesh =>
  loft(strakes.map((strake) => SIDES.map((side) => sideAt(side, z, strake))));

/** Both sides, `outward` metres off the planking, with the breach left open. */
function sides(outward: number): Mesh[] {
  return SIDES.map((side) => {
    const surface: Surface = (z, strake) => sideAt(side, z, strake, outward);
    const places = outward < 0 ? CUTS.slice(0, -1) : CUTS;
    const wall = sheet(surface, places, STRAKE_CUTS, side === STARBOARD ? BREACH : undefined);
    return side === PORT ? flip(wall) : wall;
  });
}

function cabin(): Mesh[] {
  const walls = SIDES.map((side) =>
    sheet((z, strake) => sideAt(side, z, strake), CABIN_CUTS, [STRAKES, CABIN_TOP_STRAKE]),
  );
  return [
    ...walls,
    sheet(roofAt, [...CABIN_CUTS, CABIN_FRONT_Z + EAVES], [0, DECK_PLANKS / 2, DECK_PLANKS]),
    wallAcross(STERN_Z, [...STRAKE_CUTS, CABIN_TOP_STRAKE + 0.4]),
    flip(wallAcross(CABIN_FRONT_Z, [20, STRAKES, CABIN_TOP_STRAKE + 0.4])),
  ];
}

/** Rods for what the distant level leaves out. */
function smallGear(): Mesh[] {
  const casks = CASKS.map(({ foot, direction }) =>
    rod(foot, along(foot, direction, CASK_LENGTH), 0.4, 6),
  );
  const carriages = MOUNTED_GUNS.map(({ foot, direction }) => {
    const bed = add(foot, [0, -0.3, 0]);
    return rod(along(bed, direction, -0.1), along(bed, direction, 1.05), 0.38, 6);
  });
  return [...casks, ...carriages, tube(chainPath(4), { radius: 0.06, sides: 3 })];
}

/**
 * Sheets over the planking and over the ribs and beams inside it, with the breach and the hatch
 * left open. Whatever stands out from those is taken from the distant level of detail.
 */
export function collider(): Mesh {
  const underBeams: Surface = (z, row) => add(deckAt(z, row), [0, -DECK_THICKNESS, 0]);
  const builders = [hullTimbers, deckTimbers, sternTimbers, spars, woodenCargo, ironwork];
  return merge([
    ...sides(0),
    ...sides(-SIDE_THICKNESS).map(flip),
    flip(wallAcross(STEM_Z, STRAKE_CUTS)),
    sheet(deckAt, CUTS, DECK_CUTS, HATCH),
    flip(sheet(underBeams, CUTS, DECK_CUTS, HATCH)),
    ...cabin(),
    ...builders.map((build) => build("far")),
    lanternFrame("far"),
    ...smallGear(),
  ]);
}
