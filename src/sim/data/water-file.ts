import * as v from "valibot";
import { spot } from "./scenery-file";
import {
  entry,
  fraction,
  listOf,
  notNegative,
  number,
  pairOf,
  positive,
  text,
  tripleOf,
} from "./values";

/** A stream of water within the sea. It is fastest on its line, and still at its `radius`. */
const current = entry({
  name: text,
  site: text,
  /** The points that it runs through: x and z from the site, and y from mean sea level. */
  path: v.pipe(listOf(tripleOf(number)), v.minLength(2, "must have at least 2 points")),
  radius: positive,
  /** m/s */
  speed: positive,
  /** Seconds in which it runs there and back, as a surge does. Without this it is steady. */
  period: v.optional(positive),
});

/** Water that looks unlike the open sea's, to an eye that is in it. */
const tint = entry({
  ...spot,
  /** Metres within which it is whole. It has faded at half as far again. */
  radius: positive,
  /** Linear multipliers of the water's own glow, and of the light that comes through it. */
  water: v.optional(tripleOf(notNegative), [1, 1, 1]),
  light: v.optional(tripleOf(notNegative), [1, 1, 1]),
  /** Multiplies how quickly things fade with distance. */
  murk: v.optional(v.pipe(number, v.minValue(1, "must be 1 or more")), 1),
  /** How much the view wavers, as it does where fresh water mixes with salt. */
  shimmer: v.optional(fraction, 0),
});

/** Air trapped under a roof, whose level is `y`. A diver just under it can breathe. */
const airPocket = entry({ ...spot, y: number, radius: positive });

export const MOST_SURF_LINES = 8;

/** Swell that breaks along the line from `at` to `to`, and rolls `width` metres to the left of it. */
const surf = entry({ ...spot, to: pairOf(number), width: positive, period: positive });

/** `assets/water.json`, in metres. */
export const waterFile = entry({
  currents: listOf(current),
  surf: v.pipe(
    listOf(surf),
    v.maxLength(MOST_SURF_LINES, `must have at most ${MOST_SURF_LINES} lines`),
  ),
  tints: listOf(tint),
  airPockets: listOf(airPocket),
});

export type Current = v.InferOutput<typeof current>;
export type Surf = v.InferOutput<typeof surf>;
export type WaterTint = v.InferOutput<typeof tint>;
