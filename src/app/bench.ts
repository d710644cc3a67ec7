import { goTo } from "../sim/commands";
import { TICK } from "../sim/constants";
import type { Pose } from "../sim/math";
import { poseOf } from "../sim/physics/body";
import { addScaled, directionOf } from "../sim/physics/vector";
import { PLACE_NAMES } from "../sim/places";
import type { World } from "../sim/world";
import type { Line } from "../ui/list-panel";
import { formatFrameTime, percentile } from "./frame-times";

const TICKS_A_PLACE = 3 / TICK;
/** Metres ahead and radians to the right that the camera moves at each place. */
const GLIDE = 2;
const PAN = 0.5;
const PERCENTILES = [50, 90, 95, 99];

/** Flies the same route every time, a glide through each place, and keeps every frame's time. */
export class Bench {
  private readonly frames: number[] = [];
  private readonly firstTick: number;
  private leg = -1;
  private start!: Pose;

  constructor(private readonly world: World) {
    this.firstTick = world.tick;
  }

  get finished(): boolean {
    return this.legsFlown >= PLACE_NAMES.length;
  }

  get whereabouts(): string {
    return `${PLACE_NAMES[this.leg]}, ${this.leg + 1} of ${PLACE_NAMES.length}`;
  }

  /** Puts the camera where the route is at the world's tick. */
  fly(): void {
    const leg = Math.floor(this.legsFlown);
    if (leg !== this.leg) {
      this.leg = leg;
      goTo(this.world, PLACE_NAMES[leg]);
      this.start = poseOf(this.world, this.world.camera);
    }
    const along = this.legsFlown - leg;
    const { position, yaw, pitch } = this.start;
    goTo(this.world, {
      position: addScaled(position, directionOf(yaw, 0), GLIDE * along),
      yaw: yaw + PAN * along,
      pitch,
    });
  }

  observe(frameSeconds: number): void {
    this.frames.push(frameSeconds);
  }

  /** `conditions` is what a reader needs in order to compare the figures with another machine's. */
  report(conditions: string): Line[] {
    const count = { name: "Frames", figure: String(this.frames.length) };
    if (this.frames.length === 0) return [count, { section: "A paused game is not timed." }];
    const time = (percent: number) => formatFrameTime(percentile(this.frames, percent));
    return [
      ...PERCENTILES.map((percent) => ({
        name: `${percent}% of frames within`,
        figure: time(percent),
      })),
      { name: "Slowest frame", figure: time(100) },
      count,
      { section: conditions },
    ];
  }

  private get legsFlown(): number {
    return (this.world.tick - this.firstTick) / TICKS_A_PLACE;
  }
}
