import type { Quality } from "../render/settings";
import type { FrameTiming } from "./frame-times";
import { bottleneckOf, isWaitingForGpu, LoadMeter, type Load } from "./load-meter";
import {
  FIRST_LEVEL,
  isSamePicture,
  LEVELS,
  QUALITIES,
  resolutionAt,
  type Picture,
  type Screen,
} from "./picture-levels";
import type { Settings } from "./settings";

/** Seconds a frame. Over the first it steps down, and under the second a step up is kept. */
const TOO_SLOW = 1 / 42;
const FAST_ENOUGH = 1 / 57;
/** Seconds a frame beyond which one step cannot be enough, so two are taken. */
const FAR_TOO_SLOW = 1 / 10;
/** Frame times differ when one is this many times the other. */
const NOTICEABLE = 1.1;
/** The share of a frame that the main thread or the GPU may fill before a step up. */
const ROOM_TO_CLIMB = 0.75;
/** Frames are judged together for this many seconds, or fewer while a change is on trial. */
const PERIOD = { usual: 2, trial: 1, leastFrames: 4 };
/** After a change, this many frames still bear its cost, or that of the old picture. */
const SETTLING_FRAMES = 2;
/** Periods in a row with room to spare before a step up. */
const PERIODS_BEFORE_STEP_UP = 4;
/** That wait is multiplied by this for each time that the picture has proved too slow. */
const BACK_OFF = 8;
/** Seconds of the GPU's time, or of the whole frame if that is not known, that leave room for `ultra`. */
const TIME_TO_SPARE = 1 / 140;
const TOP_QUALITY = QUALITIES.length - 1;

type Wanted = Pick<Settings, "quality" | "resolution">;

/** The GPU decides the level. A slow processor sets a ceiling on quality, and leaves resolution. */
interface Choice {
  /** An index into `LEVELS`. */
  level: number;
  /** An index into `QUALITIES`. */
  ceiling: number;
}

/** A change that may be taken back, with the choice and the seconds a frame from before it. */
interface Trial {
  direction: "up" | "down";
  from: Choice;
  interval: number;
}

/** Decides whichever of quality and resolution is `auto`, from the timings that it is told. */
export class Governor {
  /** What to draw. It is a new object only when it has changed. */
  picture: Picture;
  private choice: Choice = { level: FIRST_LEVEL, ceiling: TOP_QUALITY };
  private trial: Trial | null = null;
  /** A frame time, in seconds, that cheaper pictures were tried on and did not shorten. */
  private unavoidable = 0;
  private periodsWithRoom = 0;
  private framesToSkip = 0;
  private readonly meter = new LoadMeter();
  private readonly forbidden = new Set<Quality>();
  /** How often each picture has proved too slow. */
  private readonly failures = new Map<string, number>();

  constructor(
    private wanted: Wanted,
    private screen: Screen = { width: 1, height: 1, density: 1 },
  ) {
    this.picture = this.pictureOf(this.choice);
  }

  /** Starts afresh if the player's quality or resolution has changed. */
  want(wanted: Wanted): void {
    const { quality, resolution } = this.wanted;
    if (wanted.quality === quality && wanted.resolution === resolution) return;
    this.wanted = wanted;
    this.startOver({ level: FIRST_LEVEL, ceiling: TOP_QUALITY });
  }

  /** Keeps about the same budget of pixels in a window of a new size. */
  fit(screen: Screen): void {
    if (screen === this.screen) return;
    this.screen = screen;
    this.startOver(this.trial?.from ?? this.choice);
  }

  /** Call in any frame that says nothing of the picture's cost, as while shaders compile. */
  ignore(): void {
    this.meter.clear();
    this.framesToSkip = SETTLING_FRAMES;
  }

  /** From now on `auto` takes the nearest other quality in place of this one, a lower one first. */
  forbid(quality: Quality): void {
    this.forbidden.add(quality);
    this.choose(this.choice);
  }

  /** `gpuSeconds` is the GPU's time for a recent frame, if that is known. */
  observe(timing: FrameTiming, gpuSeconds: number | null): void {
    if (this.framesToSkip > 0) {
      this.framesToSkip--;
      return;
    }
    const { meter } = this;
    meter.add(timing, gpuSeconds);
    const period = this.trial ? PERIOD.trial : PERIOD.usual;
    if (meter.seconds < period || meter.frames < PERIOD.leastFrames) return;
    const load = meter.read();
    meter.clear();
    this.adapt(load);
  }

  private adapt(load: Load): void {
    const { trial } = this;
    this.trial = null;
    if (trial?.direction === "up") return this.checkStepUp(trial, load);
    const failedTrial = trial && NOTICEABLE * load.interval > trial.interval ? trial : null;
    if (this.stepDown(load, failedTrial)) return;
    if (failedTrial) {
      this.unavoidable = Math.max(load.interval, failedTrial.interval);
      return this.choose(failedTrial.from);
    }
    if (load.interval < FAST_ENOUGH) this.unavoidable = 0;
    this.stepUpInTime(load);
  }

  private checkStepUp({ from, interval }: Trial, load: Load): void {
    if (load.interval < Math.max(FAST_ENOUGH, NOTICEABLE * interval)) return;
    this.noteFailure();
    this.choose(from);
  }

  /**
   * True if a cheaper picture is called for. Frames are rounded up to the screen's refresh, so a
   * step that gained nothing is followed by more before `failedTrial` is undone.
   */
  private stepDown(load: Load, failedTrial: Trial | null): boolean {
    const { interval } = load;
    const bottleneck = bottleneckOf(load);
    // Without a GPU timer, what looks like a capped screen may be a GPU that was too slow before.
    const isDoubted = load.gpu === null && this.choice.level < FIRST_LEVEL;
    if (interval < TOO_SLOW || (bottleneck === "screen" && !isDoubted)) return false;
    const isSure = bottleneck === "gpu" && (isWaitingForGpu(load) || interval > FAR_TOO_SLOW);
    if (!isSure && interval < NOTICEABLE * this.unavoidable) return false;

    const isFar = interval > FAR_TOO_SLOW || (bottleneck === "unknown" && load.gpu === null);
    const cheaper = bottleneck === "processor" ? this.lowerQuality() : this.lower(isFar ? 2 : 1);
    if (!cheaper) return isSure;
    if (!failedTrial) this.noteFailure();
    if (!isSure) this.trial = failedTrial ?? { direction: "down", from: this.choice, interval };
    this.choose(cheaper);
    return true;
  }

  private stepUpInTime(load: Load): void {
    const room = ROOM_TO_CLIMB * Math.max(load.interval, FAST_ENOUGH);
    const isGpuBusy = load.interval > FAST_ENOUGH && isWaitingForGpu(load);
    const hasGpuRoom = load.interval < FAR_TOO_SLOW && !isGpuBusy && (load.gpu ?? 0) < room;
    const costlier = hasGpuRoom ? this.higher(this.ceilingFor(load, room)) : null;
    this.periodsWithRoom = costlier ? this.periodsWithRoom + 1 : 0;
    if (!costlier) return;
    const failures = this.failures.get(nameOf(this.pictureOf(costlier))) ?? 0;
    if (this.periodsWithRoom < PERIODS_BEFORE_STEP_UP * BACK_OFF ** failures) return;
    this.trial = { direction: "up", from: this.choice, interval: load.interval };
    this.choose(costlier);
  }

  /** The next lower quality at the same resolution. */
  private lowerQuality(): Choice | null {
    for (let ceiling = this.choice.ceiling - 1; ceiling >= 0; ceiling--) {
      const choice = { ...this.choice, ceiling };
      if (this.differs(choice)) return choice;
    }
    return null;
  }

  /** The picture that is so many steps cheaper, or as near to that as there is one. */
  private lower(steps: number): Choice | null {
    let found: Choice | null = null;
    for (let level = this.choice.level - 1; level >= 0 && steps > 0; level--) {
      const choice = { ...this.choice, level };
      if (!this.differs(choice, found ?? this.choice)) continue;
      found = choice;
      steps--;
    }
    return found;
  }

  /** Only a processor with room to spare gets a higher quality, and only an idle GPU the highest. */
  private ceilingFor({ mainThread, gpu, interval }: Load, room: number): number {
    const present = QUALITIES.indexOf(this.picture.quality);
    if (mainThread >= room) return present;
    return (gpu ?? interval) < TIME_TO_SPARE ? TOP_QUALITY : Math.max(present, TOP_QUALITY - 1);
  }

  /** The next costlier picture under a ceiling. */
  private higher(ceiling: number): Choice | null {
    for (let level = this.choice.level; level < LEVELS.length; level++) {
      if (this.differs({ level, ceiling })) return { level, ceiling };
    }
    return null;
  }

  private differs(choice: Choice, other = this.choice): boolean {
    return !isSamePicture(this.pictureOf(choice), this.pictureOf(other));
  }

  private pictureOf({ level, ceiling }: Choice): Picture {
    const { quality, resolution } = this.wanted;
    const most = Math.min(ceiling, QUALITIES.indexOf(LEVELS[level].quality));
    return {
      quality: quality === "auto" ? this.allowedNear(most) : quality,
      resolution: resolution === "auto" ? resolutionAt(level, this.screen) : resolution,
    };
  }

  private allowedNear(most: number): Quality {
    const allowed = QUALITIES.filter((quality) => !this.forbidden.has(quality));
    const within = allowed.findLast((quality) => QUALITIES.indexOf(quality) <= most);
    return within ?? allowed[0] ?? QUALITIES[most];
  }

  private noteFailure(): void {
    const name = nameOf(this.picture);
    this.failures.set(name, (this.failures.get(name) ?? 0) + 1);
  }

  private startOver(choice: Choice): void {
    this.trial = null;
    this.unavoidable = 0;
    this.failures.clear();
    this.choose(choice);
  }

  private choose(choice: Choice): void {
    const picture = this.pictureOf(choice);
    if (!isSamePicture(picture, this.picture)) this.picture = picture;
    this.choice = choice;
    this.periodsWithRoom = 0;
    this.ignore();
  }
}

function nameOf({ quality, resolution }: Picture): string {
  return `${quality} ${resolution}`;
}
