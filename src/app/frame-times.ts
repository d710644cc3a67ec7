/** Seconds over which the frame time on show is averaged, so that it can be read. */
const AVERAGING_TIME = 0.5;

/** What one frame of a running game took. Times are in seconds. */
export interface FrameTiming {
  /** From its start to the next one's. */
  interval: number;
  /** Of the main thread: devices, ticks and drawing. */
  mainThread: number;
  /** One of its ticks, or null if it had none. */
  tick: number | null;
  /** Frames that the GPU had not finished when the browser next offered a frame. */
  gpuBacklog: number;
  /** The part of the interval for which the next frame was held back until the GPU caught up. */
  gpuWait: number;
}

/** By nearest rank: the least of the values that `percent` of them do not exceed. */
export function percentile(values: readonly number[], percent: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil((percent * sorted.length) / 100) - 1)];
}

export class FrameMeter {
  /** Seconds a frame. Null until there has been time to measure it. */
  average: number | null = null;
  private seconds = 0;
  private frames = 0;

  observe(frameSeconds: number): void {
    this.seconds += frameSeconds;
    this.frames++;
    if (this.seconds < AVERAGING_TIME) return;
    this.average = this.seconds / this.frames;
    this.seconds = this.frames = 0;
  }
}

export function formatFrameTime(seconds: number): string {
  return `${(seconds * 1000).toFixed(1)} ms`;
}
