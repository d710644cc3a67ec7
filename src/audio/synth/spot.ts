import type { Heard } from "../hearing/ear";
import type { Studio } from "./studio";

/** Places a sound round the listener, who stays at Web Audio's origin and faces its -Z. */
export class Spot {
  readonly input: GainNode;
  private readonly panner: PannerNode;

  /** `spread` is the share that reaches both ears alike: more for a beach than for a bell. */
  constructor(
    private readonly studio: Studio,
    to: AudioNode,
    spread: number,
  ) {
    this.input = studio.gain(0);
    this.panner = new PannerNode(studio.context, { rolloffFactor: 0, positionZ: -1 });
    this.input
      .connect(this.panner)
      .connect(studio.gain(1 - spread))
      .connect(to);
    this.input.connect(studio.gain(spread * Math.SQRT1_2)).connect(to);
  }

  /** The game's axes are left-handed and Web Audio's are right-handed, so Z changes sign. */
  place({ level, direction: [right, up, ahead] }: Heard, timeConstant?: number): void {
    this.studio.glide(this.input.gain, level, timeConstant);
    if (level === 0) return;
    this.studio.glide(this.panner.positionX, right, timeConstant);
    this.studio.glide(this.panner.positionY, up, timeConstant);
    this.studio.glide(this.panner.positionZ, -ahead, timeConstant);
  }
}
