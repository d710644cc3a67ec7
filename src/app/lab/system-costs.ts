import { SYSTEMS } from "../../sim/systems";
import type { Reading } from "../../ui/lab/readout";
import { COLOUR } from "../../ui/theme";

/** Ticks over which costs are averaged. A browser's clock is coarser than most systems. */
const TICKS = 60;
/** A system that takes this share of the tick is marked. */
const COSTLY = 0.05;

/** Times each system of the tick. */
export class SystemCosts {
  private readonly spent = new Map<string, number>();
  private means: Map<string, number> | undefined;
  private ticks = 0;
  private last = 0;

  beforeTick(): void {
    if (this.ticks === TICKS) {
      this.means = this.meansSoFar();
      this.spent.clear();
      this.ticks = 0;
    }
    this.ticks++;
    this.last = performance.now();
  }

  afterSystem(name: string): void {
    const now = performance.now();
    this.spent.set(name, (this.spent.get(name) ?? 0) + now - this.last);
    this.last = now;
  }

  /** In the order in which they run. */
  readings(): Reading[] {
    const means = this.means ?? this.meansSoFar();
    const total = [...means.values()].reduce((sum, mean) => sum + mean, 0);
    const lines = Object.keys(SYSTEMS).map((name, index) => {
      const mean = means.get(name) ?? 0;
      const colour = mean > COSTLY * total ? COLOUR.treasure : undefined;
      return { name: `${index + 1}. ${name}`, value: mean.toFixed(3), colour };
    });
    return [{ name: `The whole tick: ${total.toFixed(2)} ms` }, ...lines];
  }

  private meansSoFar(): Map<string, number> {
    return new Map([...this.spent].map(([name, spent]) => [name, spent / this.ticks]));
  }
}
