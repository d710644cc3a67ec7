import type { Quality } from "../render/settings";
import { percentile } from "./frame-times";
import type { Settings } from "./settings";

export interface Rung {
  quality: Quality;
  resolution: number;
}

/** From the cheapest picture to the dearest. */
const LADDER: readonly Rung[] = [
  { quality: "low", resolution: 0.5 },
  { quality: "low", resolution: 0.65 },
  { quality: "low", resolution: 0.8 },
  { quality: "medium", resolution: 0.8 },
  { quality: "medium", resolution: 1 },
  { quality: "high", resolution: 1 },
];
const FIRST_RUNG = 4;

/** Seconds a frame. Between the two nothing changes. A 60 Hz screen never shows less than 0.0167. */
const TOO_SLOW = 1 / 42;
const FAST_ENOUGH = 1 / 57;
/** Seconds a frame beyond which one step cannot be enough, so two are taken. */
const FAR_TOO_SLOW = 1 / 10;
/** A verdict is the median over at least this many seconds and frames, so a hitch sways none. */
const VERDICT_SECONDS = 2;
const VERDICT_FRAMES = 4;
/** Good verdicts in a row before a step up. */
const FIRST_PATIENCE = 4;
/** How much more patience it takes to try a rung again, each time that it has proved too slow. */
const BACK_OFF = 8;

/** Decides whichever of quality and resolution is `auto`, from the frame times it is told. */
export class Governor {
  private readonly rungs: Rung[] = [];
  private readonly patience: number[];
  private index = 0;
  private frames: number[] = [];
  private seconds = 0;
  private goodVerdicts = 0;

  constructor(readonly wanted: Pick<Settings, "quality" | "resolution">) {
    LADDER.forEach((free, height) => {
      const quality = wanted.quality === "auto" ? free.quality : wanted.quality;
      const resolution = wanted.resolution === "auto" ? free.resolution : wanted.resolution;
      const below = this.rungs.at(-1);
      if (below?.quality !== quality || below.resolution !== resolution) {
        this.rungs.push({ quality, resolution });
      }
      if (height === FIRST_RUNG) this.index = this.rungs.length - 1;
    });
    this.patience = this.rungs.map(() => FIRST_PATIENCE);
  }

  get rung(): Rung {
    return this.rungs[this.index];
  }

  observe(frameSeconds: number): void {
    this.frames.push(frameSeconds);
    this.seconds += frameSeconds;
    if (this.seconds < VERDICT_SECONDS || this.frames.length < VERDICT_FRAMES) return;
    this.judge(percentile(this.frames, 50));
    this.frames = [];
    this.seconds = 0;
  }

  private judge(median: number): void {
    this.goodVerdicts = median < FAST_ENOUGH ? this.goodVerdicts + 1 : 0;
    const isTop = this.index === this.rungs.length - 1;
    if (median > TOO_SLOW && this.index > 0) {
      this.patience[this.index] *= BACK_OFF;
      this.index = Math.max(0, this.index - (median > FAR_TOO_SLOW ? 2 : 1));
    } else if (!isTop && this.goodVerdicts >= this.patience[this.index + 1]) {
      this.goodVerdicts = 0;
      this.index++;
    }
  }
}
