/** What gathers at the foot of a reef: sediment, and the broken branches and lumps of dead coral. */
import { horizontal } from "../kit/directions";
import { aim, merge, rotateX, rotateY, tint, translate } from "../kit/mesh";
import type { Mesh, Vertex } from "../kit/mesh";
import { createRandom, noise } from "../kit/noise";
import type { Random } from "../kit/noise";
import { linear } from "../kit/paint";
import { add, along, clamp, scale, smoothstep, TAU } from "../kit/vector";
import type { Vec2 } from "../kit/vector";
import { ringed } from "../nature/rings";
import { spotsOn } from "./settle";

export interface Bedding {
  /** The y up to which the foot is bedded. */
  height: number;
  /** Of rubble, at the nearest level. */
  pieces: number;
}

export const SEDIMENT = linear("#d0bc90");
const DEAD_CORAL = ["#f0e6d0", "#fff4e0", "#d8c4a0", "#d8b0a4", "#b8a884"].map(linear);
/** The least y at which rubble lies. */
const LOWEST = -0.02;
/** The least y of the rock's normal on which it stays. */
const STEEPEST = 0.55;

/** How much sediment lies on a rock, 0 to 1: most on level faces near the ground. */
export function siltAt({ position, normal }: Vertex, { height }: Bedding): number {
  const share = position[1] / height + 0.4 * noise(position, 1.7, { seed: 5 });
  const patchy = 0.8 + 0.35 * noise(position, 2.2, { seed: 8 });
  // At the ground itself it also coats what is steep, so that no dark line rings the foot.
  const level = Math.max(
    smoothstep(0.25, 0.8, normal[1]),
    smoothstep(0.5, 0.2, Math.abs(position[1])) * 0.9,
  );
  return clamp(patchy) * level * smoothstep(1.3, 0.5, share);
}

/** A length of branch, lying along z. */
function stick(random: Random, length: number): Mesh {
  const girth = random.range(0.018, 0.028);
  const { vertices, indices } = ringed([3, 3], (ring, heading) =>
    add(scale(horizontal(heading), girth * (0.75 + 0.35 * ring)), [0, (0.5 - ring) * length, 0]),
  );
  const closed = { vertices, indices: [...indices, 0, 1, 2, 5, 4, 3] };
  return rotateX(closed, TAU / 4 + random.range(-0.2, 0.2));
}

function forkedStick(random: Random): Mesh {
  const length = random.range(0.14, 0.3);
  const side = translate(stick(random, 0.5 * length), [0, 0, 0.25 * length]);
  return merge([stick(random, length), rotateY(side, random.range(0.6, 1))]);
}

function lump(random: Random): Mesh {
  const size = 0.05 + 0.13 * random.next() ** 2;
  const rings: Vec2[] = [
    [0, 0.62],
    [0.75, 0.42],
    [1.1, -0.3],
  ];
  return ringed([1, 5, 5], (ring, heading) => {
    const [radius, y] = rings[ring];
    return scale(along([0, y, 0], horizontal(heading), radius * random.range(0.7, 1.25)), size);
  });
}

/** Drifts of rubble. The pieces lie on the rock itself, so none floats where the ground falls away. */
export function rubbleOn(rock: Mesh, { height, pieces }: Bedding): Mesh {
  const random = createRandom(pieces);
  const spots = spotsOn(rock, random).filter(
    ({ position, normal }) =>
      position[1] > LOWEST &&
      position[1] < 0.8 * height &&
      normal[1] > STEEPEST &&
      noise(position, 1.5, { seed: 6 }) > -0.4,
  );
  const strewn = Array.from({ length: pieces }, () => {
    const { position, normal } = random.pick(spots);
    const piece = rotateY(random.pick([forkedStick, lump])(random), random.range(0, TAU));
    return tint(
      translate(aim(piece, normal), along(position, normal, 0.012)),
      random.pick(DEAD_CORAL),
    );
  });
  return merge(strewn);
}
