import type { Instances } from "../instancing/instances";
import { SOLID, type DrawState } from "./draw-state";
import { Geometry, type Shape } from "./geometry";
import type { Gpu, Resource } from "./gpu";
import type { Material } from "./material";
import type { Binding } from "./painter";
import type { Slot } from "./programs";
import type { Inputs } from "./uniforms";
import type { Defines, Variant } from "./variant";

export interface DrawableOptions {
  geometry: Geometry;
  /** It may depend on the variant, as a model's lighting does. */
  material: Material | ((variant: Variant) => Material);
  state?: DrawState;
  /** Its own, which come before the material's and the variant's. */
  inputs?: readonly Inputs[];
  defines?: Defines;
  /** Whether a variant draws it, and so has to compile it. Without this, all do. */
  isNeeded?: (variant: Variant) => boolean;
  /** Whether stencil volumes are counted against its depth. */
  hasDepthPass?: boolean;
}

/** The three ways in which one variant may draw something. */
const Mode = { plain: 0, lamps: 1, depth: 2 } as const;
const MODE_DEFINES: Defines[] = [{}, { LAMPS: true }, { DEPTH_ONLY: true, SHADOW_MASK: false }];

/** Babylon's input blocks declare these attributes only under these names. */
const ATTRIBUTE_DEFINES: Defines = { NORMAL: true, UV1: true, UV2: true };

/** A geometry with a material: one draw call. */
export class Drawable implements Resource {
  readonly geometry: Geometry;
  readonly state: DrawState;
  /** By mode, for the variant that last drew it. */
  private bindings: (Binding | undefined)[] = [undefined, undefined, undefined];
  private boundTo: Variant | undefined = undefined;
  /** The same for the variant before, since the two sides of a wipe take turns. */
  private spare: { variant: Variant; bindings: (Binding | undefined)[] } | undefined = undefined;
  /** The defines of each mode, for the variant that is being prepared. */
  private plan: { variant: Variant; defines: string[] } | undefined = undefined;

  constructor(
    private readonly gpu: Gpu,
    private readonly options: DrawableOptions,
  ) {
    this.geometry = options.geometry;
    this.state = options.state ?? SOLID;
    this.geometry.users.push(this);
    gpu.register(this);
  }

  prepare(variant: Variant): boolean {
    const { isNeeded, hasDepthPass } = this.options;
    if (isNeeded?.(variant) === false) return true;
    this.geometry.want();
    const material = this.materialFor(variant);
    if (!material.prepare()) return false;
    if (this.plan?.variant !== variant) {
      // A lamp may come into sight at any moment, so that mode is always compiled too.
      const modes = Object.values(Mode).slice(0, hasDepthPass && variant.hasVolumes ? 3 : 2);
      this.plan = { variant, defines: modes.map((mode) => this.definesFor(variant, mode)) };
    }
    return this.plan.defines
      .map((defines) => this.gpu.programs.prepare(material, defines))
      .every(Boolean);
  }

  release(): void {
    this.bindings.fill(undefined);
    this.plan = this.spare = undefined;
  }

  /** Draws it as it is, or only its first so many indices. */
  draw(indexCount?: number): void {
    const binding = this.bindingFor(this.gpu.painter.withLamps ? Mode.lamps : Mode.plain);
    if (binding)
      this.gpu.painter.draw(binding, this.state, indexCount ?? this.geometry.indexCount, 0);
  }

  /** Draws it once for each instance. They must have been uploaded. */
  drawEach(instances: Instances, depthOnly = false): void {
    const { painter } = this.gpu;
    const lit = painter.withLamps ? Mode.lamps : Mode.plain;
    const binding = this.bindingFor(depthOnly ? Mode.depth : lit);
    if (!binding) return;
    const { geometry } = this;
    // The packs are filled evenly, so that few copies are spare.
    const packs = Math.ceil(instances.count / geometry.copies);
    const copies = Math.ceil(instances.count / packs);
    instances.select(copies, geometry.vertexCount);
    painter.draw(binding, this.state, copies * geometry.indexCount, packs);
  }

  /** Undefined for what is not loaded, or has come since the variant was prepared and is not ready. */
  private bindingFor(mode: number): Binding | undefined {
    const variant = this.gpu.painter.variant!;
    if (variant !== this.boundTo) this.turnTo(variant);
    return (this.bindings[mode] ??= this.bind(variant, mode));
  }

  private turnTo(variant: Variant): void {
    const { spare, boundTo, bindings } = this;
    this.boundTo = variant;
    if (!boundTo) return;
    this.bindings = spare?.variant === variant ? spare.bindings : bindings.map(() => undefined);
    this.spare = { variant: boundTo, bindings };
  }

  private bind(variant: Variant, mode: number): Binding | undefined {
    if (!this.geometry.isAvailable) return undefined;
    const material = this.materialFor(variant);
    const program =
      material.isWritten && this.gpu.programs.find(material, this.definesFor(variant, mode));
    if (!program) return undefined;
    const sources = [...(this.options.inputs ?? []), ...material.inputs];
    const find = ({ name, type }: Slot) => {
      const uniform = sources.find((inputs) => name in inputs)?.[name];
      if (uniform?.type === type) return uniform;
      throw new Error(`Nothing gives the shader "${program.name}" its ${type} ${name}.`);
    };
    const samplers = program.samplers.map(find);
    if (samplers.some(({ texture }) => !texture?.current)) return undefined;
    const uniforms = sources.flatMap((inputs) => Object.values(inputs));
    const blocks = program.blocks.map(
      (name) => uniforms.find(({ block }) => block?.name === name)!.block!,
    );
    const { vertexArray, indices } = this.geometry.bindingFor(program);
    return { program, numbers: program.numbers.map(find), samplers, blocks, vertexArray, indices };
  }

  private materialFor(variant: Variant): Material {
    const { material } = this.options;
    return typeof material === "function" ? material(variant) : material;
  }

  private definesFor(variant: Variant, mode: number): string {
    return this.materialFor(variant).definesFor({
      ...ATTRIBUTE_DEFINES,
      ...variant.defines,
      FLOAT_TARGETS: this.gpu.hasFloatTargets,
      ...MODE_DEFINES[mode],
      ...this.options.defines,
    });
  }
}

/** For a shape that its own vertices or its material place. */
export function createDrawable(
  gpu: Gpu,
  shape: Shape,
  options: Omit<DrawableOptions, "geometry">,
): Drawable {
  return new Drawable(gpu, { ...options, geometry: new Geometry(gpu, shape, false) });
}
