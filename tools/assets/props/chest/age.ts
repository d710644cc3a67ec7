import { aim, mapVertices, merge, resize, tint, translate, weld } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { createRandom, noise } from "../../kit/noise";
import type { Random } from "../../kit/noise";
import { grey } from "../../kit/paint";
import { turned } from "../../kit/shapes";
import { add, scale } from "../../kit/vector";
import type { Vec2, Vec3 } from "../../kit/vector";
import { plain } from "../wood";
import { HALF_DEPTH, onBarrel, outward } from "./coffer";

/** Metres by which planks and bands have warped, and the warps in a metre. */
const WARP = { reach: 0.018, frequency: 4 };
/** The middle of a drift of barnacles: an x, then a share of the way over the lid, or a height. */
const LID_DRIFT: Vec2 = [-0.42, 0.25];
const FRONT_DRIFT: Vec2 = [-0.4, 0.16];
const BARNACLES_IN_A_DRIFT = 6;
/** A barnacle from its foot, over its lip and into its mouth: shares of its size, and shades. */
const SHELL = { radii: [1, 0.62, 0.42, 0], heights: [0, 0.75, 0.8, 0.3], shades: [0.3, 1, 0.5, 0] };

/** Warps the woodwork, and adds what has grown on it. */
export function aged(woodwork: Mesh, growth: Mesh): Mesh {
  return mapVertices(merge([woodwork, growth]), ({ position }) => {
    const [x, y, z] = [0, 1, 2].map((seed) => noise(position, WARP.frequency, { seed }));
    return { position: add(position, scale([x, y, z], WARP.reach)) };
  });
}

function barnacle(root: Vec3, facing: Vec3, random: Random): Mesh {
  const shell = tint(turned(SHELL.radii, SHELL.heights, 7), ({ uv }) =>
    grey(SHELL.shades[Math.round(uv[1] * (SHELL.shades.length - 1))]),
  );
  const sized = resize(weld(shell), random.range(0.014, 0.03));
  return plain(translate(aim(sized, facing), root), "#d8c8cc");
}

function drift([x, along]: Vec2, grow: (x: number, along: number) => Mesh, random: Random): Mesh {
  const near = (value: number) => value + random.range(-0.06, 0.06);
  return merge(Array.from({ length: BARNACLES_IN_A_DRIFT }, () => grow(near(x), near(along))));
}

export function lidGrowth(): Mesh {
  const random = createRandom(5);
  const grow = (x: number, t: number) => barnacle(onBarrel(x, t), outward(t), random);
  return drift(LID_DRIFT, grow, random);
}

export function bodyGrowth(): Mesh {
  const random = createRandom(6);
  const grow = (x: number, y: number) => barnacle([x, y, HALF_DEPTH], [0, 0, 1], random);
  return drift(FRONT_DRIFT, grow, random);
}
