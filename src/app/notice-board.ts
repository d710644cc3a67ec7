import { TICK } from "../sim/constants";

/** Seconds on show: a moment to notice it, and time to read it. */
const GLANCE = 4;
const SECONDS_A_CHARACTER = 0.08;
const MOST_AT_ONCE = 5;

/** Notices age by the tick, so in a paused game they stay. Those beyond the first few wait. */
export class NoticeBoard {
  private readonly notices = new Map<string, { text: string; ticksLeft: number }>();

  get shown(): string[] {
    return [...this.notices.values()].slice(0, MOST_AT_ONCE).map(({ text }) => text);
  }

  /** A notice replaces the last one on the same topic. */
  post(text: string, topic = text): void {
    const seconds = GLANCE + SECONDS_A_CHARACTER * text.length;
    this.notices.set(topic, { text, ticksLeft: Math.round(seconds / TICK) });
  }

  withdraw(topic: string): void {
    this.notices.delete(topic);
  }

  tick(): void {
    for (const [topic, notice] of [...this.notices].slice(0, MOST_AT_ONCE)) {
      if (--notice.ticksLeft === 0) this.notices.delete(topic);
    }
  }
}
