/** Calcite that has run down and set: one skin of ribs, hung with drapery whose ribs end in drips. */
import { horizontal } from "../../kit/directions";
import { smoothNormals } from "../../kit/mesh";
import type { Mesh } from "../../kit/mesh";
import { hash, hashOfPoint, noise } from "../../kit/noise";
import { linear } from "../../kit/paint";
import { simplify } from "../../kit/simplify";
import { add, along, clamp, lerp, mix, scale, smoothstep, TAU } from "../../kit/vector";
import type { Vec3 } from "../../kit/vector";
import { ringed } from "../../nature/rings";

/** An upright body of dripstone. Lengths are in metres. */
export interface Flow {
  top: Vec3;
  length: number;
  /** Its smooth radius, by the share of its length from the top. An end of radius 0 is closed. */
  radiusAt(share: number): number;
  ribs: number;
  /** The share of its length at which each curtain ends. */
  hems: number[];
  /** How far ribs and curtains stand out, by the share of its length. */
  reliefAt(share: number): number;
}

const CALCITE: Vec3 = [1, 1, 1];
const GROOVE = linear("#a07c5c");
const IRON = linear("#e8b884");
/** How finely it is shaped before it is simplified. */
const COLUMNS_PER_RIB = 8;
const RINGS = 90;
/** Shares of its length: a curtain's height, how far its hem strays, and the drips below that. */
const CURTAIN = { height: 0.3, stray: 0.13, drips: 0.11, lip: 0.035 };

/** 0 in a groove and 1 on the back of a rib. Ribs wander, and swell and fade along their length. */
function ribAt(flow: Flow, heading: number, share: number, seed: number) {
  const place = add(horizontal(heading), [0, 0.3 * share * flow.length, 0]);
  const turn = flow.ribs * (heading / TAU + 1) + 0.06 * flow.ribs * noise(place, 1.5, { seed });
  const index = Math.floor(turn) % flow.ribs;
  const fullness = 0.75 + 0.6 * noise([index, share * flow.length, 0], 1, { seed });
  return { index, fullness, crown: Math.sin(Math.PI * (turn % 1)) ** 0.8 };
}

/** The skin of a flow, in at most so many triangles. */
export async function flowstone(flow: Flow, triangles: number): Promise<Mesh> {
  const { top, length, radiusAt, ribs, hems, reliefAt } = flow;
  const seed = Math.floor(1000 * hashOfPoint(top));
  const counts = Array.from({ length: RINGS + 1 }, (_, ring) =>
    radiusAt(ring / RINGS) > 0 ? COLUMNS_PER_RIB * ribs : 1,
  );
  const skin = ringed(counts, (ring, heading) => {
    const share = ring / RINGS;
    const spoke = horizontal(heading);
    const centre = add(top, [0, -share * length, 0]);
    const { index, fullness, crown } = ribAt(flow, heading, share, seed);
    const curtains = hems.map((level, curtain) => {
      const drip = CURTAIN.drips * crown * lerp(0.3, 1, hash(index, curtain, seed));
      const hem = level + CURTAIN.stray * noise(spoke, 1.1, { seed: seed + curtain }) + drip;
      const side = smoothstep(-0.6, 0.5, Math.cos(heading + seed + 2.6 * curtain));
      return (
        side *
        smoothstep(hem - CURTAIN.height, hem, share) *
        smoothstep(hem + CURTAIN.lip, hem, share)
      );
    });
    const drapery = Math.max(0, ...curtains);
    const swelling = 0.45 * noise(along(centre, spoke, 0.4), 1.3, { seed });
    const relief = crown * fullness * lerp(0.55, 0.9, drapery) + 0.8 * drapery + swelling;
    const streak = noise(add(scale(spoke, 2), [0, 0.2 * centre[1], 0]), 1.4, { seed });
    const stone = mix(CALCITE, IRON, smoothstep(0, 0.7, streak) * (1 - drapery));
    return {
      position: along(centre, spoke, radiusAt(share) + reliefAt(share) * relief),
      color: mix(GROOVE, stone, clamp(0.15 + crown + 0.2 * drapery)),
    };
  });
  return smoothNormals(await simplify(skin, triangles));
}
