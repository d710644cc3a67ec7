import { judge } from "./verdict";

/** A frame's milliseconds and draw calls, and how it compares with the other page's. */
export interface Figures {
  time: number;
  calls: number;
  peer?: { time: number; ratio: number };
}

/** Prints one line. It has a verdict if there is both a ratio and a limit to it. */
export function report(label: string, { time, calls, peer }: Figures, mostRatio?: number): void {
  let line = `${label}: ${millisecondsOf(time)}, ${calls.toFixed(0)} draw calls`;
  if (peer)
    line += `, ${peer.ratio.toFixed(2)} times the other page's ${millisecondsOf(peer.time)}`;
  if (peer && mostRatio) judge(`${line} (at most ${mostRatio})`, peer.ratio <= mostRatio);
  else note(line);
}

/** Prints a figure that has no target, in line with those that have. */
export function note(line: string): void {
  console.log(`       ${line}`);
}

function millisecondsOf(time: number): string {
  return `${time.toFixed(time < 100 ? 2 : 0)} ms`;
}
