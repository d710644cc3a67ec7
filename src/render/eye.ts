import type { Medium } from "./views/view";

/** Stops by which it is darker deep in a cave, and for each metre of depth. */
const STOPS = { indoors: 1.5, perMetre: 0.09 };
/** The share of the first that the eye makes up for in the end, on top of what the light model does. */
const LASTING = 0.12;
/** Seconds in which the eye goes most of the way, as it opens and as it closes. */
const SECONDS = { opening: 1.6, closing: 0.8 };
/** Metres. An eye that moves farther between two frames has been put there. */
const JUMP = 6;

/** Where the eye is at one moment. `indoors` is from 0 to 1, and `depth` is negative in the air. */
export interface Surroundings {
  time: number;
  place: { x: number; y: number; z: number };
  medium: Medium;
  indoors: number;
  depth: number;
}

/** What the player's eye carries from one frame to the next. After a jump it carries nothing. */
export class Eye {
  /**
   * Multiplies the picture's light. The light model shows each place as an eye that is used to it
   * would see it, so this is mostly the lag: a cave is dark on the way in, and the sea dazzles after.
   */
  exposure = 1;
  /** Seconds since it was last under water. */
  dryFor = Infinity;
  private adaptedTo = 0;
  private readonly last = { time: -Infinity, x: 0, y: 0, z: 0 };

  follow({ time, place, medium, indoors, depth }: Surroundings): void {
    const elapsed = this.secondsTo(time, place);
    const darkness = STOPS.indoors * indoors + STOPS.perMetre * Math.max(depth, 0);
    const lag = darkness > this.adaptedTo ? SECONDS.opening : SECONDS.closing;
    this.adaptedTo = darkness + (this.adaptedTo - darkness) * Math.exp(-elapsed / lag);
    this.exposure = 2 ** (this.adaptedTo - darkness + LASTING * STOPS.indoors * indoors);
    this.dryFor = medium === "water" ? 0 : this.dryFor + elapsed;
  }

  /** Since the last frame, or for ever if it has jumped. Nothing swims while time stands still. */
  private secondsTo(time: number, { x, y, z }: Surroundings["place"]): number {
    const { last } = this;
    const moved = Math.sqrt((x - last.x) ** 2 + (y - last.y) ** 2 + (z - last.z) ** 2);
    const elapsed = Math.max(time - last.time, 0);
    last.time = time;
    last.x = x;
    last.y = y;
    last.z = z;
    return moved > (elapsed > 0 ? JUMP : 0) ? Infinity : elapsed;
  }
}
