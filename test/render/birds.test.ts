import { Vector3 } from "@babylonjs/core/Maths/math.vector";
import { CONTENT } from "../../src/app/content";
import { matrixOf } from "../../src/render/interpolation";
import { createBird, flightOf } from "../../src/render/life/birds";
import { GRAVITY } from "../../src/sim/constants";
import { createRandom } from "../../src/sim/random";

const MOMENT = 0.01;

test("a bird flies bill first, with its back along the lift that its turn needs", () => {
  const random = createRandom(1);
  for (const flock of CONTENT.scenery.flocks) {
    for (let time = 0; time < 60; time += 7) {
      const bird = createBird(CONTENT.terrain, flock, random);
      const [before, now, after] = [-MOMENT, 0, MOMENT].map((dt) => flightOf(bird, time + dt));
      const [from, at, to] = [before, now, after].map(({ x, y, z }) => new Vector3(x, y, z));
      const acceleration = from
        .add(to)
        .subtract(at.scale(2))
        .scale(MOMENT ** -2);
      const lift = acceleration.add(new Vector3(0, GRAVITY, 0)).normalize();
      const turned = (axis: Vector3) => Vector3.TransformNormal(axis, matrixOf(now));

      expect(turned(Vector3.Forward()).dot(to.subtract(from).normalize())).toBeGreaterThan(0.999);
      expect(Math.abs(turned(Vector3.Right()).dot(lift))).toBeLessThan(0.06);
      expect(now.y).toBeGreaterThanOrEqual(flock.height[0]);
    }
  }
});
