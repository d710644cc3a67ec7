import { SIDES, type SideCost } from "../../render/renderer";
import { lerp } from "../../sim/math";
import type { GpuFrame } from "../gpu-timer";
import { SETTINGS, type Settings } from "../settings";

/** How far each frame moves the figures. */
const SMOOTHING = 0.06;

const eased = (from: number | undefined, to: number) => lerp(from ?? to, to, SMOOTHING);

/** What each side of the wipe costs, steady enough to read. */
export class SideCosts {
  private modes = "";
  private script: (number | undefined)[] = [];
  private gpu: (number | undefined)[] = [];

  timeGpu({ passes }: GpuFrame): void {
    SIDES.forEach((name, side) => {
      const seconds = passes.get(name);
      if (seconds !== undefined) this.gpu[side] = eased(this.gpu[side], seconds);
    });
  }

  /** The GPU's time is left out where the browser does not give it. */
  labelsOf({ shadows, compare }: Settings, costs: readonly SideCost[]): string[] {
    if (this.modes !== shadows + compare)
      [this.modes, this.script, this.gpu] = [shadows + compare, [], []];
    return [shadows, compare].map((mode, side) => {
      const { label } = SETTINGS.shadows.options.find(({ value }) => value === mode)!;
      if (!costs[side]) return label;
      const script = (this.script[side] = eased(this.script[side], costs[side].seconds));
      const gpu = this.gpu[side];
      const times = `script ${(1000 * script).toFixed(1)}${gpu === undefined ? "" : `, GPU ${(1000 * gpu).toFixed(1)}`} ms`;
      return `${label}\n${costs[side].calls} draw calls\n${times}`;
    });
  }
}
