import type { Engine } from "@babylonjs/core/Engines/engine";
import { Scene } from "@babylonjs/core/scene";
import { Painter } from "./painter";
import { Programs } from "./programs";
import type { Variant } from "./variant";

/** One for each side of a wipe. */
const VARIANTS_AT_ONCE = 2;

/** Something that holds GPU objects, and can make them again from what it keeps in memory. */
export interface Resource {
  /** Makes or starts what a variant needs of it, and says whether that is done. */
  prepare(variant: Variant): boolean;
  /** Frees its GPU objects. */
  release(): void;
}

export interface Owned<Value> {
  value: Value;
  /** Frees every resource that was made with the value. */
  dispose(): void;
}

/**
 * Babylon's engine, and every resource that the renderer has on it. Resources are made a few at a
 * time by `prepare`. A lost context drops them all, and they are made again in the same way.
 */
export class Gpu {
  /** For node materials and shadow generators, which need one. It holds no meshes. */
  readonly scene: Scene;
  readonly programs: Programs;
  readonly painter: Painter;
  /** Counts the contexts that have been lost. */
  generation = 0;
  readonly gl: WebGL2RenderingContext;
  private readonly resources = new Set<Resource>();
  private collecting: Resource[] | undefined;
  /** The variants lately asked for, each with the resources that are not yet ready for it. */
  private readonly waiting = new Map<Variant, Set<Resource>>();
  private awaitsRestoring = false;

  constructor(readonly engine: Engine) {
    this.gl = engine.getRenderingCanvas()!.getContext("webgl2")!;
    this.scene = new Scene(engine);
    this.scene.detachControl();
    this.programs = new Programs(this);
    this.painter = new Painter(engine);
    engine.onContextLostObservable.add(() => {
      this.awaitsRestoring = true;
      this.releaseAll();
    });
    engine.onContextRestoredObservable.add(() => (this.awaitsRestoring = false));
  }

  /** From when the browser takes the context away until Babylon has set up the next. */
  get isLost(): boolean {
    return this.awaitsRestoring || this.gl.isContextLost();
  }

  get hasFloatTargets(): boolean {
    const { colorBufferFloat, colorBufferHalfFloat } = this.engine.getCaps();
    return colorBufferFloat || Boolean(colorBufferHalfFloat);
  }

  register(resource: Resource): void {
    this.resources.add(resource);
    for (const waiting of this.waiting.values()) waiting.add(resource);
    this.collecting?.push(resource);
  }

  /** Runs a set-up, and gives its result with the disposer of all the resources that it made. */
  own<Value>(setUp: () => Value): Owned<Value> {
    const outer = this.collecting;
    const owned: Resource[] = (this.collecting = []);
    const dispose = () => {
      for (const resource of owned.splice(0)) {
        resource.release();
        this.resources.delete(resource);
        for (const waiting of this.waiting.values()) waiting.delete(resource);
      }
    };
    try {
      return { value: setUp(), dispose };
    } finally {
      this.collecting = outer;
    }
  }

  /**
   * Works for about so many seconds on what a variant needs, and says whether all of it is ready.
   * It throws a `ShaderError` if a shader does not compile.
   */
  prepare(variant: Variant, seconds: number): boolean {
    if (this.isLost) return false;
    const waiting = this.waitingFor(variant);
    if (waiting.size === 0) return true;
    const deadline = performance.now() + 1000 * seconds;
    this.programs.deadline = deadline;
    try {
      for (const resource of waiting) {
        if (resource.prepare(variant)) waiting.delete(resource);
        if (this.isLost || performance.now() > deadline) break;
      }
    } catch (error) {
      // Anything may fail on a context that has just been lost.
      if (!this.isLost) throw error;
    }
    return waiting.size === 0 && !this.isLost;
  }

  private waitingFor(variant: Variant): Set<Resource> {
    let waiting = this.waiting.get(variant);
    if (waiting) return waiting;
    const [oldest] = this.waiting.keys();
    if (this.waiting.size === VARIANTS_AT_ONCE) this.waiting.delete(oldest);
    this.waiting.set(variant, (waiting = new Set(this.resources)));
    return waiting;
  }

  private releaseAll(): void {
    for (const resource of this.resources) resource.release();
    this.programs.release();
    this.waiting.clear();
    this.generation++;
  }
}
