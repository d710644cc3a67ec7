import type { Drawable } from "./drawable";
import type { Gpu } from "./gpu";
import { Target, type TargetOptions } from "./target";
import type { Sampler } from "./uniforms";

/** Two targets that take turns, for a shader that reads its own last result. */
export class TargetPair {
  private latest: Target;
  private spare: Target;

  constructor(
    gpu: Gpu,
    options: TargetOptions,
    /** Always holds the last result. */
    private readonly result: Sampler,
  ) {
    this.latest = new Target(gpu, options);
    this.spare = new Target(gpu, options);
    result.texture = this.latest.texture;
  }

  get side(): number {
    return this.latest.width;
  }

  /** Makes both square, of this side, and empty. */
  reset(side: number): void {
    this.spare.resize(side, side);
    this.latest.resize(side, side);
    this.latest.clear();
  }

  /** Draws the next result with a shader, and then with another over it. */
  advance(shader: Drawable, overlay?: Drawable): void {
    const next = this.spare;
    next.begin();
    shader.draw();
    overlay?.draw();
    this.spare = this.latest;
    this.latest = next;
    this.result.texture = next.texture;
  }
}
