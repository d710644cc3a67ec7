import * as v from "valibot";
import { entry, fraction, notNegative, positive } from "./values";

const hour = v.pipe(notNegative, v.maxValue(24, "must be an hour from 0 to 24"));

function behaviour<Fields extends v.ObjectEntries>(fields: Fields) {
  return v.optional(entry(fields));
}

/** Something done for a `share` of every `period` seconds. */
function routine(period: number, share: number) {
  return { period: v.optional(positive, period), share: v.optional(fraction, share) };
}

/**
 * The components that a species may list, with the numbers of each and their defaults. Every
 * animal of the species is given them. Metres, seconds and radians.
 */
export const behaviours = entry({
  /** Heads for the surface. */
  Breather: behaviour(routine(130, 0.27)),
  /** Rests on the bottom between these hours. */
  Sleeper: behaviour({ from: v.optional(hour, 18.75), until: v.optional(hour, 5.5) }),
  /** Feeds on the bottom. */
  Grazer: behaviour(routine(16, 0.5)),
  /** Ducks into cover when its alarm is over this. */
  Hider: behaviour({ alarm: v.optional(fraction, 0.15) }),
  /** Comes from within `range` to `closest` to a diver who keeps still. */
  Curious: behaviour({
    ...routine(40, 0.4),
    range: v.optional(positive, 6),
    closest: v.optional(positive, 1.6),
  }),
  /** Stays upright whichever way it goes, but for this lean. */
  Drifter: behaviour({ lean: v.optional(notNegative, 0.18) }),
  /** Stalks `Prey` within `sight`, and charges it from `strikingRange`. */
  Hunter: behaviour({ sight: v.optional(positive, 14), strikingRange: v.optional(positive, 4.5) }),
  Prey: behaviour({}),
  /** Walks sideways over bare sand, and does not swim. */
  Legs: behaviour({}),
});

export type Behaviours = v.InferOutput<typeof behaviours>;
