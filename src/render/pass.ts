import type { Frame } from "./frame";
import type { Gpu } from "./gpu/gpu";

/** What a pass does for each frame. Every pass gathers before any draws. */
export interface Steps {
  /** Sets uniforms and adds instances, without touching the GPU. */
  gather?(frame: Frame): void;
  draw?(frame: Frame): void;
}

export interface Pass extends Steps {
  /** The benchmark lists GPU time under it. */
  name: string;
  /** Frees the targets and meshes that it made. */
  dispose(): void;
}

export function createPass(gpu: Gpu, name: string, setUp: () => Steps): Pass {
  const { value, dispose } = gpu.own(setUp);
  return { name, gather: value.gather, draw: value.draw, dispose };
}
