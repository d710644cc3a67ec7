import * as v from "valibot";
import {
  entry,
  flag,
  fraction,
  notNegative,
  number,
  pairOf,
  positive,
  tableOf,
  tripleOf,
} from "./values";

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
  /** Whether it is so dark there that the diver's lamp is switched on. */
  lamp: v.optional(flag, false),
  fov: v.optional(positive),
});

/** A spot light or, with no cone, a point light. Its place and aim are in its model's space. */
const lamp = entry({
  at: tripleOf(number),
  cone: v.optional(entry({ aim: tripleOf(number), halfAngle: positive })),
  colour: tripleOf(notNegative),
  /** Metres at which the light has ended, and within which it hardly grows. */
  range: positive,
  softness: positive,
  flickers: v.optional(flag),
  /** It stands for sunlight that has bounced, and fades with the sun. */
  sunlit: v.optional(flag),
  /** Multiplies the model's own emissive colours, which flicker with it. */
  glow: v.optional(notNegative),
});

/** How a model is drawn, beyond what its file says. Only the renderer reads it. */
const look = entry({
  /** How much it darkens the ground under it, and how much rubble lies round it. */
  shade: v.optional(fraction, 0.5),
  rubble: v.optional(fraction, 0.4),
  /** Half the width and length of what touches the sand, for a soft shadow round it. */
  base: v.optional(pairOf(positive)),
  /** Metres that a point one metre up moves in the surge of a moderate sea. */
  sway: v.optional(notNegative, 0),
  /** How brightly it shines with its own colours at night. */
  fluoresces: v.optional(fraction, 0),
  /** Multiplies the distances at which it changes to a simpler level of detail. */
  detail: v.optional(positive, 1),
  /** Off for what lies so flat that it needs no shadow. */
  casts: v.optional(flag, true),
  /** One can swim under it, and its collider shades what is there. */
  roof: v.optional(flag, false),
  /** A roof that keeps the rain off: its middle, and half its width and length on the map. */
  shelter: v.optional(entry({ at: tripleOf(number), reach: pairOf(positive) })),
  /** It is switched by `gyroscopes` and not by `land`. */
  gyroscope: v.optional(flag, false),
  /** Its joints are at rest, and its lamps nearly out, until the chest is opened. */
  opens: v.optional(flag, false),
  /** By node: turned about `axis` by `angle` radians, and `rate` more each second. */
  joints: v.optional(tableOf(entry({ axis: tripleOf(number), angle: number, rate: number })), {}),
  lamps: v.optional(v.array(lamp), []),
});

/** `assets/places.json` and `assets/looks.json`. */
export const placesFile = tableOf(place);
export const looksFile = tableOf(look);

export type Place = v.InferOutput<typeof place>;
export type Lamp = v.InferOutput<typeof lamp>;
export type Look = v.InferOutput<typeof look>;

export const USUAL_LOOK: Look = v.parse(look, {});
