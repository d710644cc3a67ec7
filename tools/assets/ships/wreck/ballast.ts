import { horizontal, leaning } from "../../kit/directions";
import { aim, displace, mapVertices, merge, resize, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { sphere } from "../../kit/tube";
import { along, GOLDEN_ANGLE, mix, scale, steps } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";

/** On the seabed, since the floor of the hold is sand. Radii are in metres. */
const HEAPS: { at: Vec3; radius: number; crust: string }[] = [
  { at: [-1.65, -0.02, -3.7], radius: 0.45, crust: "#d890a8" },
  { at: [0.6, -0.02, -3.2], radius: 0.6, crust: "#a8b880" },
  { at: [0.3, -0.02, -5.6], radius: 1, crust: "#c898b8" },
];
const STONES = 6;
const STONE = linear("#787890");

/** The stones that lie round the chest, half sunk in the sand. */
export function ballast(): Mesh {
  const random = createRandom(7);
  const stones = HEAPS.flatMap(({ at, radius, crust }) =>
    steps(STONES - 1).map((t, index) => {
      const size = random.range(0.08, 0.17);
      const lumpy = displace(
        weld(sphere(1, 10, 6)),
        ({ position }) => noise(position, 0.9, { seed: index }) * 0.35,
      );
      const crusted = mapVertices(lumpy, ({ position: [x, y, z] }) => ({
        uv: [x / 2, z / 2],
        color: scale(mix(STONE, linear(crust), Math.max(y, 0) * t), 0.7 + 0.3 * y),
      }));
      const stone = aim(resize(crusted, [1.2 * size, 0.7 * size, size]), leaning(index, 0.3));
      return translate(stone, along(at, horizontal(index * GOLDEN_ANGLE), radius * Math.sqrt(t)));
    }),
  );
  return merge(stones);
}
