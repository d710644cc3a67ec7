import { HAT_REST, hatWaysOf, type PadReport, type Source } from "./pad-layout";

/** How far an axis must leave its rest to count as moved, and how near it must come back. */
const MOVED = 0.6;
const RETURNED = 0.3;
/** Seconds for which all must be let go, since a trigger passes the middle on its way. */
const SETTLING = 0.15;

interface AxisMotion {
  axis: number;
  /** The value furthest from its rest. Of a hat, the last way that it was pressed. */
  furthest: number;
  highest: number;
}

/** Watches a gamepad for one press or push and its release, and says where that is reported. */
export class PadGesture {
  private readonly rest: number[];
  private readonly wasDown: boolean[];
  private button?: number;
  private motion?: AxisMotion;
  private stillFor = 0;

  constructor(pad: PadReport) {
    this.rest = [...pad.axes];
    this.wasDown = pad.buttons.map(isDown);
  }

  /**
   * Gives the source once the player has let go, preferring a button to an axis. `isTrigger` says
   * that a run from one end of an axis to the other is to be expected.
   */
  follow(pad: PadReport, seconds: number, isTrigger: boolean): Source | undefined {
    pad.buttons.forEach((button, index) => {
      if (!isDown(button)) this.wasDown[index] = false;
      else if (!this.wasDown[index]) this.button ??= index;
    });
    const { button } = this;
    const source = button === undefined ? this.followAxes(pad, isTrigger) : released(pad, button);
    this.stillFor = source ? this.stillFor + seconds : 0;
    return this.stillFor >= SETTLING ? source : undefined;
  }

  private followAxes({ axes }: PadReport, isTrigger: boolean): Source | undefined {
    this.motion ??= this.findMotion(axes);
    const { motion } = this;
    if (!motion) return undefined;
    const { axis } = motion;
    const [value, rest] = [axes[axis], this.rest[axis]];
    if (value > HAT_REST) return `${hatWaysOf(motion.furthest)[0] ?? "u"}${axis}`;

    const isFurther = Math.abs(value - rest) > Math.abs(motion.furthest - rest);
    if (isFurther || rest > HAT_REST) motion.furthest = value;
    motion.highest = Math.max(motion.highest, value);
    const isAtLowEnd = value < RETURNED - 1;
    const wasAtLowEnd = rest < RETURNED - 1;
    if (isAtLowEnd && (wasAtLowEnd || (isTrigger && motion.highest > MOVED))) return `t${axis}`;
    if (Math.abs(value) > RETURNED || wasAtLowEnd || rest > HAT_REST) return undefined;
    return `${motion.furthest > 0 ? "p" : "n"}${axis}`;
  }

  private findMotion(axes: readonly number[]): AxisMotion | undefined {
    const travels = axes.map((value, axis) => {
      if (value > HAT_REST) return 0;
      return this.rest[axis] > HAT_REST ? 1 : Math.abs(value - this.rest[axis]);
    });
    const most = Math.max(0, ...travels);
    if (most < MOVED) return undefined;
    const axis = travels.indexOf(most);
    return { axis, furthest: axes[axis], highest: axes[axis] };
  }
}

function released({ buttons }: PadReport, button: number): Source | undefined {
  return isDown(buttons[button]) ? undefined : `b${button}`;
}

function isDown(button: { value: number } | undefined): boolean {
  return (button?.value ?? 0) > 0.5;
}
