import { waterlineOf } from "../../src/render/water/waterline";
import { surfaceAt } from "../../src/sim/ocean/ocean";
import { createRandom, randomBetween } from "../../src/sim/random";
import { place } from "../sim/geometry";
import { buildWorld } from "../sim/setup";

const OPTICS = { parallel: false, halfWidth: 1.8, halfHeight: 1, shift: [0, 0] };
/** Metres from the eye to the near plane. */
const LENS = 0.25;

test("no point of the lens is on the other side of the water from what its row is said to be", async () => {
  const { ocean } = await buildWorld({ sea: 5, fish: 0 });
  const random = createRandom(3);
  const between = (low, high) => randomBetween(random, low, high);
  const checked = { wet: 0, dry: 0 };
  for (let pose = 0; pose < 200; pose++) {
    const [x, z, height] = [between(-50, 50), between(280, 330), between(-0.6, 0.6)];
    const y = surfaceAt(ocean, x, z) + height;
    const eye = {
      x,
      y,
      z,
      yaw: between(-3, 3),
      pitch: between(-1.5, 1.5),
      roll: between(-0.3, 0.3),
    };
    const [wetBelow, dryAbove] = waterlineOf(
      { eye, optics: OPTICS, cutaway: false },
      height,
      ocean,
      false,
    );
    for (let sample = 0; sample < 20; sample++) {
      const row = between(0, 1);
      if (row >= wetBelow && row <= dryAbove) continue;
      const onLens = [between(-1, 1) * OPTICS.halfWidth, (2 * row - 1) * OPTICS.halfHeight, 1];
      const point = place(onLens, { ...eye, position: [x, y, z], scale: LENS });
      const isWet = point[1] < surfaceAt(ocean, point[0], point[2]);
      expect(isWet).toBe(row < wetBelow);
      checked[isWet ? "wet" : "dry"]++;
    }
  }
  expect(Math.min(checked.wet, checked.dry)).toBeGreaterThan(500);
});
