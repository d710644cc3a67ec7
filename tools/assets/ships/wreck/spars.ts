/** The masts and yards. */
import { merge, tint } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { add, along, mix } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { FOREMAST_Z, MAINMAST_Z, onDeck, onSeabed, PORT, roofAt, sideAt } from "./lines";
import { SIDES, STRAKES } from "./lines";
import { spar, timber } from "./timber";
import type { Detail } from "./timber";

export interface Spar {
  foot: Vec3;
  head: Vec3;
  radii: Vec2;
  isBroken?: boolean;
}

/** A square-rigged mast. */
export interface Mast {
  pole: Spar;
  yard: Spar;
  /** The middle of the lookout's platform, where the shrouds meet. */
  top: Vec3;
  /** Where the shrouds come down to the ship's sides. */
  shroudZs: number[];
}

/** The yards are braced round this way, so that their sails show from the starboard bow. */
const BRACED: Vec3 = [0.66, 0.1, 0.75];
/** Metres: a mast's heel under the deck, and its top and yard under its head. */
const HOUSING = 4.3;
const TOP_DROP = 1.5;
const YARD_DROP = 2;
/** Dark, so that they stand out against the bright water overhead. */
const SPAR_COLOR: Vec3 = [0.5, 0.42, 0.38];

function squareRigged(z: number, height: number, rake: number, halfYard: number): Mast {
  const up = (rise: number) => add(onDeck(0, z, rise), [0, 0, rake * rise]);
  const slings = add(up(height - YARD_DROP), [-0.28, 0, 0.25]);
  return {
    pole: { foot: up(-HOUSING), head: up(height), radii: [0.36, 0.19], isBroken: true },
    yard: {
      foot: along(slings, BRACED, -halfYard),
      head: along(slings, BRACED, halfYard),
      radii: [0.14, 0.12],
    },
    top: up(height - TOP_DROP),
    shroudZs: [-0.2, -0.9, -1.6, -2.3].map((abaft) => z + abaft),
  };
}

export const MAINMAST = squareRigged(MAINMAST_Z, 8, -0.04, 4.1);
export const FOREMAST = squareRigged(FOREMAST_Z, 7, 0.04, 3.1);
export const MASTS = [MAINMAST, FOREMAST];

const MIZZEN_STEP = roofAt(-7.6, 10);
export const MIZZEN: Spar = {
  foot: MIZZEN_STEP,
  head: add(MIZZEN_STEP, [0, 3.8, -0.3]),
  radii: [0.22, 0.14],
  isBroken: true,
};
export const LATEEN_YARD: Spar = {
  foot: add(MIZZEN_STEP, [-0.3, 1.5, 1.7]),
  head: add(MIZZEN_STEP, [-0.2, 4.3, -3.4]),
  radii: [0.11, 0.07],
};
export const BOWSPRIT: Spar = {
  foot: onDeck(0, 9.2, 0.1),
  head: [0, 8.5, 15.2],
  radii: [0.28, 0.15],
  isBroken: true,
};
/** A topmast, which lies across the low rail with its head in the sand. */
export const FALLEN_MAST: Spar = {
  foot: onSeabed(9.6, 0.05, 0.6),
  head: add(sideAt(PORT, 4.4, STRAKES), [-0.5, 0.55, 0.3]),
  radii: [0.15, 0.22],
  isBroken: true,
};
const FALLEN_YARD: Spar = {
  foot: onSeabed(5.9, 0.05, -1),
  head: onSeabed(10.2, 1.3, 4.6),
  radii: [0.14, 0.1],
  isBroken: true,
};

export const SPARS = [
  ...MASTS.flatMap(({ pole, yard }) => [pole, yard]),
  MIZZEN,
  LATEEN_YARD,
  BOWSPRIT,
  FALLEN_MAST,
  FALLEN_YARD,
];

/** The point a share of the way from its foot to its head. */
export const onSpar = ({ foot, head }: Spar, t: number): Vec3 => mix(foot, head, t);

/** The lookout's platform. */
function fightingTop({ top }: Mast): Mesh[] {
  const boards = [-0.66, -0.34, 0.34, 0.66].map((z) => {
    const reach = 0.95 - 0.7 * z * z;
    return timber([add(top, [-reach, 0.12, z]), add(top, [reach, 0.12, z])], 0.27, 0.08);
  });
  const trestles = [-0.3, 0.3].map((x) =>
    timber([add(top, [x, 0, -0.85]), add(top, [x, 0, 0.85])], 0.16, 0.2),
  );
  return [...boards, ...trestles];
}

/** The ledges that spread the shrouds clear of the rails. */
function channels({ shroudZs }: Mast): Mesh[] {
  const ends = [Math.min(...shroudZs) - 0.3, Math.max(...shroudZs) + 0.3];
  return SIDES.map((side) => {
    const path = ends.map((z) => sideAt(side, z, STRAKES - 0.7, 0.24));
    return timber(path, 0.5, 0.1);
  });
}

export function spars(detail: Detail): Mesh {
  const poles = SPARS.map(({ foot, head, radii, isBroken }) =>
    spar(foot, head, radii, detail, isBroken),
  );
  const fittings = MASTS.flatMap((mast) => [...fightingTop(mast), ...channels(mast)]);
  return tint(merge([...poles, ...fittings]), SPAR_COLOR);
}
