import * as v from "valibot";
import { entry, flag, fraction, notNegative, number, positive, tableOf, tripleOf } from "./values";

/** A composed view. With no `eye`, it is seen from the helm. */
const place = entry({
  boat: entry({ x: number, z: number, yaw: number }),
  /** The diver's, as `state().camera` reports it. */
  eye: v.optional(entry({ position: tripleOf(number), yaw: number, pitch: number })),
  /** Floats the eye this many metres over the waves, whatever its y says. */
  freeboard: v.optional(notNegative),
  /** At the helm: the view's angles to starboard of the bow, and upward. */
  turn: v.optional(number, 0),
  pitch: v.optional(number, 0),
  chase: v.optional(flag, false),
  fov: v.optional(positive),
});

/** Only the renderer reads these, and it holds their defaults. */
const look = entry({
  shade: v.optional(fraction),
  rubble: v.optional(fraction),
  sway: v.optional(notNegative),
  detail: v.optional(positive),
  roof: v.optional(flag),
  gyroscope: v.optional(flag),
  joints: v.optional(tableOf(entry({ axis: tripleOf(number), angle: number, rate: number }))),
});

/** `assets/places.json` and `assets/looks.json`. */
export const placesFile = tableOf(place);
export const looksFile = tableOf(look);

export type Place = v.InferOutput<typeof place>;
