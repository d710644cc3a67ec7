import { TICK } from "../../sim/constants";
import type { View } from "../views/view";
import type { Splash } from "./track";

/** As in `foam.glsl`. */
const MOST_BOILS = 10;
/** Metres and seconds, for a splash whose scale is 1. */
const RADIUS = { first: 0.7, last: 1.7 };
const LIFE = 3.2;

/** The patches of foam that the largest recent splashes have left, as `boils` in `foam.glsl`. */
export function boilsOf(splashes: Splash[], time: number, origin: View["origin"]): Float32Array {
  const boils = splashes
    .filter(({ kind }) => kind === "crown")
    .map(({ position: [x, , z], tick, scale }) => {
      const spent = (time - tick * TICK) / (LIFE * Math.sqrt(scale));
      const radius = scale * (RADIUS.first + (RADIUS.last - RADIUS.first) * Math.sqrt(spent));
      return { x: x - origin.x, z: z - origin.z, radius, spent };
    })
    .filter(({ spent }) => spent >= 0 && spent < 1)
    .sort((a, b) => b.radius * (1 - b.spent) - a.radius * (1 - a.spent));
  const values = new Float32Array(4 * MOST_BOILS).fill(1);
  boils
    .slice(0, MOST_BOILS)
    .forEach(({ x, z, radius, spent }, at) => values.set([x, z, 1 / radius, spent], 4 * at));
  return values;
}
