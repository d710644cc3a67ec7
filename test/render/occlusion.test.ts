import path from "node:path";

import { coreOf, Occlusion } from "../../src/render/views/occlusion";
import { createView } from "../../src/render/views/view";
import { createRandom, randomBetween } from "../../src/sim/random";
import { crosses, trianglesOf } from "../sim/geometry";
import { readNode } from "../sim/read-collider";

const UPRIGHT = { position: [0, 0, 0], yaw: 0, pitch: 0, roll: 0 };
const OPTICS = { parallel: false, halfWidth: 0.9, halfHeight: 0.5, shift: [0, 0] };
/** The middle of a sphere, and its six poles. */
const POLES = [
  [0, 0, 0],
  ...[0, 1, 2].flatMap((axis) => [1, -1].map((end) => [0, 0, 0].with(axis, end))),
];
const VIEWS = 6;
const SPHERES = 60;

function readStone(name) {
  const file = path.join(__dirname, `../../assets/models/${name}.glb`);
  const drawn = readNode(file, "lod0").flatMap(({ solid }) => trianglesOf(solid, UPRIGHT));
  const corners = drawn.flat();
  const ends = [0, 1, 2].map((axis) => {
    const values = corners.map((corner) => corner[axis]).sort((a, b) => a - b);
    return [values[0], values.at(-1)];
  });
  const radius = Math.hypot(...ends.map(([low, high]) => (high - low) / 2));
  const core = coreOf(readNode(file, "shadow")[0].solid, radius);
  return { drawn, core, radius, height: ends[1][1] };
}

test.each(["rock-boulder", "rock-slab", "rock-bommie", "rock-pinnacle", "rock-arch", "cave"])(
  "what %s is said to hide, rays find to be hidden",
  (name) => {
    const { drawn, core, radius, height } = readStone(name);
    const random = createRandom(5);
    const occlusion = new Occlusion();
    let hidden = 0;
    for (let turn = 0; turn < VIEWS; turn++) {
      const yaw = randomBetween(random, -Math.PI, Math.PI);
      const along = (radii) => [Math.sin(yaw) * radii * radius, Math.cos(yaw) * radii * radius];
      const [x, z] = along(-1.5);
      const eye = { x, y: height / 2, z, yaw, pitch: 0, roll: 0 };
      const view = createView({ eye, optics: OPTICS, standOff: 0, cutaway: false }, "water");
      occlusion.clear(view);
      occlusion.add(core, view.drawnToClip.m);

      for (let sphere = 0; sphere < SPHERES; sphere++) {
        const [farX, farZ] = along(randomBetween(random, -0.5, 2));
        const aside = () => randomBetween(random, -0.6, 0.6) * radius;
        const centre = [farX + aside(), height / 2 + aside() / 2, farZ + aside()];
        const size = randomBetween(random, 0.01, 0.08) * radius;
        if (!occlusion.hides(...centre, size)) continue;
        hidden++;
        const inSight = POLES.map((pole) =>
          pole.map((part, axis) => centre[axis] + size * part),
        ).filter((point) => !crosses([eye.x, eye.y, eye.z], point, drawn));
        expect(inSight).toEqual([]);
      }
    }
    expect(hidden).toBeGreaterThan(VIEWS);
  },
);
