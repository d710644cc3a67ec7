import { merge } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash } from "../../kit/noise";
import { tube } from "../../kit/tube";
import { along, cross, mix, normalize, subtract } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { onSeabed } from "./lines";
import { grained } from "./timber";
import type { Detail } from "./timber";

/** Timbers from the breach, by the places on the seabed of their buried and their broken ends. */
const WRECKAGE: [Vec3, Vec3][] = [
  [
    [-6.6, -0.08, 1.9],
    [-4.2, 0.25, 0.1],
  ],
  [
    [-6.6, -0.08, 4.6],
    [-4.2, 0.3, 3.7],
  ],
  [
    [6.4, -0.08, -7.4],
    [4.6, 0.25, -5],
  ],
];

/** A plank that has warped, and split along its grain into slivers of unequal length. */
function splitPlank([from, to]: [Vec3, Vec3], seed: number, detail: Detail): Mesh {
  const across = normalize(cross(subtract(to, from), [0, 1, 0]));
  const slivers = (detail === "near" ? [-1, 0, 1] : [0]).map((place) => {
    const length = 1 - 0.45 * hash(place, seed) * Math.abs(place);
    const path = [0, 0.45, 0.8, 1].map((share) => {
      const t = share * length;
      const [x, y, z] = along(mix(from, to, t), across, place * (0.09 + 0.07 * t * t));
      return onSeabed(x, y + 0.2 * t ** 3, z);
    });
    return grained(tube(path, { radius: (t) => (t === 1 ? 0 : 0.07), sides: 4 }));
  });
  return merge(slivers);
}

export const wreckage = (detail: Detail): Mesh =>
  merge(WRECKAGE.map((ends, seed) => splitPlank(ends, seed, detail)));
