import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import fc from "fast-check";
import { elbowBetween } from "../../src/render/boat/skipper";

const BONE = 0.3;
const along = fc.integer({ min: -25, max: 25 }).map((centimetres) => centimetres / 100);

test("wherever the tiller is, neither bone of the arm changes its length", () => {
  fc.assert(
    fc.property(along, along, (x, z) => {
      const [shoulder, hand] = [new Vector3(0.2, 0.8, 0.3), new Vector3(x - 0.1, 0.6, z / 5)];
      fc.pre(Vector3.Distance(shoulder, hand) < 2 * BONE);
      const elbow = elbowBetween(shoulder, hand, BONE);
      expect(Vector3.Distance(shoulder, elbow)).toBeCloseTo(BONE, 6);
      expect(Vector3.Distance(elbow, hand)).toBeCloseTo(BONE, 6);
    }),
    { seed: 1 },
  );
});
