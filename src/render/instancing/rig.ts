import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Model, ModelNode } from "../assets/model";
import type { Drawable } from "../gpu/drawable";
import type { ModelKit } from "../materials/model-kit";
import type { Cascade } from "../shadows/cascade";
import { outlineOf } from "../shadows/outline";
import type { Batch } from "./batch";
import { MATRIX, TINT } from "./instances";

const UNTINTED = [1, 1, 1, 1];

/** How a named node is turned about its own origin, if at all. */
export type Pose = (node: string) => Matrix | undefined;

interface Joint {
  name: string;
  batch: Batch;
  caster: Drawable;
  /** The index of the joint that it hangs from, or -1. */
  parent: number;
  /** Its place in its parent, and room to work out its place in the world. */
  offset: Matrix;
  matrix: Matrix;
}

/** The nodes that hang from a model's `lod0`, each moving with its parent and turning inside it. */
export class Rig {
  readonly batches: Batch[];
  /** Each after its parent. */
  private readonly joints: Joint[] = [];

  constructor(kit: ModelKit, model: Model) {
    const addJoint = ({ name, parts, origin, children }: ModelNode, parent: number): void => {
      const batch = kit.batchOf(parts);

      const caster = kit.outlineCasterOf(outlineOf(parts), MATRIX);
      const offset = Matrix.Translation(...origin);
      const index =
        this.joints.push({ name, batch, caster, parent, offset, matrix: new Matrix() }) - 1;
      for (const child of children) addJoint(child, index);
    };
    for (const node of model.nodes.lod0?.children ?? []) addJoint(node, -1);
    this.batches = this.joints.map(({ batch }) => batch);
  }

  /** Casts the shadow of every instance that has been added. */
  cast(cascade: Cascade): void {
    for (const { caster, batch } of this.joints) cascade.add(caster, batch);
  }

  /** Adds an instance of every node, for a model that stands at `body`. */
  add(body: Matrix, pose: Pose, tint: ArrayLike<number> = UNTINTED): void {
    for (const { name, batch, parent, offset, matrix } of this.joints) {
      const turn = pose(name) ?? Matrix.IdentityReadOnly;
      turn
        .multiplyToRef(offset, matrix)
        .multiplyToRef(parent < 0 ? body : this.joints[parent].matrix, matrix);
      const at = batch.addMatrix(matrix.m);
      batch.data.set(tint, at + TINT);
    }
  }
}
