import { sunflower } from "../kit/directions";
import { loft, mapVertices, merge } from "../kit/mesh";
import type { Mesh } from "../kit/mesh";
import { createRandom } from "../kit/noise";
import { add, along, lerp, multiply, normalize, rotateAbout, scale } from "../kit/vector";
import { smoothstep, subtract, TAU } from "../kit/vector";
import type { Vec3 } from "../kit/vector";
import type { Leafage } from "./leafage";

/** The leaves of one tree or shrub. Lengths are in metres. */
export interface Crown {
  centre: Vec3;
  radius: number;
  halfHeight: number;
  leafage: Leafage;
}

/** A card's rows from the bottom up: half the width, the height and how far out, in radii. */
type Card = Vec3[];

/** Upright below and leaning back above, so that it shows from a boat and from the air. */
const SIDE: Card = [
  [0.62, -1, 0.42],
  [1.1, 0, 0.52],
  [0.62, 1, -0.05],
];
const TOP: Card = [
  [0.55, 0.3, 1],
  [1, 0.55, 0],
  [0.55, 0.3, -1],
];
const SIDES = 3;
/** How far the normals lean to the sky, as leaves do. */
const SKYWARD = 0.55;
/** The share of the sky that reaches the foot of a crown. */
const FOOT_SKY = 0.55;

function card(crown: Crown, rows: Card, heading: number, kinds: Leafage[]): Mesh {
  const { centre, radius, halfHeight, leafage } = crown;
  const widest = Math.max(...rows.map(([half]) => half));
  return loft(
    rows.map(([half, height, out], row) =>
      [-half, half].map((across) => {
        const offset = multiply([across, height, out], [radius, halfHeight, radius]);
        const u = (kinds.indexOf(leafage) + 0.5 + across / (2 * widest)) / kinds.length;
        const position = add(centre, rotateAbout(offset, [0, 1, 0], heading));
        return { position, uv: [u, 1 - row / (rows.length - 1)] };
      }),
    ),
  );
}

/** Pictures of a crown that face outward on every side. Those that face away are not drawn. */
function cards(crown: Crown, heading: number, kinds: Leafage[]): Mesh {
  const sides = Array.from({ length: SIDES }, (_, side) =>
    card(crown, SIDE, heading + (side * TAU) / SIDES, kinds),
  );
  return merge([...sides, card(crown, TOP, heading, kinds)]);
}

/** Smaller crowns that together fill this one. */
function boughsOf(crown: Crown, count: number): Crown[] {
  if (count === 1) return [crown];
  const { centre, radius, halfHeight } = crown;
  const random = createRandom(count + Math.round(100 * radius));
  const share = 1.08 / Math.cbrt(count);
  return sunflower(count, 2.2).map((direction) => {
    const size = share * random.range(0.9, 1.1);
    const reach = multiply(direction, [radius, halfHeight, radius]);
    return {
      ...crown,
      centre: along(centre, reach, 1.05 * (1 - size)),
      radius: radius * size,
      halfHeight: halfHeight * size,
    };
  });
}

/** A crown in so many boughs, shaded as one round mass and not as the cards that it is made of. */
export function crownMesh(crown: Crown, boughs: number, kinds: Leafage[]): Mesh {
  const random = createRandom(Math.round(100 * crown.radius));
  const mesh = merge(
    boughsOf(crown, boughs).map((bough) => cards(bough, random.range(0, TAU), kinds)),
  );
  return mapVertices(mesh, ({ position, normal }) => {
    const offset = subtract(position, crown.centre);
    const rounded = add(scale(offset, 1 / crown.radius), scale(normal, 0.5));
    return {
      normal: normalize(add(normalize(rounded), [0, SKYWARD, 0])),
      sky: lerp(FOOT_SKY, 1, smoothstep(-1, 0.7, offset[1] / crown.halfHeight)),
    };
  });
}
