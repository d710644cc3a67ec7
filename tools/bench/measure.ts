import { getHeapStatistics } from "node:v8";

/** Steps over which garbage is weighed: enough for every kind of event to have its share. */
const WEIGHINGS = 1200;

/** One side of the comparison. A sample is the mean of `steps` steps in a row. */
export interface Contender {
  steps: number;
  step(): void;
}

/** Each one's median milliseconds a step. They take turns, so all meet the same conditions. */
export function timeSideBySide(contenders: Contender[], rounds: number): number[] {
  const samples = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    contenders.forEach((contender, index) => {
      const start = performance.now();
      repeat(contender, contender.steps);
      samples[index].push((performance.now() - start) / contender.steps);
    });
  }
  return samples.map(median);
}

/** The mean growth of the heap over one step, in bytes. A step with a collection in it is left out. */
export function bytesPerStep(contender: Contender): number {
  const growthOver = (step: () => void) => {
    const before = getHeapStatistics().used_heap_size;
    step();
    return getHeapStatistics().used_heap_size - before;
  };
  const weigh = (step: () => void) => Array.from({ length: WEIGHINGS }, () => growthOver(step));
  const costOfLooking = median(weigh(() => {}));
  const growths = weigh(contender.step).filter((growth) => growth >= 0);
  return growths.reduce((sum, growth) => sum + growth) / growths.length - costOfLooking;
}

export function repeat(contender: Contender, steps: number): void {
  for (let step = 0; step < steps; step++) contender.step();
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
