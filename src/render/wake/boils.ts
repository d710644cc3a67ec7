import { TICK } from "../../sim/constants";
import { lerp } from "../../sim/math";
import { vec4Array } from "../gpu/uniforms";
import type { View } from "../views/view";
import type { Splash } from "./splash";
import { THROW_LIFE } from "./throws";

/** As in `foam.glsl`. */
const MOST_BOILS = 10;
/** Metres and seconds, for a splash whose scale is 1. */
const RADIUS = { first: 0.7, last: 1.7 };
const LIFE = 3.2;

/** Seconds after which nothing is left of a splash: no spray, and of a crown no foam. */
export function lifeOfSplash(kind: Splash["kind"], scale: number): number {
  return (kind === "crown" ? LIFE : THROW_LIFE.spray) * Math.sqrt(scale) + TICK;
}

export function createBoilInputs() {
  return { boils: vec4Array(MOST_BOILS) };
}

const values = new Float32Array(4 * MOST_BOILS);
const strengths = new Float32Array(MOST_BOILS);

/** The patches of foam that the largest recent splashes have left, as `boils` in `foam.glsl`. Each answer replaces the last. */
export function boilsOf(lists: Splash[][], time: number, origin: View["origin"]): Float32Array {
  values.fill(1);
  strengths.fill(0);
  for (const splashes of lists) {
    for (const { kind, position, tick, scale } of splashes) {
      const spent = (time - tick * TICK) / (LIFE * Math.sqrt(scale));
      if (kind !== "crown" || spent < 0 || spent >= 1) continue;
      const radius = scale * lerp(RADIUS.first, RADIUS.last, Math.sqrt(spent));
      // It takes the place of the faintest so far, if it is stronger.
      let faintest = 0;
      for (let boil = 1; boil < MOST_BOILS; boil++)
        if (strengths[boil] < strengths[faintest]) faintest = boil;
      if (radius * (1 - spent) <= strengths[faintest]) continue;
      strengths[faintest] = radius * (1 - spent);
      values[4 * faintest] = position[0] - origin.x;
      values[4 * faintest + 1] = position[2] - origin.z;
      values[4 * faintest + 2] = 1 / radius;
      values[4 * faintest + 3] = spent;
    }
  }
  return values;
}
