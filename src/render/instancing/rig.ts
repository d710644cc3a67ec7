import { Matrix } from "@babylonjs/core/Maths/math.vector";
import type { Model, ModelNode } from "../assets/model";
import type { ModelBatcher } from "../materials/model-materials";
import type { Batch } from "./batch";

const UNTINTED = [1, 1, 1, 1];

/** How a named node is turned about its own origin, if at all. */
export type Pose = (node: string) => Matrix | undefined;

interface Joint {
  name: string;
  batch: Batch;
  /** Its place in its parent, and room to work out its place in the world. */
  offset: Matrix;
  matrix: Matrix;
  children: Joint[];
}

/** The nodes that hang from a model's `lod0`, each moving with its parent and turning inside it. */
export class Rig {
  readonly batches: Batch[] = [];
  private readonly roots: Joint[];

  constructor(model: Model, batchOf: ModelBatcher) {
    const jointOf = ({ name, parts, origin, children }: ModelNode): Joint => {
      const batch = batchOf(parts);
      this.batches.push(batch);
      const offset = Matrix.Translation(...origin);
      return { name, batch, offset, matrix: new Matrix(), children: children.map(jointOf) };
    };
    this.roots = model.nodes.lod0?.children.map(jointOf) ?? [];
  }

  /** Adds an instance of every node, for a model that stands at `parent`. */
  add(parent: Matrix, pose: Pose, tint: ArrayLike<number> = UNTINTED, joints = this.roots): void {
    for (const { name, batch, offset, matrix, children } of joints) {
      const turn = pose(name) ?? Matrix.IdentityReadOnly;
      turn.multiplyToRef(offset, matrix).multiplyToRef(parent, matrix);
      const instance = batch.addMatrix(matrix.m);
      batch.tint.set(tint, instance * 4);
      this.add(matrix, pose, tint, children);
    }
  }
}
