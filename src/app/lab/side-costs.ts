import { SIDES, type SideCost } from "../../render/renderer";
import { percentile } from "../frame-times";
import type { GpuFrame } from "../gpu-timer";
import { SETTINGS, type Settings } from "../settings";

/** Each figure is the lower quartile of this many frames, so it is of one in which that side went second. */
const FRAMES = 45;

function note(record: number[], seconds: number): void {
  if (record.push(seconds) > FRAMES) record.shift();
}

const asMilliseconds = (record: number[]) => (1000 * percentile(record, 25)).toFixed(1);
const emptyRecords = () => SIDES.map(() => ({ script: [] as number[], gpu: [] as number[] }));

/** What each side of the wipe costs, steady enough to read. */
export class SideCosts {
  private modes = "";
  private records = emptyRecords();

  timeGpu({ passes }: GpuFrame): void {
    SIDES.forEach((name, side) => {
      const seconds = passes.get(name);
      if (seconds !== undefined) note(this.records[side].gpu, seconds);
    });
  }

  /** The GPU's time is left out where the browser does not give it. */
  labelsOf({ shadows, compare }: Settings, costs: readonly SideCost[]): string[] {
    if (this.modes !== shadows + compare) this.records = emptyRecords();
    this.modes = shadows + compare;
    return [shadows, compare].map((mode, side) => {
      const { label } = SETTINGS.shadows.options.find(({ value }) => value === mode)!;
      if (!costs[side]) return label;
      const { script, gpu } = this.records[side];
      note(script, costs[side].seconds);
      const onGpu = gpu.length > 0 ? `, GPU ${asMilliseconds(gpu)}` : "";
      return `${label}\n${costs[side].calls} draw calls\nscript ${asMilliseconds(script)}${onGpu} ms`;
    });
  }
}
