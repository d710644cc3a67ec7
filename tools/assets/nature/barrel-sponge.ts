import { horizontal } from "../kit/directions";
import type { ModelNode } from "../kit/glb";
import { loft } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { hash, noise } from "../kit/noise";
import { linear } from "../kit/paint";
import { along, curve, lerp, mix, scale, smoothstep, steps, TAU } from "../kit/vector";
import type { Vec2, Vec3 } from "../kit/vector";
import { levels } from "./levels";
import { polypSkin } from "./polyps";
import { ringed } from "./rings";

/** Metres. */
const HEIGHT = 1;
const RIBS = 15;
const FURROW = linear("#9c4238");
const CREST = linear("#e08668");
const LIP = linear("#f8cfae");
const HOLLOW = linear("#8a4a48");
const barrelRadius = curve([
  [0, 0.22],
  [0.2, 0.31],
  [0.55, 0.41],
  [0.85, 0.39],
  [1, 0.34],
]);

/** A share of the height, and a share of the girth at that height. */
type Ring = Vec2;

/** Up the outside, over the lip and down into the hollow. */
const NEAR_WALL: Ring[] = [
  ...steps(11, 0, 0.93).map((height): Ring => [height, 1]),
  [0.985, 1],
  [1, 0.93],
  [0.95, 0.85],
  [0.65, 0.72],
  [0.3, 0],
];
const MIDDLE_WALL: Ring[] = [
  [0, 1],
  [0.45, 1],
  [0.84, 1],
  [1, 0.95],
  [0.9, 0.79],
  [0.45, 0],
];

function barrel(sides: number, rings: Ring[]): Mesh {
  return loft(
    rings.map(([height, share]) =>
      steps(sides).map((u) => {
        const turn = u % 1;
        const plain = horizontal(turn * TAU);
        const place: Vec3 = [plain[0], height * 1.6, plain[2]];
        const outward = horizontal(turn * TAU + 0.13 * noise(place, 2.2, { seed: 1 }));
        const crest = (0.5 + 0.5 * Math.cos(turn * RIBS * TAU)) ** 1.3;
        const jagged =
          0.75 + 0.55 * noise(place, 5, { seed: 2 }) + 0.3 * hash(Math.round(turn * RIBS) % RIBS);
        const rib = share === 1 ? crest * jagged * smoothstep(1.08, 0.8, height) : 0;
        const radius =
          barrelRadius(height) * share * (1 + 0.1 * noise(place, 1.1)) + 0.085 * rib - 0.02 * share;
        const ragged = share * height ** 3 * 0.09 * noise(plain, 1.8, { seed: 3, octaves: 3 });
        const position = along(
          [0.05 * height, lerp(-0.1, HEIGHT, height) + ragged, 0],
          outward,
          radius,
        );
        const skin = share < 0.8 ? HOLLOW : mix(FURROW, CREST, rib);
        const color = mix(skin, LIP, smoothstep(0.92, 1, height) * 0.85);
        const uv: Vec2 = [u * 6, (height + (1 - share) * 0.4) * 1.9];
        return { position, uv, color };
      }),
    ),
  );
}

/** The barrel from afar: the floor of its hollow, its lip, its belly and its foot. */
function tub(): Mesh {
  const rings: Ring[] = [
    [0.75, 0],
    [1, 1.12],
    [0.45, 1.2],
    [0, 1.35],
  ];
  const wallColor = mix(FURROW, CREST, 0.2);
  const colors = [scale(HOLLOW, 0.1), mix(wallColor, LIP, 0.2), wallColor, wallColor];
  return ringed([1, 6, 6, 3], (ring, heading) => {
    const [height, share] = rings[ring];
    const centre: Vec3 = [0.05 * height, lerp(-0.1, HEIGHT, height), 0];
    const position = along(centre, horizontal(heading), barrelRadius(height) * share);
    return { position, color: colors[ring], uv: [2 * position[0], 2 * position[1]] };
  });
}

/** Xestospongia: a giant barrel with buttressed walls and a thin, ragged lip. */
export function barrelSponge(): ModelNode[] {
  const [near, middle] = [barrel(60, NEAR_WALL), barrel(30, MIDDLE_WALL)];
  const material = polypSkin("barrel sponge", { size: 256, cells: 26, relief: -0.01, shade: 0.87 });
  return levels([near, middle, tub()], { material, leastSky: 0.3 });
}
