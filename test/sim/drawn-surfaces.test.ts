import path from "node:path";
import { DIVER_RADIUS } from "../../src/sim/diver/diver";
import type { Vec3 } from "../../src/sim/math";
import { createRandom, randomBetween } from "../../src/sim/random";
import { crosses, trianglesOf, type Triangle } from "./geometry";
import { readNode } from "./read-collider";
import { SOLIDS } from "./setup";
import { Surfaces } from "./surfaces";

/** Metres from the eye to a corner of the near plane, at an ordinary field of view. */
const NEAR_CORNER = 0.36;
/** Metres along each axis by which a sampled position may lie from a drawn corner. */
const SPREAD = 0.8;
const POSITIONS = 2000;
const GREATEST_SHARE = 0.001;
/** The materials of rope, weed, sailcloth and sponges, which the diver brushes through. */
const SOFT_MATERIALS = ["growth", "canvas"];

const UNMOVED = { position: [0, 0, 0] as Vec3, yaw: 0, pitch: 0, roll: 0 };

/** The solid triangles of a model's `lod0`, in game axes. */
function readDrawn(model: string): Triangle[] {
  return readNode(path.join(__dirname, `../../assets/models/${model}.glb`), "lod0")
    .filter(({ material }) => !SOFT_MATERIALS.includes(material))
    .flatMap(({ solid }) => trianglesOf(solid, UNMOVED));
}

/** Places close to what is drawn, where the diver clears both the collider and the sand. */
function swimPositions(drawn: Triangle[], collider: Surfaces): Vec3[] {
  const random = createRandom(1);
  const positions: Vec3[] = [];
  while (positions.length < POSITIONS) {
    const [corner] = drawn[Math.floor(randomBetween(random, 0, drawn.length))];
    const position = corner.map((value) => value + randomBetween(random, -SPREAD, SPREAD)) as Vec3;
    const clearance = Math.min(position[1], collider.clearanceAt(position));
    if (clearance >= DIVER_RADIUS) positions.push(position);
  }
  return positions;
}

/** Whether a point is in solid rock: on the way up it leaves more bodies than it enters. */
function isInside(point: Vec3, collider: Triangle[]): boolean {
  const overhead = collider.filter((each) => crosses(point, [point[0], 99, point[2]], [each]));
  const facings = overhead.map(([a, b, c]) =>
    Math.sign((b[0] - a[0]) * (c[2] - a[2]) - (b[2] - a[2]) * (c[0] - a[0])),
  );
  return facings.reduce((sum, facing) => sum + facing, 0) !== 0;
}

test.each(["wreck", "cave"])("the %s's collider keeps the lens out of what is drawn", (model) => {
  const drawn = readDrawn(model);
  const collider = trianglesOf(SOLIDS[model], UNMOVED);
  const seen = new Surfaces(drawn);
  const tooClose = swimPositions(drawn, new Surfaces(collider)).filter(
    (position) =>
      seen.clearanceAt(position) < NEAR_CORNER &&
      !(model === "cave" && isInside(position, collider)),
  );
  expect(tooClose.length / POSITIONS).toBeLessThanOrEqual(GREATEST_SHARE);
});
