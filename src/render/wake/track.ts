import { headwayOf } from "../../sim/boat/boat";
import { gripOfPropeller } from "../../sim/boat/drive-hull";
import { DRAUGHT } from "../../sim/boat/hull";
import { TICK } from "../../sim/constants";
import { smoothstep, type Vec3 } from "../../sim/math";
import { surfaceAt } from "../../sim/ocean/ocean";
import { frameOf } from "../../sim/physics/body";
import { toWorld, type Frame } from "../../sim/physics/frame";
import type { World } from "../../sim/world";

/** Ticks after which nothing is left to see of what the boat did. */
export const WAKE_TICKS = 30 / TICK;
/** m/s */
const LEAST_WAY = 0.15;
/** Where the hull parts the water, in its own frame. */
const SHOULDER: Vec3 = [0, 0, 1.1];

/** What the boat did to the water during one tick. */
export interface Mark {
  tick: number;
  hull: Frame;
  /** m/s along the keel; negative astern. */
  headway: number;
  /** 0 to 1: how hard the propeller churns, and how much of the hull is in the water. */
  wash: number;
  wetness: number;
  /** Metres by which the bow is deeper than at rest, and the water's y there. */
  plunge: number;
  waterline: number;
}

export interface Splash {
  /** A ring thrown up from the surface, water that runs off something, or a whale's breath. */
  kind: "crown" | "stream" | "spout";
  tick: number;
  position: Vec3;
  /** How much water there is, and how many times larger it all is drawn. The diver's are 1. */
  size: number;
  scale: number;
  /** m/s at which what made it carries the water along. */
  drift: Vec3;
}

const DIVERS_SPLASH = {
  kind: "crown",
  size: 1,
  scale: 1,
  drift: [0, 0, 0],
} satisfies Partial<Splash>;

/** The recent past, oldest first, which the world does not keep and a frame may have missed. */
export class Track {
  readonly marks: Mark[] = [];
  readonly splashes: Splash[] = [];
  /** Counts the times that the boat was put somewhere else, leaving its wake behind. */
  jumps = 0;
  private lastPlace = [NaN, NaN];

  constructor(private readonly world: World) {}

  /** Whether anything has lately disturbed the water. */
  get isStirred(): boolean {
    return this.marks.length + this.splashes.length > 0;
  }

  /** Call after every tick. */
  record(): void {
    const { world } = this;
    const { Previous, Transform, Outboard } = world.components;
    const { boat, tick } = world;
    this.noticeJump(Previous);
    this.lastPlace = [Transform.x[boat], Transform.z[boat]];

    const headway = headwayOf(world);
    if (Math.abs(headway) > LEAST_WAY || Outboard.throttle[boat] !== 0) this.mark(headway);
    for (const { kind, position } of world.events) {
      if (kind === "splash")
        this.splashes.push({ ...DIVERS_SPLASH, tick, position: [...position] });
    }
    for (const list of [this.marks, this.splashes]) {
      while (list[0]?.tick < tick - WAKE_TICKS) list.shift();
    }
  }

  /** Forgets everything if the boat is not where the last tick left it. */
  noticeJump({ x, z } = this.world.components.Transform): void {
    const place = [x[this.world.boat], z[this.world.boat]];
    if (place.every((part, axis) => part === this.lastPlace[axis])) return;
    this.lastPlace = place;
    this.marks.length = this.splashes.length = 0;
    this.jumps++;
  }

  private mark(headway: number): void {
    const { world } = this;
    const { Outboard, Buoyancy } = world.components;
    const hull = frameOf(world, world.boat);
    const [x, y, z] = toWorld(hull, SHOULDER);
    const waterline = surfaceAt(world.ocean, x, z);
    this.marks.push({
      tick: world.tick,
      hull,
      headway,
      wash: Math.abs(Outboard.throttle[world.boat]) * gripOfPropeller(world),
      wetness: smoothstep(
        -2 * DRAUGHT,
        -DRAUGHT / 2,
        Buoyancy.surface[world.boat] - hull.origin[1],
      ),
      plunge: waterline - y,
      waterline,
    });
  }
}
