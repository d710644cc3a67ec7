import { horizontal } from "../../kit/directions";
import type { Material, ModelNode } from "../../kit/glb";
import { flatNormals, loft, merge, rotateZ, tint, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { cutStone } from "../../kit/shapes";
import { sphere } from "../../kit/tube";
import { along, mix, smoothstep, steps, TAU } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { daylightBaker } from "../daylight";
import { bare, createBrass, crescent, pivots, ring, RING_WIDTH, setting, yoke } from "./brasswork";
import { pedestal, pedestalSolid, TOP_Y, weed } from "./pedestal";
import { createStone } from "./stone";

const CENTRE: Vec3 = [0, 5.9, 0];
/** Outside radii in metres. */
const [OUTER, MIDDLE, INNER] = [1.3, 1.05, 0.8];

const WEED: Material = { name: "weed", roughness: 0.7, doubleSided: true };
const CRYSTAL: Material = {
  name: "crystal",
  color: linear("#30c8c0"),
  emissive: [0.5, 1, 0.95],
  roughness: 0.1,
};
/** Metres: the crystal's radius at each height. */
const CRYSTAL_PROFILE: Vec2[] = [
  [0, -0.44],
  [0.2, -0.27],
  [0.33, 0],
  [0.2, 0.27],
  [0, 0.44],
];
const FACETS = 7;
const DEEP_FACET: Vec3 = [0.01, 0.36, 0.4];

/** A brilliant, whose triangular facets each glow with their own strength. */
function crystal(): Mesh {
  const rows = CRYSTAL_PROFILE.map(([radius, y], row) =>
    steps(FACETS).map((turn) => {
      const outward = horizontal(TAU * ((turn % 1) - row / (2 * FACETS)));
      return { position: along([0, y, 0], outward, radius) };
    }),
  );
  return tint(flatNormals(loft(rows)), ({ normal }) =>
    mix(DEEP_FACET, [1, 1, 1], smoothstep(-0.45, 0.55, noise(normal, 2.7)) ** 2),
  );
}

/** The rings turn, so no shade is baked into them. */
function rings(brass: Material): ModelNode {
  const innerMetal = merge([ring(INNER), pivots(INNER, MIDDLE - 0.1), setting(INNER - RING_WIDTH)]);
  const inner: ModelNode = {
    name: "ring-inner",
    parts: [
      { mesh: innerMetal, material: brass },
      { mesh: crystal(), material: CRYSTAL },
    ],
  };
  const middlePins = rotateZ(pivots(MIDDLE, OUTER - 0.1), TAU / 4);
  const middle: ModelNode = {
    name: "ring-middle",
    parts: [{ mesh: merge([ring(MIDDLE), middlePins]), material: brass }],
    children: [inner],
  };
  const finial = translate(cutStone([0.02, 0.07, 0], [0, 0.06, 0.3]), [0, OUTER + 0.08, 0]);
  const outerMetal = merge([ring(OUTER), pivots(OUTER, OUTER + 0.12), bare(finial)]);
  return {
    name: "ring-outer",
    translation: CENTRE,
    parts: [{ mesh: outerMetal, material: brass }],
    children: [middle],
  };
}

export function createGyroscope(): ModelNode[] {
  const brass = createBrass();
  const [stone, fork] = [pedestal(), translate(yoke(CENTRE[1] - TOP_Y), CENTRE)];
  const bake = daylightBaker(merge([stone, fork]), 0);
  const aloft = merge([sphere(OUTER + 0.08, 8, 6), crescent(6)]);
  return [
    {
      name: "lod0",
      parts: [
        { mesh: bake(stone), material: createStone() },
        { mesh: bake(fork), material: brass },
        { mesh: bake(weed()), material: WEED },
      ],
      children: [rings(brass)],
    },
    { name: "collider", shape: merge([pedestalSolid(8, 1.05), translate(aloft, CENTRE)]) },
    { name: "shadow", shape: merge([pedestalSolid(6, 0.85), translate(crescent(6, 0.7), CENTRE)]) },
  ];
}
