import { TICK } from "../sim/constants";

/** Seconds on show: a moment to notice it, and time to read it. */
const GLANCE = 4;
const SECONDS_A_CHARACTER = 0.08;
const MOST_AT_ONCE = 5;

export function readingTicks(text: string, glance = GLANCE): number {
  return Math.round((glance + SECONDS_A_CHARACTER * text.length) / TICK);
}

/** Notices age by the tick, so in a paused game they stay. Those beyond the first few wait. */
export class NoticeBoard {
  private readonly notices = new Map<string, { text: string; ticksLeft: number }>();

  constructor(
    private readonly mostAtOnce = MOST_AT_ONCE,
    private readonly glance = GLANCE,
  ) {}

  get shown(): string[] {
    return [...this.notices.values()].slice(0, this.mostAtOnce).map(({ text }) => text);
  }

  /** A notice replaces the last one on the same topic. */
  post(text: string, topic = text): void {
    this.notices.set(topic, { text, ticksLeft: readingTicks(text, this.glance) });
  }

  withdraw(topic: string): void {
    this.notices.delete(topic);
  }

  tick(): void {
    for (const [topic, notice] of [...this.notices].slice(0, this.mostAtOnce)) {
      if (--notice.ticksLeft === 0) this.notices.delete(topic);
    }
  }
}
