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
  /** A new list whenever it changes. */
  shown: string[] = [];
  private readonly notices = new Map<string, { text: string; ticksLeft: number }>();

  constructor(
    private readonly mostAtOnce = MOST_AT_ONCE,
    private readonly glance = GLANCE,
  ) {}

  /** A notice replaces the last one on the same topic. */
  post(text: string, topic = text): void {
    this.notices.set(topic, { text, ticksLeft: readingTicks(text, this.glance) });
    this.list();
  }

  /** Posts a notice that stays until it is withdrawn. */
  pin(text: string, topic: string): void {
    this.notices.set(topic, { text, ticksLeft: Infinity });
    this.list();
  }

  withdraw(topic: string): void {
    if (this.notices.delete(topic)) this.list();
  }

  /** Only the first `inView` age, where the screen has no room for all. */
  tick(inView = Infinity): void {
    let ageing = Math.min(this.shown.length, Math.max(1, inView));
    if (ageing === 0) return;
    for (const [topic, notice] of this.notices) {
      if (--notice.ticksLeft === 0) this.withdraw(topic);
      if (--ageing === 0) return;
    }
  }

  private list(): void {
    const texts = [...this.notices.values()].slice(0, this.mostAtOnce).map(({ text }) => text);
    const isSame =
      texts.length === this.shown.length && texts.every((text, at) => text === this.shown[at]);
    if (!isSame) this.shown = texts;
  }
}
