import type { ThinTexture } from "@babylonjs/core/Materials/Textures/thinTexture";
import type { Gpu, Resource } from "./gpu";
import type { Variant } from "./variant";

export interface Recipe<Handle> {
  create(): Handle;
  destroy(handle: Handle): void;
  /** Starts whatever `create` has to wait for, and says whether that has come. */
  load?(): boolean;
  /** Whether a variant has a use for it. Without this, all do. */
  isNeeded?(variant: Variant): boolean;
}

/** A GPU object that is made when it is prepared or first used, and again after a lost context. */
export class Lazy<Handle> implements Resource {
  /** Undefined until it has been made. */
  current: Handle | undefined = undefined;

  constructor(
    private readonly gpu: Gpu,
    private readonly recipe: Recipe<Handle>,
  ) {
    gpu.register(this);
  }

  get(): Handle {
    if (this.current === undefined) {
      this.current = this.recipe.create();
      // Making it has changed what is bound.
      this.gpu.painter.forgetTextures();
    }
    return this.current;
  }

  prepare(variant: Variant): boolean {
    if (this.current !== undefined || this.recipe.isNeeded?.(variant) === false) return true;
    if (this.recipe.load?.() === false) return false;
    this.get();
    return true;
  }

  release(): void {
    if (this.current !== undefined) this.recipe.destroy(this.current);
    this.current = undefined;
  }
}

export type LazyTexture = Lazy<ThinTexture>;
