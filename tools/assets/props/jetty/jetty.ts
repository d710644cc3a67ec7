import type { Material, ModelNode } from "../../kit/glb";
import { closedLoft, merge, rotateY, translate } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { paint, srgb } from "../../kit/paint";
import { box, rod } from "../../kit/shapes";
import { tube } from "../../kit/tube";
import { add, clamp, mix, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { daylightBaker } from "../daylight";
import { board, relief } from "../wood";
import { BRACES, CRATES, DECK_Y, HALF_WIDTH, LENGTH, LOWEST_STEP_Y } from "./plan";
import { PILE_FOOT_Y, PILE_RADIUS, PILES, STAIR_RUN } from "./plan";
import { createStraw, onRoof, ropes, thatch } from "./straw";
import { timbers } from "./timbers";

function createDriftwood(): Material {
  const [crack, bleached] = [srgb("#5e4e3e"), srgb("#e6dac4")];
  const texture = paint([256, 512], (u, v) => mix(crack, bleached, clamp(1.05 * relief(u, v))));
  return { name: "bleached wood", texture: { ...texture, quality: 60 }, roughness: 0.9 };
}

/** A closed block under the thatch. */
function roofSolid(): Mesh {
  const rings = [0.03, 0.9].map((up) =>
    steps(3, 1 / 8, 7 / 8).map((around) => add(onRoof(around, up), [0, -0.08, 0])),
  );
  return closedLoft(rings);
}

/** Closed stand-ins for the deck, stairs, piles, crates and roof, shrunk by `inset` metres. */
function solids(inset: number): Mesh[] {
  const half = HALF_WIDTH - inset;
  const flight: Vec3[] = [
    [0, DECK_Y - 0.2 - inset, 0],
    [0, LOWEST_STEP_Y - 0.2 - inset, -STAIR_RUN],
  ];
  const piles = PILES.map(({ x, z, top }) =>
    rod([x, PILE_FOOT_Y, z], [x, top - inset, z], PILE_RADIUS + 0.03 - 2 * inset, 4),
  );
  const crates = CRATES.map(({ x, z, size, heading }) => {
    const reach = size / 2 - inset;
    const block = box([-reach, 0, -reach], [reach, size - inset, reach]);
    return translate(rotateY(block, heading), [x, DECK_Y, z]);
  });
  return [
    box([-half, DECK_Y - 0.29 + 7 * inset, inset], [half, DECK_Y - inset, LENGTH - inset]),
    board(flight, 2 * half - 0.1, 0.2 - 4 * inset),
    roofSolid(),
    ...piles,
    ...crates,
  ];
}

export function createJetty(): ModelNode[] {
  const [wood, straw] = [createDriftwood(), createStraw()];
  const bake = daylightBaker(merge([timbers("far"), thatch("far")]), PILE_FOOT_Y);
  const level = (name: string, woodwork: Mesh, fibre: Mesh): ModelNode => ({
    name,
    parts: [
      { mesh: bake(woodwork), material: wood },
      { mesh: bake(fibre), material: straw },
    ],
  });
  const braces = BRACES.map((ends) => tube(ends, { radius: 0.09, sides: 3 }));
  return [
    level("lod0", timbers("near"), merge([thatch("near"), ropes()])),
    level("lod1", timbers("far"), thatch("far")),
    { name: "collider", shape: merge([...solids(0), ...braces]) },
    { name: "shadow", shape: merge(solids(0.03)) },
  ];
}
