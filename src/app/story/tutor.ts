import { TICK } from "../../sim/constants";
import { LESSONS, type Deed, type Lesson, type Situation } from "./lessons";

const MOST_AT_ONCE = 2;
/** An optional lesson that has been ignored for this long rests until the next visit. */
const PATIENCE_TICKS = 20 / TICK;
/** A lesson outlasts its need by this long, so that a passing fish does not make it flicker. */
const LINGER_TICKS = 3 / TICK;

export interface Memory {
  readonly learnt: ReadonlySet<string>;
  learn(lesson: string): void;
}

/** Chooses the controls to teach just now, and notices when each has been learnt. */
export class Tutor {
  shown: Lesson[] = [];
  private unlearnt: Lesson[];
  private ticks = 0;
  private mode: Situation["mode"] | undefined;
  private readonly ticksOnShow = new Map<Lesson, number>();
  private readonly lastNeeded = new Map<Lesson, number>();

  constructor(private readonly memory: Memory) {
    const { learnt } = memory;
    this.unlearnt = LESSONS.filter(({ name }) => !learnt.has(name));
  }

  hasTaught(name: string): boolean {
    return !this.unlearnt.some((lesson) => lesson.name === name);
  }

  /** Call after every tick of a dive. */
  watch(deed: Deed): void {
    this.ticks++;
    for (const lesson of this.unlearnt) {
      if (lesson.isLearnt(deed)) this.learn(lesson);
    }
    if (deed.panel || deed.photographing) return;
    for (const lesson of this.shown) {
      this.ticksOnShow.set(lesson, (this.ticksOnShow.get(lesson) ?? 0) + 1);
    }
  }

  choose(situation: Situation): void {
    if (situation.mode !== this.mode) this.lastNeeded.clear();
    this.mode = situation.mode;
    this.shown = [];
    for (const lesson of this.unlearnt) {
      if (this.shown.length === MOST_AT_ONCE) return;
      if (lesson.optional && (this.ticksOnShow.get(lesson) ?? 0) >= PATIENCE_TICKS) continue;
      if (lesson.isNeeded(situation)) this.lastNeeded.set(lesson, this.ticks);
      const ticksSinceNeeded = this.ticks - (this.lastNeeded.get(lesson) ?? -Infinity);
      if (ticksSinceNeeded < LINGER_TICKS) this.shown.push(lesson);
    }
  }

  private learn(lesson: Lesson): void {
    this.memory.learn(lesson.name);
    this.unlearnt = this.unlearnt.filter((other) => other !== lesson);
  }
}
