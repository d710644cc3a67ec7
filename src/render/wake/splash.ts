import { TICK } from "../../sim/constants";
import type { Vec3 } from "../../sim/math";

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

/** The diver's, but for its time and place. */
export function createSplash(): Splash {
  return { kind: "crown", tick: 0, position: [0, 0, 0], size: 1, scale: 1, drift: [0, 0, 0] };
}

/** It drifts toward `yaw` at `speed` m/s. */
export function placeSplash(
  { position, drift }: Splash,
  x: number,
  y: number,
  z: number,
  yaw: number,
  speed: number,
): void {
  position[0] = x;
  position[1] = y;
  position[2] = z;
  drift[0] = speed * Math.sin(yaw);
  drift[2] = speed * Math.cos(yaw);
}

/** A list that is made again for each frame, out of the same objects. */
export class Splashes {
  readonly list: Splash[] = [];
  private readonly pool: Splash[] = [];

  clear(): void {
    while (this.list.length > 0) this.pool.push(this.list.pop()!);
  }

  add(kind: Splash["kind"], seconds: number, size: number, scale: number): Splash {
    const splash = this.pool.pop() ?? createSplash();
    splash.kind = kind;
    splash.tick = Math.round(seconds / TICK);
    splash.size = size;
    splash.scale = scale;
    this.list.push(splash);
    return splash;
  }
}
